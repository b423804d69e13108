package analysis_test

import (
	"errors"
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

func loaded(t *testing.T, m *frame.Model, o analysis.SecondOrderOptions) *analysis.Response {
	t.Helper()
	r, err := analysis.SecondOrder(t.Context(), m, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// With u = L√(P/EI), the base moment is HL·tan u/u and the sway (tan u − u)·HL³/(u³EI).
func TestCantileverWithALateralLoad(t *testing.T) {
	const H, u = 0.01, 1.2
	m := modelOf(t, strutFile, settings{"base": held, "top": 0, "H": H, "P": u * u})
	r := loaded(t, m, analysis.SecondOrderOptions{Path: 4}).Results[0]
	agree(t, "moment", r.State.Members[0].Moment.Value, H*math.Tan(u)/u, 1e-12)
	agree(t, "reaction", r.State.Reactions[0].MZ, H*math.Tan(u)/u, 1e-12)
	agree(t, "sway", r.State.Displacements[2].X, H*(math.Tan(u)-u)/(u*u*u), 1e-12)
	agree(t, "first-order sway", r.FirstOrder.Displacements[2].X, H/3, 1e-12)
	agree(t, "amplification", r.MomentAmplification, math.Tan(u)/u, 1e-12)
	agree(t, "shear at the tip", r.State.At(1, 1).Shear, H/math.Cos(u), 1e-12)
	agree(t, "axial force", r.State.At(0, 0.3).Axial, -u*u, 1e-12)
	if len(r.Path) != 5 {
		t.Fatalf("the path has %d points", len(r.Path))
	}
	for _, p := range r.Path[1:] {
		v := u * math.Sqrt(p.Factor)
		agree(t, "moment on the path", p.MaxMoment, p.Factor*H*math.Tan(v)/v, 1e-11)
	}
}

func TestTrueMaximumLiesBetweenTheStations(t *testing.T) {
	// An end moment M gives M·sin(kx)/sin(kL), whose peak is at kx = π/2.
	const k = 2.5
	r := loaded(t, modelOf(t, strutFile, settings{"P": k * k}, `fx = "H"`, "mz = 0.001"), analysis.SecondOrderOptions{}).Results[0]
	agree(t, "moment", r.State.Members[0].Moment.Value, 0.001/math.Sin(k), 1e-11)
	agree(t, "position", r.State.Members[0].Moment.At, math.Pi/2/k, 1e-5)
}

func TestImperfectionsAreAmplified(t *testing.T) {
	const P, e = 6, 0.002
	for name, imperfection := range map[string]frame.Imperfections{
		"bow":  {Bows: []frame.Bow{{Member: "post", Sine: []float64{-e}}}},
		"mode": {Mode: &frame.ModeImperfection{Number: 1, Amplitude: e}},
	} {
		m := modelOf(t, strutFile, settings{"P": P})
		m.Imperfections = imperfection
		s := loaded(t, m, analysis.SecondOrderOptions{}).Results[0].State
		agree(t, name, s.Displacements[1].X, e*P/(eulerLoad-P), 1e-8)
		agree(t, name, s.MaxMoment, P*e/(1-P/eulerLoad), 1e-8)
	}
}

func TestModeImperfectionAddsToTheFirstOrderDisplacements(t *testing.T) {
	for _, q := range []float64{1e-4, -1e-4} {
		m := modelOf(t, strutFile, settings{"P": 5, "q": q})
		perfect := loaded(t, m, analysis.SecondOrderOptions{}).Results[0].State.Displacements[1].X
		m.Imperfections.Mode = &frame.ModeImperfection{Number: 1, Amplitude: 0.01}
		got := loaded(t, m, analysis.SecondOrderOptions{}).Results[0].State.Displacements[1].X
		agree(t, "added deflection", got-perfect, math.Copysign(0.05/(eulerLoad-5), q), 1e-8)
	}
}

func TestSpringAndJointForces(t *testing.T) {
	// A rigid post on a joint κ, out of plumb by ψ and held by a spring S, leans Pψ/(κ + S − P) further.
	const leaning = `
imperfections.sway = 0.01
nodes = { B = [0, 0], A = [0, 1], G = [1, 1] }
supports = { B = "fixed", G = "fixed" }
links.tie = { nodes = ["A", "G"], x = 2 }
members.post = { nodes = ["B", "A"], section = "rigid", joints = { B = { stiffness = 5 } } }
loads = [{ node = "A", fy = -3 }]
`
	const lean = 3 * 0.01 / (5 + 2 - 3)
	s := loaded(t, modelOf(t, leaning, nil), analysis.SecondOrderOptions{}).Results[0].State
	agree(t, "joint rotation", s.Joints[0].Rotation, lean, 1e-12)
	agree(t, "joint moment", s.Joints[0].Moment, 5*lean, 1e-12)
	agree(t, "link force", s.Links[0].FX, -2*lean, 1e-12)
	agree(t, "moment at mid-height", s.At(0, 0.5).Moment, -2.5*lean, 1e-12)
}

func TestEnvelopeNamesTheCombination(t *testing.T) {
	m := modelOf(t, strutFile+"combinations = { calm = { default = 2 }, storm = { default = 0, wind = 1 } }", settings{"q": 8})
	r := loaded(t, m, analysis.SecondOrderOptions{})
	e := r.Envelope[0]
	agree(t, "moment", e.Moment.Value, 1, 1e-12)
	agree(t, "compression", e.MinAxial.Value, -2, 1e-12)
	if e.Moment.Combination != "storm" || e.MinAxial.Combination != "calm" {
		t.Errorf("got %+v", e)
	}
	wantWords(t, frame.Problems(r.Warnings).Error(), "storm", "small-displacement")
}

func TestShearInAVeryShortSegment(t *testing.T) {
	m := modelOf(t, strutFile, settings{"base": held, "top": 0, "H": 0.01}, "C = [0, 0.5]", "C = [0, 1e-12]")
	agree(t, "shear at the base", loaded(t, m, analysis.SecondOrderOptions{}).Results[0].State.At(0, 0.5).Shear, 0.01, 1e-9)
}

func TestLoadedBarGetsAWarning(t *testing.T) {
	m := modelOf(t, strutFile, settings{"q": 1}, `["B", "C", "A"]`, `["B", "A"], bar = true`)
	r := loaded(t, m, analysis.SecondOrderOptions{})
	agree(t, "reaction", r.Results[0].State.Reactions[0].FX, -0.5, 1e-12)
	wantWords(t, frame.Problems(r.Warnings).Error(), "bending is not reported")
}

func TestSecondOrderRefusals(t *testing.T) {
	for _, load := range []float64{eulerLoad, 2 * eulerLoad, 5 * eulerLoad} {
		_, err := analysis.SecondOrder(t.Context(), modelOf(t, strutFile, settings{"P": load}), analysis.SecondOrderOptions{})
		wantRefusal(t, err, analysis.Unstable, "critical factor")
	}
	_, err := analysis.SecondOrder(t.Context(), modelOf(t, strutFile, settings{"P": -1e40, "q": 1}), analysis.SecondOrderOptions{})
	wantRefusal(t, err, analysis.IllConditioned, "post", "tension")
	twins := modelOf(t, twinsFile+"imperfections.mode = { number = 1, amplitude = 0.01 }", nil)
	_, err = analysis.SecondOrder(t.Context(), twins, analysis.SecondOrderOptions{})
	wantRefusal(t, err, analysis.Indeterminate, "repeated")
	twins.Analysis.Shear = element.SimplifiedEuler
	if _, err := analysis.SecondOrder(t.Context(), twins, analysis.SecondOrderOptions{}); !errors.As(err, new(*analysis.OptionError)) {
		t.Errorf("the simplified theory gives %v", err)
	}
}
