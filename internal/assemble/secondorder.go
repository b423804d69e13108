package assemble

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/framestab/framestab/element"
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

// Reactions returns fx, fy and mz that each support exerts on its node, and each
// link on its first.
func (s *Solution) Reactions(ctx context.Context) (supports, links [][3]float64, err error) {
	st := &s.state
	supports, links = make([][3]float64, len(st.Supported)), make([][3]float64, len(st.Linked))
	unbalanced := s.unbalanced(make([]float64, len(st.tierOf)))
	if ties := st.levels[linkTier].constraints; len(ties) > 0 {
		forces, err := st.multipliers(ctx, linkTier, slices.Clone(unbalanced))
		if err != nil {
			return nil, nil, err
		}
		for i, c := range ties {
			links[c.owner][c.terms[0].dof%3] = forces[i]
			for _, t := range c.terms {
				unbalanced[t.dof] -= t.coef * forces[i]
			}
		}
	}
	exert := func(owner int32, terms []term, force float64) {
		for _, t := range terms {
			supports[owner][t.dof%3] -= t.coef * force
		}
	}
	for i, spring := range st.springs {
		if force := s.forces[len(st.runs)+i].stretch; spring.linked {
			links[spring.owner][spring.terms[0].dof%3] = force
		} else {
			exert(spring.owner, spring.terms, force)
		}
	}
	// A support's held directions are at right angles, so each takes its own component.
	for _, c := range st.levels[supportTier].constraints {
		if c.owner >= 0 {
			force := 0.0
			for _, t := range c.terms {
				force += t.coef * unbalanced[t.dof]
			}
			exert(c.owner, c.terms, force)
		}
	}
	return supports, links, nil
}
