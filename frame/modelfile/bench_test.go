package modelfile

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// grid writes a multistorey frame with one member between each pair of nodes.
func grid(storeys, bays int) string {
	var nodes, supports, members, loaded strings.Builder
	for n := range (storeys + 1) * (bays + 1) {
		storey, line := n/(bays+1), n%(bays+1)
		fmt.Fprintf(&nodes, "n%d = [%.4f, %.4f]\n", n, 6*float64(line)+0.01*math.Sin(float64(n)), 3.5*float64(storey))
		if storey == 0 {
			fmt.Fprintf(&supports, "n%d = \"fixed\"\n", n)
			continue
		}
		fmt.Fprintf(&loaded, "\"n%d\", ", n)
		fmt.Fprintf(&members, "c%d = { nodes = [\"n%d\", \"n%[1]d\"], section = \"column\" }\n", n, n-bays-1)
		if line > 0 {
			fmt.Fprintf(&members, "b%d = { nodes = [\"n%d\", \"n%[1]d\"], section = \"beam\" }\n", n, n-1)
		}
	}
	return fmt.Sprintf("[sections]\ncolumn = { E = 2e8, A = 0.015, I = 2.5e-4 }\nbeam = { E = 2e8, A = 0.008, I = 3e-4 }\n"+
		"[nodes]\n%s[supports]\n%s[members]\n%s[[loads]]\nnode = [%s]\nfy = -100\n", &nodes, &supports, &members, &loaded)
}

func BenchmarkRead(b *testing.B) {
	for _, size := range [][2]int{{100, 20}, {200, 100}, {632, 316}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			text := grid(size[0], size[1])
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				build(b, read(b, text))
			}
		})
	}
}

func BenchmarkSweepPoint(b *testing.B) {
	f := read(b, testdata(b, "bent-frame.toml"))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := f.Model(set("Sa", 2), set("h", 1.5)); err != nil {
			b.Fatal(err)
		}
	}
}
