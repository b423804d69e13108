package analysis

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
)

// estimate applies the design rules to a resolved column of one segment.
func (o ColumnOptions) estimate(ctx context.Context, given *BuckleResult) ([]ColumnEstimate, error) {
	if len(given.Modes) == 0 {
		return nil, nil
	}
	s, exact := o.top(), given.Segments[0].K
	base, top := s.E*s.I/s.H/s.stiffness(s.Foot), s.E*s.I/s.H/s.Kappa
	var estimates []ColumnEstimate
	for _, braced := range []bool{true, false} {
		// The charts' beams bend in single curvature if braced, and else in double.
		spring, psi := 0.0, 6.0
		if braced {
			spring, psi = math.Inf(1), 2
		}
		if s.S != spring && (s.S == 0 || math.IsInf(s.S, 1)) {
			continue
		}
		// A chart plots the exact K of this column, held or free, without shear.
		charted := o.sprung(0, spring)
		charted.Shear = element.NoShear
		factor, err := charted.factorOrZero(ctx)
		if err != nil {
			return nil, err
		}
		for _, e := range []ColumnEstimate{
			{Rule: Eurocode2, Base: base, Top: top, K: eurocode2(base, top, braced)},
			{Rule: AlignmentChart, Base: psi * base, Top: psi * top, K: math.Pi / s.H * math.Sqrt(s.E*s.I/(factor*s.P))},
		} {
			e.Braced, e.Difference = braced, 100*(e.K/exact-1)
			estimates = append(estimates, e)
		}
	}
	return estimates, nil
}

// eurocode2 returns the K of EN 1992-1-1, Eq. 5.15 or 5.16, rearranged so that
// either flexibility may be 0 or +Inf.
func eurocode2(k1, k2 float64, braced bool) float64 {
	ends := func(c float64) float64 { return (2 - c/(c+k1)) * (2 - c/(c+k2)) }
	if braced {
		return math.Sqrt(ends(0.45)) / 2
	}
	return max(math.Sqrt(1+10/(1/k1+1/k2)), ends(1))
}
