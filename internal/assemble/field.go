package assemble

import (
	"sort"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/parallel"
)

// Field is the exact displacement of every point of the frame, in a mode or a
// static solution. It is safe for concurrent use.
type Field struct {
	state state
	// dofs includes the nodes within runs.
	dofs     []float64
	segments []segmentField
	// solution is nil for a mode.
	solution *Solution
}

type segmentField struct {
	run    int32
	pieces []bentPiece
	// tension is the force that stretches the segment.
	tension element.Curve
}

type bentPiece struct {
	piece
	// start is the deflection of the piece's start, and u its own deformation, behind any joints.
	start float64
	u     element.Natural
}

// Point is the state of a cross-section.
type Point struct {
	// X and Y are its displacement along the global axes.
	X, Y float64
	element.Station
}

// Field returns the mode's shape, at an arbitrary scale.
func (m *Mode) Field() *Field {
	strains := make([]strain, len(m.mesh.cells))
	m.mesh.deform(strains, m.Vector)
	return newField(m.state, m.mesh, m.Vector, strains, nil)
}

// Field returns the solution's displacements.
func (s *Solution) Field() *Field { return newField(s.state, s.state.base, s.x, s.strains, s) }

func newField(st state, m *mesh, x []float64, strains []strain, solution *Solution) *Field {
	f := &Field{state: st, dofs: st.expand(x, m.scale), segments: make([]segmentField, len(st.Segments)), solution: solution}
	// firstCell and firstPiece say where each run's begin.
	firstCell, firstPiece := make([]int, len(st.runs)+1), make([]int, len(st.runs)+1)
	count := 0
	for e, c := range m.cells {
		count += int(c.last-c.first) + 1
		firstCell[c.run+1], firstPiece[c.run+1] = e+1, count
	}
	pieces := make([]bentPiece, count)
	parallel.Blocks(len(st.runs), func(from, to int) {
		for i := from; i < to; i++ {
			own := pieces[firstPiece[i]:firstPiece[i]:firstPiece[i+1]]
			for e := firstCell[i]; e < firstCell[i+1]; e++ {
				own = f.bend(own, &m.cells[e], strains[e].natural())
			}
			f.place(int32(i), own, strains[firstCell[i]].stretch)
		}
	})
	return f
}

// bend appends a cell's pieces with their deformations, and turns the nodes between them.
func (f *Field) bend(pieces []bentPiece, c *cell, u element.Natural) []bentPiece {
	st := &f.state
	if st.runs[c.run].kind != layout.Flexible {
		return append(pieces, bentPiece{piece: st.piece(c, c.first), u: element.Natural{Chord: u.Chord}})
	}
	if joints := st.outerJoints(c); joints != rigidJoints {
		var whole element.Step
		st.condense(&whole, c, c.first, c.last)
		u = joints.Behind(whole, u)
	}
	each := []element.Natural{u}
	if c.last > c.first {
		steps := make(element.Stepped, c.last-c.first+1)
		for i := range steps {
			st.held(&steps[i], st.piece(c, c.first+int32(i)))
		}
		each = steps.Deformations(u)
	}
	for i, u := range each {
		p := st.piece(c, c.first+int32(i))
		if g := &st.Segments[p.segment]; p.to == g.Length && st.inner[g.To] {
			f.dofs[3*g.To+2] = u.Chord + (u.Double-u.Single)/2
		}
		if joints := st.innerJoints(p); joints != rigidJoints {
			span := st.span(p)
			u = joints.Behind(span.Step(), u)
		}
		pieces = append(pieces, bentPiece{piece: p, u: u})
	}
	return pieces
}

