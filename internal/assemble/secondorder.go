package assemble

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/spelling"
)

// Errors of [Structure.SecondOrder], which the caller explains with the critical factor.
var (
	ErrUnstable  = errors.New("the displaced frame's axial forces buckle it")
	ErrUnsettled = errors.New("the axial forces do not settle")
)

const maxIterations = 500

// SecondOrder finds equilibrium in the displaced shape, starting from a solution
// of the same loads. slopes, unless it is nil, holds each segment's initial slope or nil.
func (s *Structure) SecondOrder(ctx context.Context, start *Solution, slopes []func(x float64) float64) (_ *Solution, iterations int, err error) {
	st := state{Structure: s, loads: start.state.loads, slopes: slopes, constant: start.Compression}
	k, work := make([]stiffness, s.base.elements()), make([]element.Natural, len(s.runs))
	last := math.Inf(1)
	for iterations = 1; iterations <= maxIterations; iterations++ {
		if limit := st.limit(); limit.Factor == 0 {
			return nil, 0, refuse(Unstable, "the loads are past critical: they %s", s.beyond(limit))
		}
		if err := st.checkBends(); err != nil {
			return nil, 0, err
		}
		st.stiffnesses(s.base, k, work)
		if slices.ContainsFunc(k, func(k stiffness) bool { return k.Count > 0 }) {
			return nil, 0, ErrUnstable
		}
		factor := s.scratch()
		if count, err := s.factorize(ctx, factor, s.base, k); err != nil {
			return nil, 0, err
		} else if count > 0 {
			return nil, 0, ErrUnstable
		}
		solution, err := st.solve(ctx, factor, k, work)
		if err != nil {
			return nil, 0, err
		}
		change := 0.0
		for i, p := range solution.Compression {
			change = max(change, math.Abs(p[0]-st.constant[i][0]))
		}
		// A small change that no longer shrinks is round-off.
		if change <= 1e-12*solution.largest || change <= max(1e-9*solution.largest, 4*solution.doubt) && change >= last {
			return solution, iterations, nil
		}
		st.constant, last = solution.Compression, change
	}
	return nil, 0, ErrUnsettled
}

// maxTautness is the NL²/EI beyond which the layer that bends at a tie's end is too thin to resolve.
const maxTautness = 1e18

func (st *state) checkBends() error {
	for i, p := range st.constant {
		if g := &st.Segments[i]; g.Kind == layout.Flexible && -min(p[0], p.At(g.Length))*g.Length*g.Length > maxTautness*g.Beam.Rigidity(0).EI {
			return refuse(IllConditioned, "member %s has so little bending stiffness beside its tension that round-off hides its moments; "+
				"check the loads and its I, or make it a bar", spelling.Quote(st.MemberName(i)))
		}
	}
	return nil
}
