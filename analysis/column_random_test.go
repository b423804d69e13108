package analysis_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
)

// randomSteppedColumn favours round values, which give hinges, poles and repeated roots.
func randomSteppedColumn(r *rand.Rand) analysis.ColumnOptions {
	pick := func(values ...float64) float64 { return values[r.IntN(len(values))] }
	options := analysis.ColumnOptions{Shear: element.Theory(r.IntN(4)), TopFixity: pick(0, 0, 0.3, 1)}
	for range 2 {
		s := analysis.ColumnSegment{
			H: pick(1, 1, 2.5), E: 1, I: pick(1, 1, 6), P: pick(0, 1, 1, 3, -0.5), Foot: footFixity(pick(0, 0.5, 1, 1)),
			S: pick(0, 0, 2, 50, math.Inf(1)), Kappa: pick(0, 0, 0, 3, math.Inf(1)),
		}
		if r.IntN(3) == 0 {
			s.G, s.As = 1, pick(5, 100)
		}
		options.Segments = append(options.Segments, s)
	}
	return options
}

func TestColumnTypesAreOrderedAndTheirLeastSpringsReachThem(t *testing.T) {
	r, reached := rand.New(rand.NewPCG(1, 2)), 0
	for range 100 {
		options := randomSteppedColumn(r)
		result, err := analysis.Column(t.Context(), options)
		if fault, ok := errors.AsType[*analysis.StructureError](err); ok && fault.Cause == analysis.Mechanism {
			continue
		} else if err != nil {
			t.Errorf("%+v: %v", options, err)
			continue
		}
		step := result.Step
		for _, one := range []analysis.ColumnType{step.BracedTop, step.BracedStep} {
			const slack = 1 - 1e-8
			if !slices.IsSorted([]float64{step.Unbraced * slack * slack * slack, step.Sway.Result.Factor() * slack * slack, one.Result.Factor() * slack, step.BracedBoth.Result.Factor()}) {
				t.Errorf("%+v: bracing lowers the factor", options)
			}
		}
		for segment, least := range []*analysis.BraceResult{step.BracedStep.Sc, step.BracedTop.Sa} {
			if least == nil || !least.Attainable {
				continue
			}
			braced := options
			braced.Segments = slices.Clone(options.Segments)
			braced.Segments[segment].S = least.Stiffness
			if reached++; solveColumn(t, braced).Step.Class != analysis.BracedColumn {
				t.Errorf("%+v: the least spring does not brace it", braced)
			}
		}
	}
	if reached < 5 {
		t.Errorf("only %d types had a finite least spring", reached)
	}
}
