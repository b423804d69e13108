package sparse

import (
	"context"
	"iter"
)

// denseLimit is the number of unknowns up to which one dense front costs less
// than ordering them.
const denseLimit = 40

// Plan is the symbolic factorisation of a pattern. It never changes, and
// goroutines may share it.
type Plan struct {
	fronts   []front // in postorder
	unknowns lists   // by front: its pivots
	inParent lists   // by front: the parent's row for each row of its tail
	elements lists   // by front: those that are assembled into it
	rows     lists   // by element: its front's row for each of its unknowns

	entries, vectorSize                         int
	mostStrips, mostPivotStrips, largestElement int
}

// front is a dense matrix in which some unknowns are eliminated together.
type front struct {
	shape
	parent         int32
	first          int32 // the subtree is the fronts from first to this one
	factor, vector int   // offsets into an LDL's storage
}

// Analyze orders the unknowns to limit fill and plans the factorisation. It
// fails if the pattern is malformed or ctx ends. The plan keeps no reference
// to the pattern.
func Analyze(ctx context.Context, p Pattern) (*Plan, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	if p.N <= denseLimit {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		return densePlan(&p), nil
	}
	g := newGraph(&p)
	order, err := dissect(ctx, g, p.X, p.Y)
	if err != nil {
		return nil, err
	}
	tree := newEliminationTree(g, order)
	tree.amalgamate()
	fronts, frontOf := tree.fronts()
	vertices := groupBy(frontOf, len(fronts))
	for i, node := range vertices.items {
		vertices.items[i] = order[node]
	}
	plan := &Plan{fronts: fronts}
	plan.listPivots(g, vertices)
	plan.mapRows(&p, g, vertices, plan.assignElements(&p, g, vertices))
	plan.measure()
	return plan, nil
}

// Entries returns the number of values that the factor stores.
func (p *Plan) Entries() int { return p.entries }

// Flops returns the additions and multiplications in one factorisation.
func (p *Plan) Flops() float64 {
	var flops float64
	for i := range p.fronts {
		flops += p.fronts[i].flops()
	}
	return flops
}

func (p *Plan) root() int32 { return int32(len(p.fronts) - 1) }

// children yields the children of front s, last first.
func (p *Plan) children(s int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for c := s - 1; c >= p.fronts[s].first && yield(c); {
			c = p.fronts[c].first - 1
		}
	}
}

// densePlan makes one front of all the unknowns. A sweep plans a small frame at
// every point, so the lists share one allocation.
func densePlan(p *Pattern) *Plan {
	free := make([]int32, 6+p.N+2*len(p.Start)+len(p.Vars))
	keep := func(values ...int32) []int32 { return append(carve(&free, len(values))[:0], values...) }
	unknowns, elements := carve(&free, p.N), carve(&free, p.elementCount())[:0]
	for u := range unknowns {
		unknowns[u] = int32(u)
	}
	for e := range int32(p.elementCount()) {
		if len(p.unknownsOf(e)) > 0 {
			elements = append(elements, e)
		}
	}
	plan := &Plan{
		fronts:   []front{{shape: shape{pivots: int32(p.N)}, parent: none}},
		unknowns: lists{keep(0, int32(p.N)), unknowns},
		inParent: lists{keep(0, 0), nil},
		elements: lists{keep(0, int32(len(elements))), elements},
		rows:     lists{keep(p.Start...), keep(p.Vars...)},
	}
	plan.measure()
	return plan
}

// measure lays out the numeric storage.
func (p *Plan) measure() {
	for i := range p.fronts {
		f := &p.fronts[i]
		f.factor, f.vector = p.entries, p.vectorSize
		p.entries += f.factorSize()
		p.vectorSize += lanes * f.strips()
		p.mostStrips = max(p.mostStrips, f.strips())
		p.mostPivotStrips = max(p.mostPivotStrips, f.pivotStrips())
	}
	for e := range p.rows.len() {
		p.largestElement = max(p.largestElement, len(p.rows.at(int32(e))))
	}
}
