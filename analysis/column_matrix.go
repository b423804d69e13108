package analysis

import (
	"math"
	"slices"

	"github.com/framestab/framestab/element"
)

// Matrix returns the stiffness [K] of a column of two segments under a multiple
// of its loads: Eq. 1 of Aristizabal-Ochoa 2012 (stepped columns). Its rows are
// the anticlockwise rotation at the step C, the sway to the right at C, and that
// at the top A. A held direction has +Inf on the diagonal.
//
// The two segments' terms in K₂₁ have opposite signs, where Eq. 3 prints a plus.
// Entries grow without bound near a load that buckles a segment between held nodes.
func (o ColumnOptions) Matrix(factor float64) ([3][3]float64, error) {
	column, err := o.resolved()
	switch {
	case err != nil:
		return [3][3]float64{}, err
	case len(column.Segments) != 2:
		return [3][3]float64{}, badOption("segment", "the matrix is that of a column of two segments, and this one has %d", len(column.Segments))
	case math.IsNaN(factor) || math.IsInf(factor, 0):
		return [3][3]float64{}, badOption("factor", "it must be finite, not %g", factor)
	}
	if err := column.model().Validate(); err != nil {
		return [3][3]float64{}, err
	}
	for i, p := range column.compressions(factor) {
		s := &column.Segments[i]
		if limit := s.G * s.As; limit > 0 && pastShearLimit(o.Shear, p/limit) {
			return [3][3]float64{}, badOption("factor", "at %g the force in segment %d reaches GAs, where the %s theory ends", factor, i+1, o.Shear)
		}
	}
	return column.matrix(factor), nil
}

// pastShearLimit reports whether a theory's β has left its range at a compression over GAs.
func pastShearLimit(theory element.Theory, ratio float64) bool {
	if theory == element.Engesser {
		return ratio >= 1
	}
	return theory != element.NoShear && ratio <= -1
}

// compressions returns those of the lower and the upper segment.
func (o ColumnOptions) compressions(factor float64) [2]float64 {
	return [2]float64{factor * (o.Segments[0].P + o.Segments[1].P), factor * o.Segments[1].P}
}

// matrix steps just below a factor that falls exactly on a pole, as a critical one may.
func (o ColumnOptions) matrix(factor float64) [3][3]float64 {
	k := o.assembleMatrix(factor)
	if slices.ContainsFunc(slices.Concat(k[0][:], k[1][:], k[2][:]), math.IsNaN) {
		return o.assembleMatrix(factor * (1 - 1e-12))
	}
	return k
}

func (o ColumnOptions) assembleMatrix(factor float64) [3][3]float64 {
	lower, upper := &o.Segments[0], &o.Segments[1]
	k := [3][3]float64{{lower.Kappa, 0, 0}, {0, lower.S, 0}, {0, 0, upper.S}}
	// add takes a segment's deformations under a unit of each of the three movements.
	add := func(s *ColumnSegment, p, topJoint float64, moved [3]element.Natural) {
		span := element.Span{
			Beam: element.Prismatic{EI: s.E * s.I, GAs: s.G * s.As},
			Part: element.Part{To: s.H, P: element.Curve{p}, Theory: o.Shear},
		}
		step := element.Joints{Start: s.stiffness(s.Foot), End: topJoint}.Hold(span.Step())
		for i := range moved {
			for j := range i + 1 {
				k[i][j] += step.Stiffness.Times(moved[i]).Dot(moved[j])
				k[j][i] = k[i][j]
			}
		}
	}
	chord := func(angle float64) element.Natural { return element.Natural{Chord: angle, Double: -2 * angle} }
	p := o.compressions(factor)
	add(lower, p[0], math.Inf(1), [3]element.Natural{{Single: -1, Double: 1}, chord(-1 / lower.H), {}})
	add(upper, p[1], upper.Kappa, [3]element.Natural{{Single: 1, Double: 1}, chord(1 / upper.H), chord(-1 / upper.H)})
	return k
}
