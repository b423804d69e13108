package assemble

import (
	"context"

	"github.com/framestab/framestab/internal/eigen"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/parallel"
	"github.com/framestab/framestab/internal/sparse"
)

// A cell whose clamped ends would let it buckle has a pole in its stiffness, and
// hides any mode in which its ends stay put. Cutting it until no pole is near
// makes every mode a null vector of K(λ), and K(λ) smooth enough to estimate from.

const (
	// keptMargin is the rise in compression that a cell must bear to stay whole.
	// New cells bear cutMargin, so that the mesh lasts for some modes.
	keptMargin, cutMargin = 0.25, 0.75
	// A run needs a few cells for each of its poles, and spareCells where it narrows to a point.
	spareCells, maxDepth = 200, 40
)

// Reach implements [eigen.Problem].
func (p *pencil) Reach(ctx context.Context, λ float64, wanted int) (eigen.Reached, error) {
	if λ <= p.reach {
		return eigen.Unchanged, nil
	}
	st, cells := p.at(λ), p.mesh.cells
	st.margin = keptMargin
	tooLong := make([]bool, len(cells))
	failures := parallel.Sum(len(cells), func(from, to int) (count float64) {
		for e := from; e < to; e++ {
			if tooLong[e] = st.nearPole(&cells[e]); tooLong[e] {
				count++
			}
		}
		return count
	})
	reached := eigen.Unchanged
	if failures > 0 {
		exact, counted := p.at(λ), int32(-1)
		for e, c := range cells {
			if tooLong[e] && c.run != counted {
				if counted = c.run; exact.step(&p.base.cells[c.run]).Stiffness.Count > 2*wanted+2 {
					return eigen.Crowded, nil
				}
			}
		}
		st.margin, reached = cutMargin, eigen.Refined
		if err := p.refine(ctx, &st, spareCells+16*wanted); err != nil {
			return reached, err
		}
	}
	p.reach = λ + keptMargin/5*min(λ, p.limit.Factor-λ)
	return reached, nil
}

func (st *state) nearPole(c *cell) bool {
	return st.runs[c.run].kind == layout.Flexible && st.step(c).Stiffness.Count > 0
}

// refine gives up on a run that needs more than most cells.
func (p *pencil) refine(ctx context.Context, st *state, most int) error {
	cells := make([]cell, 0, 2*len(p.mesh.cells))
	var cut func(c cell, depth int) error
	cut = func(c cell, depth int) error {
		if !st.nearPole(&c) {
			cells = append(cells, c)
			return ctx.Err()
		}
		if depth > maxDepth || len(cells) > most && cells[len(cells)-most].run == c.run {
			return eigen.ErrBlurred
		}
		first, second := st.halve(c)
		if err := cut(first, depth+1); err != nil {
			return err
		}
		return cut(second, depth+1)
	}
	for _, c := range p.mesh.cells {
		if err := cut(c, 0); err != nil {
			return err
		}
	}
	m, _, err := p.newMesh(ctx, cells)
	if err != nil {
		return err
	}
	p.use(m)
	p.own = sparse.NewLDL(m.plan)
	return nil
}

// halve cuts a cell near its middle, at a node if one is there.
func (s *Structure) halve(c cell) (first, second cell) {
	length := s.cellLength(&c)
	position, rest := c.first, length/2
	p := s.piece(&c, position)
	for position < c.last && rest > p.to-p.from {
		rest, position = rest-(p.to-p.from), position+1
		p = s.piece(&c, position)
	}
	first, second = c, c
	switch before, after := rest, p.to-p.from-rest; {
	case before < length/6 && before <= after:
		first.last, first.to, second.first, second.from = position-1, s.segment(position-1).Length, position, 0
	case after < length/6:
		first.last, first.to, second.first, second.from = position, p.to, position+1, 0
	default:
		first.last, first.to, second.first, second.from = position, p.from+rest, position, p.from+rest
	}
	return first, second
}
