package names

import (
	"strconv"
	"testing"
)

func TestFindOnBothSidesOfTheScannedSize(t *testing.T) {
	for _, n := range []int{0, 2, scanned, scanned + 2, 1000} {
		// Every name comes twice, and the first must be found.
		index := New(n, func(i int) string { return strconv.Itoa(i / 2) })
		for i := range n / 2 {
			if got := index.Find(strconv.Itoa(i)); got != 2*i {
				t.Fatalf("of %d names, %d is found at %d", n, i, got)
			}
		}
		if got := index.Find(""); got != -1 {
			t.Errorf("of %d names, an absent one is found at %d", n, got)
		}
	}
}
