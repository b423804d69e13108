package assemble

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/sparse"
)

// pencil is K(λ) for one combination. It implements [eigen.Problem].
type pencil struct {
	state
	limit Limit
	// meshes holds each generation's; mesh is the last, and has no pole up to reach.
	meshes []*mesh
	mesh   *mesh
	reach  float64
	// own is the factor of a mesh with cuts, and current the one last factorised.
	own, current *sparse.LDL
	// atZero is K(0). other is K(λ) for λ = cached, or K(0) − K(λ) for λ = −cached.
	atZero, other []stiffness
	cached        float64
	strains       []strain
}

func (p *pencil) at(λ float64) state {
	st := p.state
	st.factor = λ
	return st
}

func (p *pencil) use(m *mesh) {
	p.mesh, p.meshes, p.cached = m, append(p.meshes, m), 0
	p.atZero, p.other, p.strains = p.elastic, make([]stiffness, m.elements()), make([]strain, m.elements())
	if m != p.base || p.constant != nil {
		p.factor, p.atZero = 0, make([]stiffness, m.elements())
		p.stiffnesses(m, p.atZero, nil)
	}
}

func (p *pencil) stiffnessAt(λ float64) []stiffness {
	if λ == 0 {
		return p.atZero
	}
	if λ != p.cached {
		p.factor, p.cached = λ, λ
		p.stiffnesses(p.mesh, p.other, nil)
	}
	return p.other
}

func (p *pencil) Size() int { return p.mesh.size() }

func (p *pencil) Factorize(ctx context.Context, λ float64) (int, error) {
	if p.current = p.own; p.mesh == p.base {
		p.current = p.scratch()
	}
	return p.factorize(ctx, p.current, p.mesh, p.stiffnessAt(λ))
}

func (p *pencil) Solve(x, b []float64) { p.current.SolveTo(x, b) }

func (p *pencil) Multiply(y, x []float64, λ float64) { p.mesh.multiply(y, x, p.stiffnessAt(λ)) }

func (p *pencil) Soften(y, x []float64, λ float64) {
	if p.cached != -λ {
		k := p.stiffnessAt(λ)
		for e := range k {
			a, b := &p.atZero[e], &k[e]
			k[e] = stiffness{Stiffness: element.Stiffness{
				Chord: a.Chord - b.Chord, Single: a.Single - b.Single, Double: a.Double - b.Double,
				ChordSingle: a.ChordSingle - b.ChordSingle, ChordDouble: a.ChordDouble - b.ChordDouble, SingleDouble: a.SingleDouble - b.SingleDouble,
			}}
		}
		p.cached = -λ
	}
	p.mesh.multiply(y, x, p.other)
}

// Energy is summed cell by cell from the natural deformations, so that a stiff
// member's rigid motion adds no round-off.
func (p *pencil) Energy(x []float64) func(λ float64) float64 {
	p.mesh.deform(p.strains, x)
	return p.energy
}

func (p *pencil) energy(λ float64) float64 {
	k := p.stiffnessAt(λ)
	sum := 0.0
	for e, u := range p.strains {
		if k[e].Count > 0 {
			return math.Inf(-1)
		}
		sum += k[e].times(u).dot(u)
	}
	return sum
}
