package analysis_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

func TestEulerColumnsHaveTheirModesWithinTheBounds(t *testing.T) {
	// The roots of tan u = u.
	const u1, u2 = 4.493409457909064, 7.725251836937707
	for name, c := range map[string]struct {
		set   settings
		roots []float64 // of L√(P/EI)
		kind  analysis.ModeKind
	}{
		"pinned":     {nil, []float64{math.Pi, 2 * math.Pi, 3 * math.Pi, 4 * math.Pi}, analysis.LocalMode},
		"cantilever": {settings{"base": held, "top": 0}, []float64{math.Pi / 2, 3 * math.Pi / 2}, analysis.SwayMode},
		"propped":    {settings{"base": held}, []float64{u1, u2}, analysis.LocalMode},
		"clamped":    {settings{"base": held, "clamp": held}, []float64{2 * math.Pi, 2 * u1, 4 * math.Pi, 2 * u2}, analysis.LocalMode},
	} {
		modes := buckled(t, modelOf(t, strutFile, c.set), analysis.BuckleOptions{Modes: len(c.roots)}).Results[0].Modes
		for i, u := range c.roots {
			m := modes[i]
			agree(t, name, m.Factor, u*u, 1e-12)
			if !(m.Lower < u*u && u*u < m.Upper && m.Upper-m.Lower <= 1e-9*u*u) {
				t.Errorf("%s: bounds %.15g and %.15g on %.15g", name, m.Lower, m.Upper, u*u)
			}
		}
		if modes[0].Kind != c.kind {
			t.Errorf("%s is %s, want %s", name, modes[0].Kind, c.kind)
		}
	}
}

// Engesser's loads are Pn/(1 + Pn/GAs), with Pn = n²π²EI/L².
func TestModesThatCrowdBelowGAs(t *testing.T) {
	for _, gas := range []float64{50, 0.1} {
		m := modelOf(t, strutFile, nil, "I = 1", fmt.Sprintf("I = 1, G = 1, As = %g", gas))
		modes := buckled(t, m, analysis.BuckleOptions{Modes: 120}).Results[0].Modes
		for n := 1; n <= 120; n++ {
			agree(t, "factor", modes[n-1].Factor, 1/(1/gas+1/(float64(n*n)*eulerLoad)), 1e-10)
		}
	}
}

func TestShapeOfAModeInWhichNoNodeMoves(t *testing.T) {
	m := modelOf(t, strutFile, settings{"base": held, "clamp": held}, `["B", "C", "A"]`, `["B", "A"]`)
	shape := buckled(t, m, analysis.BuckleOptions{}).Results[0].Modes[0].Shape
	for _, at := range []float64{0, 0.1, 0.37, 0.5, 0.9} {
		x, y := shape.At(0, at)
		agree(t, "x", x, (1-math.Cos(2*math.Pi*at))/2, 1e-7)
		agree(t, "y", y, 0, 1e-12)
	}
	if x, _ := shape.At(1, 0.5); x != 0 || shape.Node(-1) != (analysis.Displacement{}) {
		t.Error("a segment or node that does not exist moves")
	}
}

const twinsFile = `
parameters = { second = 1 }
sections.s = { E = 1, I = 1, A = 100 }
nodes = { B = [0, 0], A = [0, 1], D = [1, 0], C = [1, 1] }
supports = { B = "pinned", D = "pinned", A = { x = "fixed" }, C = { x = "fixed" } }
members = { one = { nodes = ["B", "A"], section = "s" }, two = { nodes = ["D", "C"], section = "s" } }
loads = [{ node = "A", fy = -1 }, { node = "C", fy = "-second" }]
`

func TestEqualColumnsGetAModeEach(t *testing.T) {
	modes := buckled(t, modelOf(t, twinsFile, nil), analysis.BuckleOptions{Modes: 2}).Results[0].Modes
	for i, name := range []string{"one", "two"} {
		agree(t, "factor", modes[i].Factor, eulerLoad, 1e-12)
		if m := modes[i]; !m.Repeated || len(m.Drivers) != 1 || m.Drivers[0].Member != name {
			t.Errorf("mode %d is %+v, want a repeated one of %s alone", i+1, m, name)
		}
	}
}

func TestLightlyLoadedMemberIsMarked(t *testing.T) {
	segments := buckled(t, modelOf(t, twinsFile, settings{"second": 0.01}), analysis.BuckleOptions{}).Results[0].Segments
	agree(t, "K of the critical column", segments[0].K, 1, 1e-12)
	agree(t, "K of the other", segments[1].K, 10, 1e-12)
	agree(t, "its axial force", segments[1].AxialForce, -eulerLoad/100, 1e-12)
	if segments[0].LightlyLoaded || !segments[1].LightlyLoaded {
		t.Errorf("marked wrongly: %+v", segments)
	}
}

