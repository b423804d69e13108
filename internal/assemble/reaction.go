package assemble

import (
	"context"
	"slices"
)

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
