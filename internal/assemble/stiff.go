package assemble

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	// stiffRatio is the multiple of the frame's least stiffness from which one is isolated.
	stiffRatio = 1e4
	// maxStiff bounds their number, as the matrix fills with them.
	maxStiff = 5000
)

// isolateStiff makes each very stiff deformation an unknown of its own, stiffest
// first, and reports whether there was any. That is only a change of variables, but
// an area of 1e12 or a spring of 1e20 then sits alone on the diagonal, where its
// round-off cannot swamp what is soft.
func (s *Structure) isolateStiff(ctx context.Context) (bool, error) {
	least := math.Inf(1)
	for e := range s.elastic {
		for _, stiffness := range s.lateralStiffnesses(e) {
			if stiffness > 0 {
				least = min(least, stiffness)
			}
		}
	}
	for e := range s.elastic {
		k, limit := s.lateralStiffnesses(e), stiffRatio*least
		switch {
		case k[0] <= limit:
		case e < len(s.runs):
			s.hold(stiffTier, e, strain{stretch: 1}, 1/k[0])
		default:
			s.constrain(stiffTier, constraint{terms: s.springs[e-len(s.runs)].terms, flexibility: 1 / k[0]})
		}
		if max(k[1], k[2]) > limit {
			s.holdEnds(stiffTier, e, k[1] > limit, k[2] > limit, 1/max(k[1], k[2]))
		}
	}
	stiff := s.levels[stiffTier].constraints
	if len(stiff) == 0 || len(stiff) > maxStiff {
		return false, nil
	}
	slices.SortStableFunc(stiff, func(a, b constraint) int { return cmp.Compare(a.flexibility, b.flexibility) })
	if _, _, err := s.eliminate(ctx, stiffTier); err != nil {
		return false, err
	}
	s.numberUnknowns()
	var err error
	s.base, s.elastic, err = s.newMesh(ctx, s.base.cells)
	return err == nil, err
}

// lateralStiffnesses returns, as forces per length, an element's stiffness against
// stretching and against turning its start and its end.
func (s *Structure) lateralStiffnesses(e int) [3]float64 {
	k := &s.elastic[e]
	if e >= len(s.runs) {
		if s.springs[e-len(s.runs)].terms[0].dof%3 == 2 {
			return [3]float64{k.axial / (s.Size * s.Size)}
		}
		return [3]float64{k.axial}
	}
	square := s.runs[e].length * s.runs[e].length
	turning := func(side float64) float64 {
		return significant(k.Single+k.Double+2*side*k.SingleDouble, k.Single+k.Double) / square
	}
	return [3]float64{k.axial, turning(1), turning(-1)}
}
