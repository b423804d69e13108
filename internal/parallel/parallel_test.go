package parallel_test

import (
	"testing"

	"github.com/framestab/framestab/internal/parallel"
)

func TestSumTakesEveryItemOnce(t *testing.T) {
	for _, n := range []int{0, 1, 511, 512, 513, 1024, 10_001} {
		got := parallel.Sum(n, func(from, to int) (sum float64) {
			for i := from; i < to; i++ {
				sum += float64(i + 1)
			}
			return sum
		})
		if want := float64(n * (n + 1) / 2); got != want {
			t.Errorf("the sum to %d is %g, want %g", n, got, want)
		}
	}
}
