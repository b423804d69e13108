package analysis_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/frame/modelfile"
)

// gridFrame returns a sway frame with a load on every joint. Unless it is
// regular, its nodes are shifted so that no two members are alike.
func gridFrame(storeys, bays int, regular bool) *frame.Model {
	m := &frame.Model{
		Sections: []frame.Section{{Name: "column", E: 2e8, A: 0.015, I: 2.5e-4}, {Name: "beam", E: 2e8, A: 0.0085, I: 3e-4}},
		Loads:    []frame.Load{{FY: -100}},
	}
	name := func(storey, line int) string { return "n" + strconv.Itoa(storey*(bays+1)+line) }
	join := func(from, to, section string) {
		m.Members = append(m.Members, frame.Member{Name: from + to, Nodes: []string{from, to}, Sections: []string{section}})
	}
	for storey := range storeys + 1 {
		for line := range bays + 1 {
			node := frame.Node{Name: name(storey, line), X: 6 * float64(line), Y: 3.5 * float64(storey)}
			if !regular {
				node.X += 0.3*math.Cos(float64(3*line)) + 0.01*math.Cos(float64(len(m.Nodes)))
				node.Y += 0.2 * math.Cos(float64(2*storey))
			}
			if m.Nodes = append(m.Nodes, node); storey == 0 {
				m.Supports = append(m.Supports, frame.Support{Node: node.Name, X: held, Y: held, RZ: held})
				continue
			}
			m.Loads[0].Nodes = append(m.Loads[0].Nodes, node.Name)
			if join(name(storey-1, line), node.Name, "column"); line > 0 {
				join(name(storey, line-1), node.Name, "beam")
			}
		}
	}
	return m
}

// steppedColumn returns a cantilever of length 1 whose I is 1 and 1 + contrast by turns.
func steppedColumn(steps int, contrast float64) *frame.Model {
	m := &frame.Model{
		Sections: []frame.Section{{Name: "0", E: 1, I: 1}, {Name: "1", E: 1, I: 1 + contrast}},
		Supports: []frame.Support{{Node: "0", X: held, Y: held, RZ: held}},
		Loads:    []frame.Load{{Nodes: []string{strconv.Itoa(steps)}, FY: -1}},
	}
	column := frame.Member{Name: "column"}
	for i := range steps + 1 {
		m.Nodes = append(m.Nodes, frame.Node{Name: strconv.Itoa(i), Y: float64(i) / float64(steps)})
		column.Nodes, column.Sections = append(column.Nodes, strconv.Itoa(i)), append(column.Sections, strconv.Itoa(i%2))
	}
	column.Sections = column.Sections[1:]
	m.Members = []frame.Member{column}
	return m
}

func benchmarkBuckle(b *testing.B, name string, modes int, build func() *frame.Model) {
	b.Run(name, func(b *testing.B) {
		m := build()
		b.ReportAllocs()
		var stats analysis.Stats
		for b.Loop() {
			stats = buckled(b, m, analysis.BuckleOptions{Modes: modes}).Stats
		}
		b.ReportMetric(float64(stats.Factorizations), "factorisations")
	})
}

func BenchmarkGrid(b *testing.B) {
	for _, size := range [][2]int{{40, 10}, {100, 20}, {200, 100}, {630, 317}} {
		benchmarkBuckle(b, fmt.Sprintf("%dx%d", size[0], size[1]), 1, func() *frame.Model { return gridFrame(size[0], size[1], false) })
	}
}

func BenchmarkTenModes(b *testing.B) {
	benchmarkBuckle(b, "100x20", 10, func() *frame.Model { return gridFrame(100, 20, false) })
}

func BenchmarkRegularGrid(b *testing.B) {
	for _, axial := range []string{"elastic", "rigid"} {
		benchmarkBuckle(b, axial, 1, func() *frame.Model {
			m := gridFrame(100, 20, true)
			m.Analysis.AxialRigid = axial == "rigid"
			return m
		})
	}
}

func BenchmarkSteppedColumn(b *testing.B) {
	for _, steps := range []int{1000, 10_000, 100_000} {
		benchmarkBuckle(b, strconv.Itoa(steps), 1, func() *frame.Model { return steppedColumn(steps, 1) })
	}
}

// One operation is one point.
func BenchmarkSweepPoint(b *testing.B) {
	file, err := modelfile.Open("../cases/bent-frame.toml")
	if err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	options := analysis.SweepOptions{Axes: []analysis.Axis{{Name: "Sa", From: 0, To: 4, Count: b.N}}}
	if err := analysis.Sweep(b.Context(), file.Model, options, func(p analysis.SweepPoint) error { return p.Err }); err != nil {
		b.Fatal(err)
	}
}
