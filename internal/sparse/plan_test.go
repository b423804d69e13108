package sparse

import (
	"math"
	"strings"
	"testing"
)

func placedAt(p *problem, coordinate float64) *problem {
	for i := range p.N {
		p.X[i], p.Y[i] = coordinate, coordinate
	}
	return p
}

func withFarLinks(p *problem) *problem {
	for range 10 {
		u := int32(p.random.IntN(p.N / 2))
		p.join([]int32{u, int32(p.N) - 1 - u})
	}
	return p
}

func TestOrderingLimitsFill(t *testing.T) {
	for _, c := range []struct {
		name       string
		problem    *problem
		perUnknown int
	}{
		{"grid", gridFrame(60, 60), 60},
		{"grid at one place", placedAt(gridFrame(60, 60), 0), 90},
		{"grid at no place", placedAt(gridFrame(60, 60), math.NaN()), 90},
		{"grid with far links", withFarLinks(gridFrame(60, 60)), 80},
		{"column", gridFrame(5000, 0), 25},
		{"column at one place", placedAt(gridFrame(5000, 0), 1), 25},
		{"tall frame with hubs", swayFrame(100, 20), 50},
		{"wide frame with hubs", swayFrame(3, 1000), 30},
		{"fan", fan(3000), 20},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := c.problem.newLDL(t)
			if got := f.plan.Entries() / c.problem.N; got > c.perUnknown {
				t.Errorf("%d entries for each unknown, want at most %d", got, c.perUnknown)
			}
			checkSolution(t, c.problem, f)
		})
	}
}

func TestFlopsOfADenseMatrix(t *testing.T) {
	if got, want := clique(30).analyze(t).Flops(), 90.0*90*90/3; got != want {
		t.Errorf("%g flops, want %g", got, want)
	}
}

func TestPlanOutlivesItsPattern(t *testing.T) {
	for _, storeys := range []int{2, 20} {
		lent, p := gridFrame(storeys, 1), gridFrame(storeys, 1)
		plan := lent.analyze(t)
		clear(lent.Start)
		clear(lent.Vars)
		checkSolution(t, p, p.factorize(t, NewLDL(plan)))
	}
}

func TestAnalyzeRefusesAMalformedPattern(t *testing.T) {
	two := []float64{0, 1}
	for want, p := range map[string]Pattern{
		"coordinates": {N: 2, X: two},
		"spans 0:3":   {N: 2, Start: []int32{0, 3}, Vars: []int32{0, 1}, X: two, Y: two},
		"spans 1:0":   {N: 2, Start: []int32{1, 0}, Vars: []int32{0, 1}, X: two, Y: two},
		"unknown 2,":  {N: 2, Start: []int32{0, 1}, Vars: []int32{2}, X: two, Y: two},
		"unknown -1,": {N: 2, Start: []int32{0, 1}, Vars: []int32{-1}, X: two, Y: two},
		"twice":       {N: 2, Start: []int32{0, 2}, Vars: []int32{1, 1}, X: two, Y: two},
	} {
		if _, err := Analyze(t.Context(), p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
