package assemble

import (
	"context"
	"math"
	"slices"

	"github.com/framestab/framestab/internal/sparse"
	"github.com/framestab/framestab/internal/spelling"
)

// truss finds the forces in one tier's constraints. It treats them as springs
// on the dofs that they tie, with all others held: what the deformable members
// leave unbalanced does no work on those. Redundant constraints then share a load
// as they would if their stiffnesses grew without bound together.
type truss struct {
	matrix
	k      []stiffness
	factor *sparse.LDL
}

// newTruss weighs a constraint that has no area as one of the given flexibility per length.
func (s *Structure) newTruss(ctx context.Context, t tier, guess float64) (*truss, error) {
	level := &s.levels[t]
	tr := &truss{k: make([]stiffness, len(level.constraints))}
	tr.N = len(level.tied)
	tr.Start = make([]int32, 1, len(level.constraints)+1)
	tr.Vars, tr.strains = make([]int32, 0, 2*len(tr.k)), make([]strain, 0, 2*len(tr.k))
	places := make([]float64, 2*tr.N)
	tr.X, tr.Y = places[:tr.N], places[tr.N:]
	for i, dof := range level.tied {
		tr.X[i], tr.Y[i] = s.Model.Nodes[dof/3].X, s.Model.Nodes[dof/3].Y
	}
	for i, c := range level.constraints {
		for _, term := range c.reduced {
			if s.tierOf[term.dof] == t {
				tr.Vars, tr.strains = append(tr.Vars, s.slot[term.dof]-s.slot[level.tied[0]]), append(tr.strains, strain{stretch: term.coef})
			}
		}
		tr.Start = append(tr.Start, int32(len(tr.Vars)))
		if tr.k[i].axial = 1 / c.flexibility; c.guessed {
			tr.k[i].axial /= guess
		}
	}
	if err := tr.finish(ctx, tr.k); err != nil {
		return nil, err
	}
	tr.factor = sparse.NewLDL(tr.plan)
	return tr, tr.factorize(ctx, tr.factor, tr.k)
}

// forces returns the constraints', given those on the tied dofs.
func (tr *truss) forces(tied []int32, unbalanced []float64) ([]float64, error) {
	f := make([]float64, len(tr.k))
	for i, dof := range tied {
		f[i] = unbalanced[dof] * tr.scale[i]
	}
	_, strains, settled := tr.equilibrate(tr.factor, tr.k, f[:tr.N])
	if !settled {
		return nil, refuse(IllConditioned, "inextensible or rigid segments lie so nearly in line that round-off hides their forces; "+
			"place their nodes exactly in line, or give the sections an area A")
	}
	for i, u := range strains {
		f[i] = tr.k[i].axial * u.stretch
	}
	return f, nil
}

// multipliers returns the forces with which a tier's constraints balance what
// the softer ones have left. It overwrites unbalanced.
func (s *Structure) multipliers(ctx context.Context, t tier, unbalanced []float64) (forces []float64, err error) {
	for stiffer := supportTier; stiffer < t; stiffer++ {
		s.pass(unbalanced, stiffer)
	}
	level := &s.levels[t]
	guess, mixed := s.typicalFlexibility(t)
	if level.truss == nil {
		if level.truss, err = s.newTruss(ctx, t, guess); err != nil {
			return nil, err
		}
	}
	if forces, err = level.truss.forces(level.tied, unbalanced); err != nil || !mixed || len(level.tied) == len(level.constraints) {
		return forces, err
	}
	other, err := s.newTruss(ctx, t, 7*guess)
	if err != nil {
		return nil, err
	}
	otherForces, err := other.forces(level.tied, unbalanced)
	if err != nil {
		return nil, err
	}
	return forces, s.checkDeterminate(level.constraints, forces, otherForces)
}

// typicalFlexibility returns the mean 1/EA of the inextensible runs that have an
// area, and whether others have none.
func (s *Structure) typicalFlexibility(t tier) (mean float64, mixed bool) {
	var flexibility, length float64
	for _, c := range s.levels[t].constraints {
		if c.guessed {
			mixed = true
		} else if t == inextensibleTier {
			flexibility, length = flexibility+c.flexibility, length+s.runs[c.owner].length
		}
	}
	if length == 0 {
		return 1, false
	}
	return flexibility / length, mixed
}

// checkDeterminate refuses forces that depend on what is assumed for a missing area.
func (s *Structure) checkDeterminate(constraints []constraint, forces, others []float64) error {
	largest := max(slices.Max(forces), -slices.Min(forces))
	for i, c := range constraints {
		if c.guessed && math.Abs(forces[i]-others[i]) > 1e-9*largest {
			return refuse(Indeterminate, "member %s has no area A, and shares a load with redundant inextensible members that have one, "+
				"so its axial force has no one answer; give A to all of them or to none", spelling.Quote(s.MemberName(int(s.chain[s.runs[c.owner].first]))))
		}
	}
	return nil
}
