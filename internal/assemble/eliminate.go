package assemble

import (
	"context"
	"math"
)

// A dof is one direction of one node, numbered 3·node + (0, 1, 2) for x, y and
// rz. Each constraint ties one dof to others; those left free are the unknowns.

// term is a multiple of a dof.
type term struct {
	dof  int32
	coef float64
}

// tier ranks constraints: each is infinitely stiffer than the next.
type tier uint8

const (
	free tier = iota
	supportTier
	linkTier
	rigidTier
	inextensibleTier
	// stiffTier holds nothing still: see isolateStiff.
	stiffTier
	tiers
)

// constraint says that a sum of terms is zero.
type constraint struct {
	// terms are as given; reduced is without the dofs that stiffer tiers tie.
	terms, reduced []term
	// owner is the run or the link, and on the run's strain that is held at zero.
	owner int32
	on    strain
	// flexibility decides how redundant constraints share a load. guessed says
	// that it comes from no area.
	flexibility float64
	guessed     bool
}

// level holds one tier.
type level struct {
	constraints []constraint
	tied        []int32
	truss       *truss
}

// freedoms holds the elimination.
type freedoms struct {
	levels [tiers]level
	tierOf []tier
	// slot is a tied dof's position in ties, and a free one's among the unknowns.
	slot []int32
	// ties gives each tied dof in terms of those that are free when its tier ends.
	ties [][]term
	// unknowns lists the free dofs.
	unknowns []int32
	idle     []idleDOF
	// homes places each dof beyond the nodes' own at a node.
	homes []int32
	// lever turns a rotation into a length, to compare coefficients.
	lever float64
	sum   combiner
	pool  []term
	// written counts the terms ever stored, to bound time and memory.
	written int
}

// dependent is the share of a constraint below which what is left of it is round-off.
const dependent = 1e-9

// eliminate ties a dof of each independent constraint of a tier. It returns the
// one that was nearest to being dependent, and what share of it was left.
func (f *freedoms) eliminate(ctx context.Context, t tier) (weakest int, left float64, err error) {
	proceed := func() error {
		if f.written > maxTerms {
			return errEntangled()
		}
		return ctx.Err()
	}
	level := &f.levels[t]
	level.tied, left = make([]int32, 0, len(level.constraints)), 1
	for i := range level.constraints {
		c := &level.constraints[i]
		c.reduced = f.substitute(c.terms, t)
	}
	for i := range level.constraints {
		c := &level.constraints[i]
		if err := proceed(); err != nil {
			return 0, 0, err
		}
		terms := f.substitute(c.reduced, t)
		largest := f.largest(terms)
		share := largest / f.largest(c.terms)
		if !(share >= dependent) {
			continue
		}
		if share < left && c.on.stretch != 0 {
			weakest, left = i, share
		}
		level.tied = append(level.tied, f.tie(terms, largest, t))
	}
	for _, dof := range level.tied {
		f.refresh(dof, t)
		if err := proceed(); err != nil {
			return 0, 0, err
		}
	}
	return weakest, left, nil
}

// node returns the one that a dof lies at, and whether it is one of that node's three.
func (f *freedoms) node(dof int32) (node int32, own bool) {
	if extra := int(dof) - (len(f.tierOf) - len(f.homes)); extra >= 0 {
		return f.homes[extra], false
	}
	return dof / 3, true
}

func (f *freedoms) magnitude(t term) float64 {
	if _, own := f.node(t.dof); !own {
		return 0
	} else if t.dof%3 == 2 {
		return math.Abs(t.coef) / f.lever
	}
	return math.Abs(t.coef)
}

func (f *freedoms) largest(terms []term) (largest float64) {
	for _, t := range terms {
		largest = max(largest, f.magnitude(t))
	}
	return largest
}

// tie solves a constraint for its last dof with a large coefficient. Along a
// line of nodes in order, that refers every one straight to the first.
func (f *freedoms) tie(terms []term, largest float64, t tier) int32 {
	pivot := term{dof: -1}
	for _, candidate := range terms {
		if f.magnitude(candidate) >= 0.7*largest && candidate.dof > pivot.dof {
			pivot = candidate
		}
	}
	others := f.reserve(len(terms))
	if t == stiffTier {
		others = append(others, term{int32(len(f.tierOf)), 1 / pivot.coef})
		f.tierOf, f.slot, f.homes, f.sum.position = append(f.tierOf, free), append(f.slot, 0), append(f.homes, pivot.dof/3), append(f.sum.position, 0)
	}
	for _, other := range terms {
		if other.dof != pivot.dof {
			others = append(others, term{other.dof, -other.coef / pivot.coef})
		}
	}
	f.tierOf[pivot.dof], f.slot[pivot.dof], f.ties = t, int32(len(f.ties)), append(f.ties, others)
	return pivot.dof
}

// substitute returns terms in free dofs only; the same slice if they already are.
func (f *freedoms) substitute(terms []term, current tier) []term {
	stale := false
	for _, t := range terms {
		if f.tierOf[t.dof] != free {
			f.refresh(t.dof, current)
			stale = true
		}
	}
	if !stale {
		return terms
	}
	for _, t := range terms {
		f.add(t.dof, t.coef, strain{stretch: 1})
	}
	dofs, sums := f.sum.collect()
	terms = f.reserve(len(dofs))
	for i, dof := range dofs {
		terms = append(terms, term{dof, sums[i].stretch})
	}
	return terms
}

// refresh brings the current tier's ties that a dof depends on up to date.
func (f *freedoms) refresh(dof int32, current tier) {
	switch slot := f.slot[dof]; f.tierOf[dof] {
	case free:
	case current:
		f.ties[slot] = f.substitute(f.ties[slot], current)
	default:
		for _, t := range f.ties[slot] {
			f.refresh(t.dof, current)
		}
	}
}

// add gathers scale·u on the free dofs that a dof stands for.
func (f *freedoms) add(dof int32, scale float64, u strain) {
	if f.tierOf[dof] == free {
		f.sum.add(dof, scale, u)
		return
	}
	for _, t := range f.ties[f.slot[dof]] {
		f.add(t.dof, scale*t.coef, u)
	}
}

// reserve returns an empty slice with room for n terms.
func (f *freedoms) reserve(n int) []term {
	f.written += n
	if len(f.pool) < n {
		f.pool = make([]term, n+min(4096, 32+f.written))
	}
	room := f.pool[:0:n]
	f.pool = f.pool[n:]
	return room
}

// pass moves the forces on the dofs that a tier ties to those that they are tied to.
func (f *freedoms) pass(forces []float64, t tier) {
	for _, dof := range f.levels[t].tied {
		for _, other := range f.ties[f.slot[dof]] {
			forces[other.dof] += other.coef * forces[dof]
		}
	}
}

// expand returns the displacement of every dof, given those of the scaled unknowns.
func (f *freedoms) expand(x, scale []float64) []float64 {
	all := make([]float64, len(f.tierOf))
	for i, dof := range f.unknowns {
		all[dof] = x[i] * scale[i]
	}
	for t := tiers - 1; t > free; t-- {
		for _, dof := range f.levels[t].tied {
			for _, other := range f.ties[f.slot[dof]] {
				all[dof] += other.coef * all[other.dof]
			}
		}
	}
	return all
}
