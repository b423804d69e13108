package crosscheck

import (
	"runtime"
	"slices"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
)

// tower is a regular frame of uneven sections, large enough for the engine to share out its work.
func tower(bays, floors int) *frame.Model {
	d := newDice(1)
	d.varied, d.Analysis = false, frame.Analysis{}
	sections := []string{d.plain(d.material(), true), d.plain(d.material(), true), d.plain(d.material(), true)}
	join := func(a, b string) string {
		return d.addMember(frame.Member{Nodes: []string{a, b}, Sections: []string{pick(d, sections...)}})
	}
	var below []string
	for j := range floors + 1 {
		var level []string
		for i := range bays + 1 {
			level = append(level, d.node(5*float64(i), 3.5*float64(j)))
			if j == 0 {
				d.Supports = append(d.Supports, frame.Support{Node: level[i], X: fixed, Y: fixed, RZ: fixed})
				continue
			}
			if join(below[i], level[i]); i > 0 {
				d.Loads = append(d.Loads, frame.Load{Members: []string{join(level[i-1], level[i])}, WN: -d.between(1, 3)})
			}
		}
		below = level
	}
	d.Imperfections.Sway = 0.005
	return d.Model
}

func TestResultsDoNotDependOnTheCores(t *testing.T) {
	m, smaller := tower(60, 30), tower(25, 12)
	numbers := func(cores int) (all []float64) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		buckling, err := analysis.Buckle(t.Context(), m, analysis.BuckleOptions{Modes: 2})
		if err != nil {
			t.Fatal(err)
		}
		response, err := analysis.SecondOrder(t.Context(), smaller, analysis.SecondOrderOptions{})
		if err != nil {
			t.Fatal(err)
		}
		for _, mode := range buckling.Results[0].Modes {
			all = append(all, mode.Factor, mode.Lower, mode.Upper)
			for i := range m.Nodes {
				all = append(all, mode.Shape.Node(i).X)
			}
		}
		for _, s := range buckling.Results[0].Segments {
			all = append(all, s.AxialForce, s.Share)
		}
		for _, member := range response.Results[0].State.Members {
			all = append(all, member.Moment.Value, member.Displacement.Value)
		}
		return all
	}
	want := numbers(1)
	for _, cores := range []int{2, 7} {
		if !slices.Equal(numbers(cores), want) {
			t.Errorf("the results on %d cores differ from those on one", cores)
		}
	}
}
