package assemble

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/sparse"
	"github.com/framestab/framestab/internal/spelling"
	"gonum.org/v1/gonum/floats"
)

// checkStands refuses a mechanism. A tiny eigenvalue of K may be one, or only a
// wide spread of stiffnesses; the same frame with all of them alike tells which.
func (s *Structure) checkStands(ctx context.Context) error {
	motion, err := s.freeMotion(ctx)
	if motion != nil {
		return refuse(Mechanism, "the frame is a mechanism: %s; add a support, a brace or a stiffer joint", s.describe(motion))
	}
	return err
}

// freeMotion returns the dofs of a motion that deforms nothing, or nil.
func (s *Structure) freeMotion(ctx context.Context) ([]float64, error) {
	m, k := s.base.matrix, s.evenStiffnesses()
	m.strains = slices.Clone(m.strains)
	if err := m.finish(ctx, k); err != nil {
		return nil, err
	}
	factor := sparse.NewLDL(m.plan)
	if err := m.factorize(ctx, factor, k); err != nil {
		return nil, err
	}
	x, residual := make([]float64, m.N), make([]float64, m.N)
	scatterNoise(x)
	for range 4 {
		factor.SolveTo(x, x)
		floats.Scale(1/floats.Norm(x, 2), x)
	}
	// Round-off in the factor bends the motion a little; these steps straighten it.
	for range 3 {
		energy := 0.0
		for e := range k {
			u := m.strain(e, x)
			energy += k[e].times(u).dot(u)
		}
		if energy < 1e-22 {
			floats.Mul(x, m.scale)
			return s.expand(x, s.base.scale), nil
		}
		m.multiply(residual, x, k)
		factor.SolveTo(residual, residual)
		floats.AddScaled(residual, -floats.Dot(residual, x), x)
		floats.Sub(x, residual)
		floats.Scale(1/floats.Norm(x, 2), x)
	}
	return nil, nil
}

// evenStiffnesses gives every deformation that the frame resists a stiffness of about 1.
func (s *Structure) evenStiffnesses() []stiffness {
	k := make([]stiffness, s.base.elements())
	for e := range s.runs {
		r := &s.runs[e]
		joints := s.outerJoints(&s.base.cells[e])
		present := func(kappa float64) float64 {
			if kappa == 0 || r.kind == layout.Rigid && math.IsInf(kappa, 1) {
				return 0
			}
			return r.length / s.Size
		}
		k[e] = stiffness{1 / (r.length * s.Size), withSprings(element.Stiffness{}, element.Joints{Start: present(joints.Start), End: present(joints.End)})}
	}
	for i, spring := range s.springs {
		if k[len(s.runs)+i].axial = 1; spring.terms[0].dof%3 != 2 {
			k[len(s.runs)+i].axial /= s.Size * s.Size
		}
	}
	return k
}

// describe says which nodes move most in a motion, and how.
func (s *Structure) describe(motion []float64) string {
	const named = 8
	translation := func(node int) float64 { return math.Hypot(motion[3*node], motion[3*node+1]) }
	turn := func(node int) float64 { return math.Abs(motion[3*node+2]) * s.Size }
	var floor float64
	for node := range s.Model.Nodes {
		floor = max(floor, 1e-6*translation(node), 1e-6*turn(node))
	}
	var moving []int
	for node := range s.Model.Nodes {
		if max(translation(node), turn(node)) > floor {
			moving = append(moving, node)
		}
	}
	slices.SortStableFunc(moving, func(a, b int) int {
		return cmp.Compare(math.Floor(translation(b)/floor/100+0.3), math.Floor(translation(a)/floor/100+0.3))
	})
	var phrases []string
	for _, node := range moving[:min(named, len(moving))] {
		var how []string
		switch x, y := math.Abs(motion[3*node]) > floor, math.Abs(motion[3*node+1]) > floor; {
		case x && y:
			how = append(how, "moves along x and y")
		case x:
			how = append(how, "moves along x")
		case y:
			how = append(how, "moves along y")
		}
		if turn(node) > floor {
			how = append(how, "turns")
		}
		phrases = append(phrases, "node "+spelling.Quote(s.Model.Nodes[node].Name)+" "+strings.Join(how, " and "))
	}
	if len(moving) > named {
		phrases = append(phrases, fmt.Sprintf("and %d more nodes move", len(moving)-named))
	}
	return "with nothing to resist it, " + strings.Join(phrases, ", ")
}
