package analysis_test

import (
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
)

// flexibleColumn has the end flexibilities k = EI/κH, and a lateral spring.
func flexibleColumn(base, top, spring float64) analysis.ColumnOptions {
	const h, e, i = 2, 3, 4
	foot := frame.Joint{Kind: frame.SpringJoint, Value: e * i / h / base}
	return analysis.ColumnOptions{Segments: []analysis.ColumnSegment{{H: h, E: e, I: i, P: 5, Foot: foot, Kappa: e * i / h / top, S: spring}}}
}

func TestColumnEurocode2(t *testing.T) {
	inf := math.Inf(1)
	for _, test := range []struct{ base, top, spring, k float64 }{
		{0, 0, inf, 0.5},
		{inf, inf, inf, 1},
		{0.1, 2, inf, 0.5 * math.Sqrt((1+0.1/0.55)*(1+2/2.45))},
		{0, 0, 0, 1},
		{0, inf, 0, 2},
		{0.1, 5, 0, (1 + 0.1/1.1) * (1 + 5./6)},
		{5, 5, 0, math.Sqrt(26)},
	} {
		estimates := solveColumn(t, flexibleColumn(test.base, test.top, test.spring)).Estimates
		if len(estimates) != 2 || estimates[0].Rule != analysis.Eurocode2 || estimates[0].Braced != (test.spring > 0) {
			t.Fatalf("%+v: got %+v", test, estimates)
		}
		agree(t, "K", estimates[0].K, test.k, 1e-12)
	}
}

func TestColumnAlignmentChartSolvesItsEquation(t *testing.T) {
	for _, e := range solveColumn(t, flexibleColumn(0.3, 1.2, 1)).Estimates {
		if e.Rule != analysis.AlignmentChart {
			continue
		}
		u, product, sum := math.Pi/e.K, e.Base*e.Top, e.Base+e.Top
		residual := (product*u*u-36)/(6*sum) - u/math.Tan(u)
		if e.Braced {
			residual = product*u*u/4 + sum/2*(1-u/math.Tan(u)) + 2*math.Tan(u/2)/u - 1
		}
		if !(math.Abs(residual) < 1e-8) {
			t.Errorf("%+v leaves %g", e, residual)
		}
	}
}

func TestColumnOnASpringGetsBothEstimates(t *testing.T) {
	// Adman and Saidani's column with every flexibility 5 has K = 4.100538.
	estimates := solveColumn(t, flexibleColumn(5, 5, 12./8/5)).Estimates
	if len(estimates) != 4 {
		t.Fatalf("got %+v", estimates)
	}
	agree(t, "unbraced Eurocode 2", estimates[2].Difference, 100*(math.Sqrt(26)/4.100538-1), 1e-5)
	agree(t, "unbraced chart", estimates[3].K, 5.049934, 1e-6)

	leaning := solveColumn(t, flexibleColumn(math.Inf(1), math.Inf(1), 1)).Estimates
	if !math.IsInf(leaning[2].K, 1) || !math.IsInf(leaning[3].K, 1) {
		t.Errorf("a pin-ended column is a mechanism unless braced, but got %+v", leaning[2:])
	}
}
