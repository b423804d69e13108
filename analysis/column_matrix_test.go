package analysis_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
)

// printedTerms returns a segment's terms in Eqs. 2, 4 and 7 of Aristizabal-Ochoa
// 2012, given its fixities at the step and away from it. Tension makes u imaginary.
func printedTerms(s analysis.ColumnSegment, p, near, far float64, theory element.Theory) (turn, coupling, sway float64) {
	ei, beta := s.E*s.I, 1/(1+p/(s.G*s.As))
	switch theory {
	case element.Engesser:
		beta = 1 - p/(s.G*s.As)
	case element.NoShear:
		beta = 1
	}
	u2 := p * s.H * s.H / ei
	if theory != element.SimplifiedEuler {
		u2 /= beta
	}
	u := cmplx.Sqrt(complex(u2, 0))
	cot := 1 - beta*real(u/cmplx.Tan(u))
	half := real(cmplx.Tan(u/2) / (u / 2))
	versine := real(u * (1 - cmplx.Cos(u)) / cmplx.Sin(u))
	mixed, both := 3*(near+far-2*near*far), 9*near*far
	d := (1-near)*(1-far)*beta*u2 + mixed*cot + both*(half-beta)
	turn = (3*near*(1-far)*beta*u2 + both*cot) / d * ei / s.H
	coupling = (3*near*(1-far)*beta*u2 + both*beta*versine) / d * ei / (s.H * s.H)
	sway = ((mixed+both*half)/d - 1) * beta * u2 * ei / (s.H * s.H * s.H)
	return turn, coupling, sway
}

func TestColumnMatrixIsThePrintedOne(t *testing.T) {
	for theory := element.Engesser; theory <= element.NoShear; theory++ {
		for _, factor := range []float64{-120, 1, 58, 190, 330} {
			options := stockyColumn(theory)
			got, err := options.Matrix(factor)
			if err != nil {
				t.Fatal(err)
			}
			lower, upper := options.Segments[0], options.Segments[1]
			b11, b21, b22 := printedTerms(lower, factor*(lower.P+upper.P), 1, lower.Foot.Value, theory)
			t11, t21, t22 := printedTerms(upper, factor*upper.P, upper.Foot.Value, options.TopFixity, theory)
			want := [3][3]float64{
				{t11 + b11 + lower.Kappa, b21 - t21, t21},
				{b21 - t21, t22 + b22 + lower.S, -t22},
				{t21, -t22, t22 + upper.S},
			}
			for i := range 9 {
				agree(t, fmt.Sprintf("%s at %g, K%d%d", theory, factor, i/3+1, i%3+1), got[i/3][i%3], want[i/3][i%3], 1e-10)
			}
		}
	}
}

func TestColumnMatrixIsSingularAtTheCriticalLoad(t *testing.T) {
	k := solveColumn(t, stockyColumn(element.Haringx)).Step.Matrix
	determinant := 0.0
	for j := range 3 {
		determinant += k[0][j] * (k[1][(j+1)%3]*k[2][(j+2)%3] - k[1][(j+2)%3]*k[2][(j+1)%3])
	}
	if scale := math.Abs(k[0][0] * k[1][1] * k[2][2]); !(math.Abs(determinant) < 1e-8*scale) {
		t.Errorf("the determinant is %g, beside a diagonal product of %g", determinant, scale)
	}
}

func TestColumnMatrixWithoutLoad(t *testing.T) {
	got, err := uniformColumn(analysis.FixedFixed, 0).Matrix(0)
	want := [3][3]float64{{8, 0, 6}, {0, 24, -12}, {6, -12, math.Inf(1)}}
	if err != nil || got != want {
		t.Errorf("got %v and %v, want %v", got, err, want)
	}
}

func TestColumnMatrixRefusals(t *testing.T) {
	single := analysis.ColumnOptions{Segments: []analysis.ColumnSegment{{H: 1, E: 1, I: 1}}}
	for _, test := range []struct {
		options analysis.ColumnOptions
		factor  float64
	}{{single, 1}, {stockyColumn(element.NoShear), math.NaN()}, {stockyColumn(element.Engesser), 400}, {stockyColumn(element.Haringx), -400}} {
		if k, err := test.options.Matrix(test.factor); err == nil {
			t.Errorf("%s at %g: got %v and no error", test.options.Shear, test.factor, k)
		}
	}
}

func TestColumnMatrixOnAPole(t *testing.T) {
	// The lower segment buckles between held nodes, where its own stiffness is unbounded.
	held := math.Inf(1)
	k := solveColumn(t, analysis.ColumnOptions{Segments: []analysis.ColumnSegment{
		{H: 2.5, E: 1, I: 1, G: 1, As: 5, Foot: footFixity(0), P: 1, S: held, Kappa: held},
		{H: 2.5, E: 1, I: 1, Foot: footFixity(0.5), P: 1, S: 2},
	}}).Step.Matrix
	if !(math.Abs(k[1][0]) > 1e6 && math.Abs(k[2][2]) < 10) {
		t.Errorf("got %v", k)
	}
}
