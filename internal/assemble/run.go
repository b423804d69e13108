package assemble

import (
	"math"

	"github.com/framestab/framestab/internal/layout"
)

// run is a stepped member: segments end to end in one line, whose inner nodes
// nothing else touches. Those nodes are condensed out. A bar or a rigid segment
// is a run of its own.
type run struct {
	// first and last are positions in the chain; from and to are nodes.
	first, last, from, to int32
	kind                  layout.Kind
	length, cos, sin      float64
	// flexibility is ∫ dx/EA over the segments that have an area.
	flexibility float64
}

// findRuns chains the segments, whichever members they belong to.
func (s *Structure) findRuns() {
	type meeting struct{ ends, arrives, leaves int32 }
	at := make([]meeting, len(s.Model.Nodes))
	for i := range s.Segments {
		from, to := &at[s.Segments[i].From], &at[s.Segments[i].To]
		from.ends, from.leaves = from.ends+1, int32(i)+1
		to.ends, to.arrives = to.ends+1, int32(i)+1
	}
	for i, node := range s.Supported {
		if support := &s.Model.Supports[i]; support.X+support.Y+support.RZ > 0 {
			at[node].leaves = 0
		}
	}
	for _, nodes := range s.Linked {
		at[nodes[0]].leaves, at[nodes[1]].leaves = 0, 0
	}
	s.inner = make([]bool, len(at))
	inner := 0
	for node, m := range at {
		if m.ends == 2 && m.arrives > 0 && m.leaves > 0 && s.continues(&s.Segments[m.arrives-1], &s.Segments[m.leaves-1]) {
			s.inner[node] = true
			inner++
		}
	}
	s.chain, s.runs = make([]int32, 0, len(s.Segments)), make([]run, 0, len(s.Segments)-inner)
	for i := range s.Segments {
		if s.inner[s.Segments[i].From] {
			continue
		}
		first := len(s.chain)
		s.chain = append(s.chain, int32(i))
		for node := s.Segments[i].To; s.inner[node]; node = s.Segments[at[node].leaves-1].To {
			s.chain = append(s.chain, at[node].leaves-1)
		}
		s.addRuns(first)
	}
	// Only now, or the node at which a bent chain was broken would start it again.
	for i := range s.runs {
		s.inner[s.runs[i].to] = false
	}
}

// maxBend is the angle within which all of a run's segments lie.
const maxBend = 1e-9

// continues reports whether b follows a in line, as far as round-off in their coordinates can tell.
func (s *Structure) continues(a, b *layout.Segment) bool {
	if a.Kind != layout.Flexible || b.Kind != layout.Flexible || nearlyPinned(a, a.Joints.End, a.Length) || nearlyPinned(b, b.Joints.Start, 0) {
		return false
	}
	// Such a pair's shares of a load between them may be indeterminate, which only the whole frame can tell.
	if s.Model.Analysis.AxialRigid && (a.Flexibility == 0) != (b.Flexibility == 0) {
		return false
	}
	node := &s.Model.Nodes[a.To]
	reach := math.Abs(node.X) + math.Abs(node.Y) + a.Length + b.Length
	return layout.InLine(a, b, min(maxBend, 2e-15*reach/min(a.Length, b.Length)))
}

// nearlyPinned reports whether the joint at x is so soft that condensing its node
// would lose digits, unseen by the bounds.
func nearlyPinned(g *layout.Segment, kappa, x float64) bool {
	return !math.IsInf(kappa, 1) && kappa*g.Length <= 1e-5*g.Beam.Rigidity(x).EI
}

// addRuns makes a run of the chain's end, or several where slight bends add up.
func (s *Structure) addRuns(first int) {
	for first < len(s.chain) {
		head := s.segment(int32(first))
		r := run{first: int32(first), from: head.From, kind: head.Kind, cos: head.Cos, sin: head.Sin}
		for ; first < len(s.chain) && layout.InLine(head, s.segment(int32(first)), maxBend); first++ {
			g := s.segment(int32(first))
			r.last, r.to, r.length, r.flexibility = int32(first), g.To, r.length+g.Length, r.flexibility+g.Flexibility
		}
		if r.last > r.first {
			_, r.cos, r.sin = s.Line(r.from, r.to)
		}
		s.runs = append(s.runs, r)
	}
}

// segment returns the one at a position in the chain.
func (s *Structure) segment(position int32) *layout.Segment { return &s.Segments[s.chain[position]] }

// axialStiffness returns EA/L, or 0 for a run whose length is constrained.
func (s *Structure) axialStiffness(r *run) float64 {
	if r.flexibility == 0 || s.Model.Analysis.AxialRigid {
		return 0
	}
	return 1 / r.flexibility
}

// dofs returns the directions of the run's first node, and then of its last.
func (r *run) dofs() [6]int32 {
	a, b := 3*r.from, 3*r.to
	return [6]int32{a, a + 1, a + 2, b, b + 1, b + 2}
}

// strains returns the run's deformations for a unit of each of its dofs.
func (r *run) strains() [6]strain {
	c, s := r.cos/r.length, r.sin/r.length
	return [6]strain{
		{-r.cos, s, 0, -2 * s}, {-r.sin, -c, 0, 2 * c}, {0, 0, 1, 1},
		{r.cos, -s, 0, 2 * s}, {r.sin, c, 0, -2 * c}, {0, 0, -1, 1},
	}
}

// local returns a vector's components along the run and towards its left.
func (r *run) local(v [3]float64) (along, across float64) {
	return v[0]*r.cos + v[1]*r.sin, v[1]*r.cos - v[0]*r.sin
}

func (r *run) global(along, across float64) (x, y float64) {
	return along*r.cos - across*r.sin, along*r.sin + across*r.cos
}
