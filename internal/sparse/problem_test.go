package sparse

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

// problem is a pattern with its element matrices.
type problem struct {
	Pattern
	matrices [][]float64
	random   *rand.Rand
}

func newProblem(seed uint64) *problem {
	return &problem{Pattern: Pattern{Start: []int32{0}}, random: rand.New(rand.NewPCG(seed, 1))}
}

func (p *problem) Matrix(e int, dst []float64) { copy(dst, p.matrices[e]) }

// node adds unknowns at a place and returns them.
func (p *problem) node(x, y float64, count int) (unknowns []int32) {
	for range count {
		unknowns = append(unknowns, int32(p.N))
		p.N, p.X, p.Y = p.N+1, append(p.X, x), append(p.Y, y)
	}
	return unknowns
}

func (p *problem) add(matrix []float64, unknowns ...int32) {
	p.Vars = append(p.Vars, unknowns...)
	p.Start = append(p.Start, int32(len(p.Vars)))
	p.matrices = append(p.matrices, matrix)
}

// join adds a random positive definite element on the given nodes.
func (p *problem) join(nodes ...[]int32) {
	var unknowns []int32
	for _, node := range nodes {
		unknowns = append(unknowns, node...)
	}
	n := len(unknowns)
	matrix := make([]float64, n*(n+1)/2)
	mode := make([]float64, n)
	for range min(n, 3) {
		for i := range mode {
			mode[i] = p.random.NormFloat64()
			for j, other := range mode[:i+1] {
				matrix[i*(i+1)/2+j] += mode[i] * other
			}
			matrix[i*(i+3)/2] += 0.01
		}
	}
	p.add(matrix, unknowns...)
}

// each visits every element's lower triangle.
func (p *problem) each(visit func(i, j int32, value *float64)) {
	for e, matrix := range p.matrices {
		unknowns := p.unknownsOf(int32(e))
		for i, u := range unknowns {
			for j, v := range unknowns[:i+1] {
				visit(u, v, &matrix[i*(i+1)/2+j])
			}
		}
	}
}

// normalize scales the diagonal to 1.
func (p *problem) normalize() *problem {
	diagonal := make([]float64, p.N)
	p.each(func(i, j int32, value *float64) {
		if i == j {
			diagonal[i] += *value
		}
	})
	p.each(func(i, j int32, value *float64) { *value /= math.Sqrt(diagonal[i] * diagonal[j]) })
	return p
}

// shift subtracts from the diagonal, wherever an element has an entry on it.
func (p *problem) shift(by float64) *problem {
	done := make([]bool, p.N)
	p.each(func(i, j int32, value *float64) {
		if i == j && !done[i] {
			*value, done[i] = *value-by, true
		}
	})
	return p
}

func (p *problem) vector() []float64 {
	b := make([]float64, p.N)
	for i := range b {
		b[i] = p.random.NormFloat64()
	}
	return b
}

func (p *problem) dense() *mat.SymDense {
	a := mat.NewSymDense(p.N, nil)
	p.each(func(i, j int32, value *float64) { a.SetSym(int(i), int(j), a.At(int(i), int(j))+*value) })
	return a
}

func (p *problem) eigenvalues(t testing.TB) []float64 {
	var eigen mat.EigenSym
	if !eigen.Factorize(p.dense(), false) {
		t.Fatal("the dense eigenvalues did not converge")
	}
	return eigen.Values(nil)
}

func (p *problem) analyze(t testing.TB) *Plan {
	t.Helper()
	plan, err := Analyze(t.Context(), p.Pattern)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func (p *problem) newLDL(t testing.TB) *LDL {
	t.Helper()
	return p.factorize(t, NewLDL(p.analyze(t)))
}

func (p *problem) factorize(t testing.TB, f *LDL) *LDL {
	t.Helper()
	if err := f.Factorize(t.Context(), p); err != nil {
		t.Fatal(err)
	}
	return f
}

// gridFrame has three unknowns at each node of a slightly irregular grid with a
// fixed base.
func gridFrame(storeys, bays int) *problem {
	p := newProblem(1)
	floor := make([][]int32, bays+1)
	for i := range storeys {
		for j, under := range floor {
			noise := 0.01 * p.random.Float64()
			floor[j] = p.node(6*float64(j)+0.4*math.Sin(1.7*float64(j))+noise, 3.5*float64(i)-noise, 3)
			p.join(under, floor[j])
			if j > 0 {
				p.join(floor[j-1], floor[j])
			}
		}
	}
	return p.normalize()
}

// swayFrame is a grid of inextensible members: each node turns, and each storey
// sways as a whole.
func swayFrame(storeys, bays int) *problem {
	p := newProblem(2)
	floor := make([][]int32, bays+1)
	var swayUnder []int32
	for i := range storeys {
		sway := p.node(0, float64(i), 1)
		for j, under := range floor {
			floor[j] = p.node(float64(j), float64(i), 1)
			p.join(swayUnder, under, sway, floor[j])
			if j > 0 {
				p.join(floor[j-1], floor[j])
			}
		}
		swayUnder = sway
	}
	return p.normalize()
}

// tangle has random nodes and elements, among them empty ones, large ones and
// links between far nodes. It may be disconnected.
func tangle(seed uint64, count int) *problem {
	p := newProblem(seed)
	nodes := make([][]int32, count)
	for i := range nodes {
		nodes[i] = p.node(float64(i/8)*float64(seed%3), float64(i%8)*float64(seed%2), 1+p.random.IntN(3))
		p.join(nodes[i])
	}
	for range count + p.random.IntN(count) {
		size, reach := p.random.IntN(4), 10
		if p.random.IntN(40) == 0 {
			size, reach = p.random.IntN(12), count
		}
		from := p.random.IntN(count)
		near := nodes[from:min(from+reach, count)]
		var chosen [][]int32
		for _, i := range p.random.Perm(len(near))[:min(size, len(near))] {
			chosen = append(chosen, near[i][p.random.IntN(8)/7:])
		}
		p.join(chosen...)
	}
	return p.normalize()
}

// fan joins one node to all the others, which lie on a circle about it.
func fan(spokes int) *problem {
	p := newProblem(3)
	hub := p.node(0, 0, 3)
	for i := range spokes {
		p.join(hub, p.node(math.Cos(float64(i)), math.Sin(float64(i)), 2))
	}
	return p.normalize()
}

// clique has one element on all of its nodes.
func clique(count int) *problem {
	p := newProblem(4)
	nodes := make([][]int32, count)
	for i := range nodes {
		nodes[i] = p.node(float64(i), 0, 3)
		p.join(nodes[i])
	}
	p.join(nodes...)
	return p.normalize()
}

// springChain is a line of equal springs. With held ends its eigenvalues are
// 1 − cos(kπ/(n+1)); with free ends it is exactly singular.
func springChain(n int, held bool) *problem {
	p := newProblem(5)
	for i := range int32(n) {
		p.node(float64(i), 0, 1)
		if i > 0 {
			p.add([]float64{0.5, -0.5, 0.5}, i-1, i)
		}
	}
	if held {
		p.add([]float64{0.5}, 0)
		p.add([]float64{0.5}, int32(n-1))
	}
	return p
}