// place adds up a run's deformations from its first node, and moves the nodes within it.
func (f *Field) place(index int32, pieces []bentPiece, stretch float64) {
	st := &f.state
	r := &st.runs[index]
	along, across := r.local(f.Node(int(r.from)))
	for first, i := 0, 0; i < len(pieces); i++ {
		p := &pieces[i]
		p.start, across = across, across+p.u.Chord*(p.to-p.from)
		g := &st.Segments[p.segment]
		if p.to < g.Length {
			continue
		}
		segment := segmentField{run: index, pieces: pieces[first : i+1]}
		if stiffness := st.axialStiffness(r); stiffness > 0 {
			if segment.tension[0] = stiffness * stretch; f.solution != nil {
				segment.tension = segment.tension.Plus(-1, st.loads.segment(p.segment).compression)
			}
		}
		f.segments[p.segment], first = segment, i+1
		if st.inner[g.To] {
			along += g.Stretch(segment.tension, g.Length)
			f.dofs[3*g.To], f.dofs[3*g.To+1] = r.global(along, across)
		}
	}
}

// Layout returns the frame that the field belongs to.
func (f *Field) Layout() *layout.Layout { return f.state.Layout }

// Node returns a node's x, y and rz.
func (f *Field) Node(node int) [3]float64 { return [3]float64(f.dofs[3*node:]) }

// Compression returns a segment's.
func (f *Field) Compression(segment int) element.Curve {
	if f.solution != nil {
		return f.solution.Compression[segment]
	}
	return f.state.compression(int32(segment))
}

// Pieces returns the number of stretches that a segment was cut into. None bows in more than one wave.
func (f *Field) Pieces(segment int) int { return len(f.segments[segment].pieces) }

// Along returns the state at any distance along a segment. The function is not
// safe for concurrent use.
func (f *Field) Along(segment int) func(x float64) Point {
	own, g := &f.segments[segment], &f.state.Segments[segment]
	r := &f.state.runs[own.run]
	along, _ := r.local(f.Node(int(g.From)))
	current, shape := -1, func(float64) element.Station { return element.Station{} }
	return func(x float64) Point {
		i := sort.Search(len(own.pieces)-1, func(i int) bool { return x <= own.pieces[i].to })
		if i != current {
			current, shape = i, f.shape(own, &own.pieces[i])
		}
		at := Point{Station: shape(x)}
		at.Deflection += own.pieces[i].start
		at.X, at.Y = r.global(along+g.Stretch(own.tension, x), at.Deflection)
		return at
	}
}

func (f *Field) shape(own *segmentField, p *bentPiece) func(x float64) element.Station {
	span, kind := f.state.span(p.piece), f.state.runs[own.run].kind
	switch {
	case kind == layout.Flexible && f.solution == nil:
		return span.Shape(p.u)
	case kind == layout.Flexible:
		// A very short piece's own end moments differ by too little to give its shear.
		shape, ends := span.Shape(p.u), f.solution.forces[own.run]
		reaction := (ends.chord - 2*ends.double) / f.state.runs[own.run].length
		return func(x float64) element.Station {
			at := shape(x)
			at.Shear = -reaction - span.Load.At(x) - span.Part.P.At(x)*at.Slope
			return at
		}
	case kind == layout.Rigid && f.solution != nil:
		return straightShape(span, p.u.Chord, f.solution.forces[own.run], false)
	}
	return straightShape(span, p.u.Chord, strain{}, true)
}

// Work returns ∫ P v′² over a compressed segment, the work that drives a mode, and 0 for any other.
func (f *Field) Work(segment int) (work float64) {
	// It is the rate at which the energy falls with P.
	const step = 1e-6
	for _, p := range f.segments[segment].pieces {
		span := f.state.span(p.piece)
		if peak, _ := span.Part.P.Peak(p.from, p.to); peak <= 0 {
			continue
		}
		loaded := span.Beam.Stiffness(span.Part)
		span.Part.P = span.Part.P.Plus(-step, span.Part.P)
		eased := span.Beam.Stiffness(span.Part)
		work += (eased.Times(p.u).Dot(p.u) - loaded.Times(p.u).Dot(p.u)) / step
	}
	return max(work, 0)
}

// RunEnds returns the nodes between which a segment runs on in a straight line, with nothing else attached.
func (f *Field) RunEnds(segment int) (from, to int32) {
	r := &f.state.runs[f.segments[segment].run]
	return r.from, r.to
}