func TestKIsGivenForTheSegmentAndTheMember(t *testing.T) {
	s := buckled(t, modelOf(t, strutFile, nil), analysis.BuckleOptions{}).Results[0].Segments[0]
	agree(t, "K", s.K, 2, 1e-12)
	agree(t, "member K", s.MemberK, 1, 1e-12)
	agree(t, "share", s.Share, 0.5, 1e-6)
}

// A cantilever's slope is sin(πx/2L), so its lower half does 1/2 − 1/π of the work.
func TestShareOfTheWork(t *testing.T) {
	shape := buckled(t, modelOf(t, strutFile, settings{"base": held, "top": 0}), analysis.BuckleOptions{}).Results[0].Modes[0].Shape
	agree(t, "share", shape.Share(0), 0.5-1/math.Pi, 1e-6)
	agree(t, "share of no segment", shape.Share(2), 0, 0)
}

func TestRoundOffIsNoCompression(t *testing.T) {
	const skew = `
sections.s = { E = 2e8, I = 1e-4, A = 0.01 }
nodes = { B = [0.1, 0.2], C = [1.6, 2.2], A = [3.1, 4.2] }
supports = { B = "fixed" }
members.beam = { nodes = ["B", "C", "A"], section = "s" }
loads = [{ node = ["C", "A"], fx = -4, fy = 3 }]
`
	if b := buckled(t, modelOf(t, skew, nil), analysis.BuckleOptions{}); b.Governing != -1 || !math.IsInf(b.Results[0].Proven(), 1) {
		t.Errorf("a beam with no axial force buckles at %g", b.Results[0].Factor())
	}
}

func TestSearchEndsWhereATensionReachesGAs(t *testing.T) {
	m := modelOf(t, strutFile, settings{"P": -2}, "I = 1", "I = 1, G = 3, As = 5")
	m.Analysis.Shear = element.Haringx
	r := buckled(t, m, analysis.BuckleOptions{}).Results[0]
	agree(t, "searched to", r.SearchedTo, 7.5, 1e-14)
	agree(t, "proven", r.Proven(), 7.5, 1e-14)
}

func TestConstantLoadsAreNotScaled(t *testing.T) {
	dead := func(load string) *frame.Model {
		return modelOf(t, strutFile+"analysis.constant = ['dead']", nil, `loads = [`, `loads = [{ node = "A", fy = `+load+`, case = "dead" }, `)
	}
	agree(t, "factor", buckled(t, dead("-9"), analysis.BuckleOptions{}).Results[0].Factor(), eulerLoad-9, 1e-10)
	agree(t, "factor after a tension", buckled(t, dead("100"), analysis.BuckleOptions{}).Results[0].Factor(), eulerLoad+100, 1e-10)
	for _, load := range []string{"-10", "-1e9"} {
		_, err := analysis.Buckle(t.Context(), dead(load), analysis.BuckleOptions{})
		wantRefusal(t, err, analysis.Unstable, "constant")
	}
}

// With P = τ·Pe and τ = 4(P/Py)(1 − P/Py), P = Py(1 − Py/4Pe).
func TestInelasticColumnFollowsTheParabola(t *testing.T) {
	for _, squash := range []float64{15, 1, 1e-3} {
		m := modelOf(t, strutFile, nil, "I = 1", fmt.Sprintf("I = 1, A = 1, fy = %g", squash))
		r := buckled(t, m, analysis.BuckleOptions{Inelastic: true}).Results[0]
		want := squash * (1 - squash/(4*eulerLoad))
		agree(t, "factor", r.Factor(), want, 1e-10)
		agree(t, "tau", r.Segments[0].Tau, want/eulerLoad, 1e-6)
		agree(t, "elastic factor", r.Inelastic.ElasticFactor, eulerLoad, 1e-12)
		if r.Inelastic.SquashGoverns != (squash <= 1) {
			t.Errorf("squash load %g: %+v", squash, r.Inelastic)
		}
		wantWords(t, frame.Problems(buckled(t, m, analysis.BuckleOptions{}).Warnings).Error(), "members.post", "--inelastic")
	}
}

func TestBarLeansOnItsSpringAndIsNotCheckedItself(t *testing.T) {
	m := modelOf(t, strutFile, settings{"top": 7}, `["B", "C", "A"]`, `["B", "A"], bar = true`, "I = 1", "A = 1, fy = 5")
	b := buckled(t, m, analysis.BuckleOptions{Modes: 3})
	if modes := b.Results[0].Modes; len(modes) != 1 {
		t.Fatalf("%d modes, want 1", len(modes))
	}
	agree(t, "factor", b.Results[0].Factor(), 7, 1e-12)
	wantWords(t, frame.Problems(b.Warnings).Error(), "compressed bar")
	squashed := buckled(t, m, analysis.BuckleOptions{Inelastic: true}).Results[0].Modes[0]
	if squashed.Kind != analysis.SquashMode || squashed.Factor != 5 {
		t.Errorf("got %+v, want squashing at 5", squashed)
	}
}

