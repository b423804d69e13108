package analysis_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

func footFixity(rho float64) frame.Joint { return frame.Joint{Kind: frame.FixityJoint, Value: rho} }

// stockyColumn has every spring and joint of Aristizabal-Ochoa's Fig. 1.
func stockyColumn(theory element.Theory) analysis.ColumnOptions {
	return analysis.ColumnOptions{Shear: theory, TopFixity: 0.25, Segments: []analysis.ColumnSegment{
		{H: 2, E: 200, I: 2, G: 80, As: 20, P: 3, S: 15, Kappa: 40, Foot: footFixity(0.8)},
		{H: 1.5, E: 100, I: 1, G: 40, As: 15, P: 1, S: 4, Foot: footFixity(0.6)},
	}}
}

// uniformColumn has two segments with E = I = H = 1, and a unit load at its top.
func uniformColumn(ends analysis.ColumnEnds, sc float64) analysis.ColumnOptions {
	return analysis.ColumnOptions{Ends: ends, Segments: []analysis.ColumnSegment{{H: 1, E: 1, I: 1, S: sc}, {H: 1, E: 1, I: 1, P: 1}}}
}

func solveColumn(t *testing.T, options analysis.ColumnOptions) *analysis.ColumnResult {
	t.Helper()
	result, err := analysis.Column(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestColumnEndsGiveEulersLengths(t *testing.T) {
	for ends, k := range map[analysis.ColumnEnds]float64{
		analysis.PinnedPinned: 1, analysis.FixedFixed: 0.5, analysis.FixedPinned: math.Pi / 4.493409457909064,
		analysis.PinnedSlider: 2, analysis.FixedSlider: 1, analysis.FixedFree: 2,
	} {
		for _, count := range []int{1, 2, 7} {
			segments := slices.Repeat([]analysis.ColumnSegment{{H: 1, E: 1, I: 1}}, count)
			segments[count-1].P = 1
			result := solveColumn(t, analysis.ColumnOptions{Segments: segments, Ends: ends})
			agree(t, string(ends), result.Buckling.Results[0].Segments[0].K, k*float64(count), 1e-9)
			if last := segments[count-1]; last.S != 0 || last.Kappa != 0 {
				t.Errorf("%s changed the caller's segments", ends)
			}
		}
	}
}

// The expected factors are the lowest roots of the paper's Eqs. 10 to 13.
func TestColumnTypesInEachTheory(t *testing.T) {
	roots := [][4]float64{
		element.Engesser:        {211.289624, 104.377837, 101.053388, 58.9080048},
		element.Haringx:         {269.794478, 108.751400, 104.075287, 59.5790022},
		element.SimplifiedEuler: {435.865897, 136.779522, 122.020441, 67.9703430},
	}
	for i, want := range roots {
		theory := element.Theory(i)
		result := solveColumn(t, stockyColumn(theory))
		step := result.Step
		for j, kind := range []analysis.ColumnType{step.BracedBoth, step.BracedTop, step.BracedStep, step.Sway} {
			agree(t, theory.String(), kind.Result.Factor(), want[j], 1e-8)
		}
		for j, other := range roots {
			agree(t, "beside "+theory.String(), result.Theories[j].Result.Factor(), other[3], 1e-8)
		}
	}
}

func TestColumnClass(t *testing.T) {
	for _, test := range []struct {
		name    string
		options analysis.ColumnOptions
		want    analysis.ColumnClass
	}{
		{"cantilever", uniformColumn(analysis.FixedFree, 0), analysis.UnbracedColumn},
		{"spring at the step", uniformColumn(analysis.FixedFree, 1), analysis.PartiallyBracedColumn},
		{"step held", uniformColumn(analysis.FixedFree, math.Inf(1)), analysis.BracedColumn},
		{"top held", uniformColumn(analysis.PinnedPinned, 0), analysis.BracedColumn},
		{"springs everywhere", stockyColumn(element.Engesser), analysis.PartiallyBracedColumn},
	} {
		if got := solveColumn(t, test.options).Step.Class; got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}

func TestColumnLeastSprings(t *testing.T) {
	// A pin-ended column needs P/L at its top, and Winter's 2P/h at mid-height.
	euler := math.Pi * math.Pi
	step := solveColumn(t, uniformColumn(analysis.PinnedPinned, 0)).Step
	agree(t, "Sa", step.BracedTop.Sa.Stiffness, euler/4/2, 1e-6)
	agree(t, "Sc", step.BracedBoth.Sc.Stiffness, 2*euler, 1e-6)
	if step.Unbraced != 0 || step.BracedBoth.Reached || step.BracedTop.Sc != nil || step.BracedStep.Sa != nil {
		t.Errorf("pin-ended: %+v", step)
	}
	if !solveColumn(t, uniformColumn(analysis.PinnedPinned, 2*euler)).Step.BracedBoth.Reached {
		t.Error("Winter's spring does not brace the step")
	}
	// A propped cantilever's mode pushes on the prop.
	if sa := solveColumn(t, uniformColumn(analysis.FixedFree, 0)).Step.BracedTop.Sa; sa.Attainable {
		t.Errorf("cantilever: got the finite Sa = %g", sa.Stiffness)
	}
}

func TestColumnInTensionDoesNotBuckle(t *testing.T) {
	for _, count := range []int{1, 2} {
		result := solveColumn(t, analysis.ColumnOptions{Segments: slices.Repeat([]analysis.ColumnSegment{{H: 1, E: 1, I: 1, P: -1}}, count)})
		if len(result.Buckling.Results[0].Modes) > 0 || len(result.Estimates) > 0 || result.Step != nil && result.Step.Matrix != nil {
			t.Errorf("%d segments: %+v", count, result)
		}
	}
}

func TestColumnRefusals(t *testing.T) {
	type options = analysis.ColumnOptions
	for want, change := range map[string]func(*options){
		"one or more segments":          func(o *options) { o.Segments = nil },
		"segment 2: h must be positive": func(o *options) { o.Segments[1].H = 0 },
		"segment 1: I must be positive": func(o *options) { o.Segments[0].I = math.NaN() },
		"both G and As":                 func(o *options) { o.Segments[0].G = 1 },
		"S must be from 0":              func(o *options) { o.Segments[0].S = -1 },
		"P must be finite":              func(o *options) { o.Segments[0].P = math.Inf(1) },
		"fixity must be from 0":         func(o *options) { o.Segments[1].Foot = footFixity(2) },
		"top-fixity: it must be":        func(o *options) { o.TopFixity = -1 },
		"unknown ends":                  func(o *options) { o.Ends = "free-fixed" },
		"either ends or top-fixity":     func(o *options) { o.TopFixity = 0.5 },
		"makes the base pinned":         func(o *options) { o.Segments[0].Foot = footFixity(0.5) },
		"has the spring S":              func(o *options) { o.Segments[1].S = 5 },
	} {
		o := uniformColumn(analysis.PinnedPinned, 0)
		change(&o)
		_, err := analysis.Column(t.Context(), o)
		if _, ok := errors.AsType[*analysis.OptionError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestColumnThatIsAMechanism(t *testing.T) {
	options := uniformColumn(analysis.FixedFree, 0)
	options.Segments[1].Foot = footFixity(0)
	_, err := analysis.Column(t.Context(), options)
	wantRefusal(t, err, analysis.Mechanism)
}

func TestColumnStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := analysis.Column(ctx, stockyColumn(element.Engesser)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
