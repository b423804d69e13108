package analysis_test

import (
	"errors"
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
)

func bracedAt(t *testing.T, m *frame.Model, node string, direction analysis.Direction, target float64) analysis.BraceResult {
	t.Helper()
	b, err := analysis.Brace(t.Context(), m, analysis.BraceOptions{At: []analysis.Restraint{{Node: node, Direction: direction}}, Target: target})
	if err != nil {
		t.Fatal(err)
	}
	return b.Results[0]
}

// Timoshenko and Gere, Art. 2.6: with u = (L/2)√(P/EI), S = 4P/(L(1 − tan u/u)), up to 16π²EI/L³.
func TestSpringAtMidHeight(t *testing.T) {
	needed := func(p float64) float64 { return 4 * p / (1 - math.Tan(math.Sqrt(p)/2)/(math.Sqrt(p)/2)) }
	r := bracedAt(t, modelOf(t, strutFile, nil), "C", analysis.X, 0)
	agree(t, "unbraced", r.Unbraced, eulerLoad, 1e-12)
	agree(t, "braced", r.Braced, 4*eulerLoad, 1e-12)
	agree(t, "least stiffness", r.Stiffness, 16*eulerLoad, 1e-9)
	agree(t, "design stiffness", r.DesignStiffness, 16*eulerLoad*8/3, 1e-9)
	for _, level := range r.Levels {
		agree(t, "partial bracing", level.Stiffness, needed(level.Fraction*4*eulerLoad), 1e-9)
	}
	for _, p := range r.Curve[1:] {
		if p.Stiffness < r.Stiffness {
			agree(t, "curve", p.Stiffness, needed(p.Factor), 1e-8)
		} else {
			agree(t, "plateau", p.Factor, r.Braced, 1e-9)
		}
	}
	agree(t, "for a target", bracedAt(t, modelOf(t, strutFile, nil), "C", analysis.X, 20).Stiffness, needed(20), 1e-9)
	agree(t, "beside a spring", bracedAt(t, modelOf(t, strutFile, settings{"S": 50}), "C", analysis.X, 0).Stiffness, 16*eulerLoad-50, 1e-9)
	agree(t, "for a target already met", bracedAt(t, modelOf(t, strutFile, nil), "C", analysis.X, 5).Stiffness, 0, 0)
}

func TestMechanismNeedsPOverL(t *testing.T) {
	r := bracedAt(t, modelOf(t, strutFile, settings{"top": 0}), "A", analysis.X, 0)
	agree(t, "unbraced", r.Unbraced, 0, 0)
	agree(t, "least stiffness", r.Stiffness, eulerLoad, 1e-9)
}

// A cantilever on a rotational spring buckles where κ = u·tan u · EI/L.
func TestNoFiniteSpringClampsABase(t *testing.T) {
	r := bracedAt(t, modelOf(t, strutFile, settings{"top": 0}), "B", analysis.RZ, 0)
	if r.Attainable || !math.IsInf(r.Stiffness, 1) {
		t.Errorf("got the stiffness %g", r.Stiffness)
	}
	wantWords(t, r.Reason, "pushes on the braces")
	for _, level := range r.Levels {
		u := math.Sqrt(level.Fraction) * math.Pi / 2
		agree(t, "partial bracing", level.Stiffness, u*math.Tan(u), 1e-8)
	}
	wantWords(t, bracedAt(t, modelOf(t, strutFile, settings{"top": 0}), "B", analysis.RZ, 3).Reason, "below the target")
}

func TestBraceThatAlsoDrawsLoad(t *testing.T) {
	// The spring takes S/(S + EA/L) of the load, so the factor is π²(1 + S/4).
	m := modelOf(t, strutFile, nil, "I = 1", "I = 1, A = 4")
	agree(t, "least stiffness", bracedAt(t, m, "A", analysis.Y, 3*eulerLoad).Stiffness, 8, 1e-9)
	if r := bracedAt(t, m, "A", analysis.Y, 0); r.Attainable || !math.IsInf(r.Braced, 1) {
		t.Errorf("a spring stops all buckling: %+v", r.Stiffness)
	}
}

func TestBarNeverReachesItsBracedFactor(t *testing.T) {
	m := modelOf(t, strutFile, settings{"top": 0}, `["B", "C", "A"]`, `["B", "A"], bar = true`)
	agree(t, "for a target", bracedAt(t, m, "A", analysis.X, 6).Stiffness, 6, 1e-9)
	agree(t, "for full bracing", bracedAt(t, m, "A", analysis.X, 0).Stiffness, held, 0)
}

func TestBraceChecksItsPlaces(t *testing.T) {
	for _, at := range [][]analysis.Restraint{nil, {{"Z", "x"}}, {{"A", "z"}}, {{"A", "x"}, {"A", "x"}}} {
		_, err := analysis.Brace(t.Context(), modelOf(t, strutFile, nil), analysis.BraceOptions{At: at})
		if !errors.As(err, new(*analysis.OptionError)) {
			t.Errorf("%v: got %v", at, err)
		}
	}
}