func TestRefusals(t *testing.T) {
	const twoAreas = `
analysis.axial = "rigid"
sections = { s = { E = 1, I = 1 }, t = { E = 1, I = 1, A = 1 } }
nodes = { B = [0, 0], C = [0, 1], A = [0, 2] }
supports = { B = "pinned", A = "pinned" }
members.post = { nodes = ["B", "C", "A"], section = ["s", "t"] }
loads = [{ node = "C", fy = -1 }]
`
	for name, c := range map[string]struct {
		model *frame.Model
		cause analysis.Cause
		words []string
	}{
		"free top":       {modelOf(t, strutFile, settings{"top": 0}), analysis.Mechanism, []string{`"A" moves along x`}},
		"three hinges":   {modelOf(t, strutFile, nil, `section = "s"`, `section = "s", joints = { C = "pinned" }`), analysis.Mechanism, []string{`"C" moves along x`}},
		"moment on pin":  {modelOf(t, strutFile, nil, `section = "s"`, `section = "s", joints = "pinned"`, `fx = "H"`, "mz = 1"), analysis.Mechanism, []string{`"A"`, "moment"}},
		"no shear area":  {modelOf(t, strutFile+"analysis.shear = 'haringx'", nil, "I = 1", "I = 1, G = 1, As = 1e-14"), analysis.IllConditioned, []string{"GAs"}},
		"mixed A and no": {modelOf(t, twoAreas, nil), analysis.Indeterminate, []string{"post", "area"}},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := analysis.Buckle(t.Context(), c.model, analysis.BuckleOptions{})
			wantRefusal(t, err, c.cause, c.words...)
		})
	}
}

func TestBadOptionsAndModelsAreErrors(t *testing.T) {
	m := modelOf(t, strutFile, nil)
	for option, o := range map[string]analysis.BuckleOptions{"modes": {Modes: 1001}, "combination": {Combination: "x"}, "inelastic": {Inelastic: true}} {
		_, err := analysis.Buckle(t.Context(), m, o)
		if bad, ok := errors.AsType[*analysis.OptionError](err); !ok || bad.Option != option {
			t.Errorf("got %v, want an error in %s", err, option)
		}
	}
	for _, m := range []*frame.Model{nil, {}} {
		if _, err := analysis.Buckle(t.Context(), m, analysis.BuckleOptions{}); !errors.As(err, new(frame.Problems)) {
			t.Errorf("got %v, want the model's problems", err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := analysis.Buckle(ctx, m, analysis.BuckleOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}

func TestFewFactorisationsForEachMode(t *testing.T) {
	for _, m := range []*frame.Model{gridFrame(20, 6, false), gridFrame(20, 6, true), modelOf(t, strutFile, nil)} {
		for _, modes := range []int{1, 10} {
			if got := buckled(t, m, analysis.BuckleOptions{Modes: modes}).Stats.Factorizations; got > 6+4*(modes-1) {
				t.Errorf("%d modes of %d members took %d factorisations", modes, len(m.Members), got)
			}
		}
	}
}

// Other programs need huge numbers to stand for rigid parts, so users write them.
func TestHugeNumbersLoseNoDigits(t *testing.T) {
	const turnedPortal = `
parameters = { huge = 1 }
sections = { post = { E = 1, I = 1, A = "huge" }, beam = { E = 1, I = "huge", A = "huge" } }
nodes = { B = [0, 0], A = [0.6, 0.8], D = [1.6, -1.2], C = [2.2, -0.4], C2 = [2.2, -0.4] }
supports = { B = "fixed", D = { x = "huge", y = "huge", rz = "huge", angle = 20 } }
links.knee = { nodes = ["C", "C2"], x = "huge", y = "huge", rz = "huge" }
loads = [{ node = ["A", "C"], fx = -0.6, fy = -0.8 }]
[members]
left = { nodes = ["B", "A"], section = "post" }
right = { nodes = ["D", "C"], section = "post" }
beam = { nodes = ["A", "C2"], section = "beam" }
`
	for _, huge := range []float64{1e14, 1e20, 1e30} {
		m := buckled(t, modelOf(t, turnedPortal, settings{"huge": huge}), analysis.BuckleOptions{}).Results[0].Modes[0]
		agree(t, "factor", m.Factor, eulerLoad, 1e-11)
		agree(t, "upper bound", m.Upper, m.Lower, 1e-9)
	}
}

func TestManyStepsLoseNoDigits(t *testing.T) {
	agree(t, "factor", buckled(t, steppedColumn(5000, 0), analysis.BuckleOptions{}).Results[0].Factor(), eulerLoad/4, 1e-11)
}
