package assemble

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/parallel"
	"github.com/framestab/framestab/internal/sparse"
	"gonum.org/v1/gonum/floats"
)

// strain holds an element's stretch and its [element.Natural] deformations, or
// the forces that do work on them. A spring has only the stretch.
type strain struct {
	stretch, chord, single, double float64
}

func (u strain) natural() element.Natural {
	return element.Natural{Chord: u.chord, Single: u.single, Double: u.double}
}

func (u strain) plus(scale float64, v strain) strain {
	return strain{u.stretch + scale*v.stretch, u.chord + scale*v.chord, u.single + scale*v.single, u.double + scale*v.double}
}

func (u strain) dot(v strain) float64 {
	return u.stretch*v.stretch + u.chord*v.chord + u.single*v.single + u.double*v.double
}

// stiffness gives an element's forces from its strain.
type stiffness struct {
	axial float64
	element.Stiffness
}

func (k *stiffness) times(u strain) strain {
	// This is element.Stiffness.Times, spelt out so that the compiler inlines it.
	return strain{
		k.axial * u.stretch,
		k.Chord*u.chord + k.ChordSingle*u.single + k.ChordDouble*u.double,
		k.ChordSingle*u.chord + k.Single*u.single + k.SingleDouble*u.double,
		k.ChordDouble*u.chord + k.SingleDouble*u.single + k.Double*u.double,
	}
}

// matrix is the B of a sum Σ BᵀkB over elements, which is never formed.
type matrix struct {
	sparse.Pattern
	// strains holds, beside Vars, the element's strain for a unit of that unknown.
	strains []strain
	// scale is the true size of a unit of each unknown.
	scale []float64
	plan  *sparse.Plan
}

func (m *matrix) size() int     { return m.N }
func (m *matrix) elements() int { return len(m.Start) - 1 }

func (m *matrix) element(e int) ([]int32, []strain) {
	from, to := m.Start[e], m.Start[e+1]
	return m.Vars[from:to], m.strains[from:to]
}

// finish scales the unknowns so that k gives a unit diagonal, which makes every
// later threshold independent of the units, and orders them.
func (m *matrix) finish(ctx context.Context, k []stiffness) (err error) {
	m.scale = m.diagonal(k)
	for i, d := range m.scale {
		if m.scale[i] = 1; d > 0 {
			m.scale[i] = 1 / math.Sqrt(d)
		}
	}
	for i, v := range m.Vars {
		m.strains[i] = strain{}.plus(m.scale[v], m.strains[i])
	}
	m.plan, err = sparse.Analyze(ctx, m.Pattern)
	return err
}

// diagonal leaves out the coupling of an element's strains. Where that cancels
// most of an entry, K is then seen to be as ill-conditioned as it is.
func (m *matrix) diagonal(k []stiffness) []float64 {
	d := make([]float64, m.N)
	for e := range k {
		vars, strains := m.element(e)
		for i, v := range vars {
			u := &strains[i]
			d[v] += k[e].axial*u.stretch*u.stretch + k[e].Chord*u.chord*u.chord + k[e].Single*u.single*u.single + k[e].Double*u.double*u.double
		}
	}
	return d
}

// weighted implements [sparse.Elements].
type weighted struct {
	*matrix
	k []stiffness
}

func (w *weighted) Matrix(e int, dst []float64) {
	_, strains := w.element(e)
	for i, u := range strains {
		f, row := w.k[e].times(u), dst[:i+1]
		for j := range row {
			row[j] = f.dot(strains[j])
		}
		dst = dst[i+1:]
	}
}

func (m *matrix) factorize(ctx context.Context, factor *sparse.LDL, k []stiffness) error {
	return outOfRange(factor.Factorize(ctx, &weighted{m, k}))
}

// strain returns one element's, under the displacements x.
func (m *matrix) strain(e int, x []float64) (u strain) {
	vars, strains := m.element(e)
	for i, v := range vars {
		u = u.plus(x[v], strains[i])
	}
	return u
}

// deform sets u to every element's strain.
func (m *matrix) deform(u []strain, x []float64) {
	parallel.Blocks(len(u), func(from, to int) {
		for e := from; e < to; e++ {
			u[e] = m.strain(e, x)
		}
	})
}

// scatter adds one element's forces to y.
func (m *matrix) scatter(y []float64, e int, f strain) {
	vars, strains := m.element(e)
	for i, v := range vars {
		y[v] += f.dot(strains[i])
	}
}

func (m *matrix) multiply(y, x []float64, k []stiffness) {
	clear(y)
	for e := range k {
		vars, strains := m.element(e)
		strains = strains[:len(vars)]
		var u strain
		for i, v := range vars {
			u = u.plus(x[v], strains[i])
		}
		f := k[e].times(u)
		for i, v := range vars {
			y[v] += f.dot(strains[i])
		}
	}
}

// equilibrate returns the displacements and the strains under the forces f. Each
// refinement is added to the strains themselves, so that the force in a stiff
// element is not the difference of two large displacements.
func (m *matrix) equilibrate(factor *sparse.LDL, k []stiffness, f []float64) (x []float64, u []strain, settled bool) {
	space := make([]float64, 3*m.N)
	x, residual, step := space[:m.N:m.N], space[m.N:2*m.N], space[2*m.N:]
	u = make([]strain, len(k))
	copy(residual, f)
	var first, last float64
	for pass := range 40 {
		factor.SolveTo(step, residual)
		work := math.Abs(floats.Dot(step, residual))
		if pass == 0 {
			first = work
		} else if !(work < last/2) {
			return x, u, last <= 1e-20*first
		}
		floats.Add(x, step)
		copy(residual, f)
		for e := range u {
			u[e] = u[e].plus(1, m.strain(e, step))
			m.scatter(residual, e, strain{}.plus(-1, k[e].times(u[e])))
		}
		// The energy of what is left shrinks again as it did in this pass.
		if work == 0 || pass > 0 && work/last*work <= 1e-28*first {
			return x, u, true
		}
		last = work
	}
	return x, u, false
}
