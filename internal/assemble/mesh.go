package assemble

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
)

// cell is a run, or the stretch of one between two cuts. Cells are exact at any
// length; a run is cut only to move the poles of its stiffness out of the way.
type cell struct {
	run int32
	// first and last are positions in the chain; from and to lie in those two segments.
	first, last int32
	from, to    float64
}

// piece is the part of one segment that lies in a cell.
type piece struct {
	segment  int32
	from, to float64
}

func (s *Structure) wholeCell(index int32) cell {
	r := &s.runs[index]
	return cell{run: index, first: r.first, last: r.last, to: s.segment(r.last).Length}
}

func (s *Structure) piece(c *cell, position int32) piece {
	p := piece{segment: s.chain[position], to: c.to}
	if position == c.first {
		p.from = c.from
	}
	if position != c.last {
		p.to = s.Segments[p.segment].Length
	}
	return p
}

func (s *Structure) cellLength(c *cell) (length float64) {
	for i := c.first; i <= c.last; i++ {
		p := s.piece(c, i)
		length += p.to - p.from
	}
	return length
}

func (s *Structure) startsRun(c *cell) bool { return c.first == s.runs[c.run].first && c.from == 0 }

func (s *Structure) endsRun(c *cell) bool {
	return c.last == s.runs[c.run].last && c.to == s.segment(c.last).Length
}

var rigidJoints = element.Joints{Start: math.Inf(1), End: math.Inf(1)}

// outerJoints returns those at the ends of the run, where the cell has them. They
// are applied last, which leaves a pinned end with exactly no stiffness.
func (s *Structure) outerJoints(c *cell) element.Joints {
	joints := rigidJoints
	if s.startsRun(c) {
		joints.Start = s.segment(c.first).Joints.Start
	}
	if s.endsRun(c) {
		joints.End = s.segment(c.last).Joints.End
	}
	return joints
}

// innerJoints returns those of a piece that lie within its run.
func (s *Structure) innerJoints(p piece) element.Joints {
	g, joints := &s.Segments[p.segment], rigidJoints
	if p.from == 0 && s.inner[g.From] {
		joints.Start = g.Joints.Start
	}
	if p.to == g.Length && s.inner[g.To] {
		joints.End = g.Joints.End
	}
	return joints
}

// mesh is a choice of cells, run by run. Its elements are the cells and then the
// springs; its unknowns are the free dofs, and then each cut's deflection and
// rotation. Those are measured from the run's chord, so that its rigid motion bends no cell.
type mesh struct {
	matrix
	cells []cell
}

// newMesh returns a mesh and its elastic stiffnesses.
func (s *Structure) newMesh(ctx context.Context, cells []cell) (*mesh, []stiffness, error) {
	m := &mesh{cells: cells}
	m.N = len(s.unknowns) + 2*(len(cells)-len(s.runs))
	m.Start = make([]int32, 1, len(cells)+len(s.springs)+1)
	room := 6*len(cells) + 2*len(s.springs)
	m.Vars, m.strains = make([]int32, 0, room), make([]strain, 0, room)
	places := make([]float64, 2*m.N)
	m.X, m.Y = places[:0:m.N], places[m.N:m.N]
	for _, dof := range s.unknowns {
		node, _ := s.node(dof)
		m.X, m.Y = append(m.X, s.Model.Nodes[node].X), append(m.Y, s.Model.Nodes[node].Y)
	}
	entries := 0
	for i := range cells {
		s.addCell(m, &cells[i])
		n := int(m.Start[i+1] - m.Start[i])
		if entries += n * n; entries > 20*maxTerms {
			return nil, nil, errEntangled()
		}
	}
	for _, spring := range s.springs {
		for _, t := range spring.terms {
			s.add(t.dof, t.coef, strain{stretch: 1})
		}
		s.closeElement(m)
	}
	k := make([]stiffness, m.elements())
	(&state{Structure: s}).stiffnesses(m, k, nil)
	return m, k, m.finish(ctx, k)
}

func (s *Structure) addCell(m *mesh, c *cell) {
	r, joints := &s.runs[c.run], s.outerJoints(c)
	starts, ends := s.startsRun(c), s.endsRun(c)
	// turns is 1 at an end whose node's rotation bends this cell.
	turns := func(here bool, joint float64) float64 {
		if !here || joint == 0 || r.kind == layout.Rigid && math.IsInf(joint, 1) {
			return 0
		}
		return 1
	}
	start, end, stretches := turns(starts, joints.Start), turns(ends, joints.End), starts && s.axialStiffness(r) > 0
	strains := r.strains()
	for i, dof := range r.dofs() {
		whole := strains[i]
		atStart, atEnd := start*(whole.double+whole.single)/2, end*(whole.double-whole.single)/2
		u := strain{chord: whole.chord, single: atStart - atEnd, double: atStart + atEnd}
		if stretches {
			u.stretch = whole.stretch
		}
		s.add(dof, 1, u)
	}
	cut := func(unknown int, side float64) {
		chord := side / s.cellLength(c)
		m.Vars = append(m.Vars, int32(unknown), int32(unknown+1))
		m.strains = append(m.strains, strain{chord: chord, double: -2 * chord}, strain{single: -side, double: 1})
	}
	if !starts {
		cut(len(m.X)-2, -1)
	}
	if !ends {
		cut(len(m.X), 1)
		g := s.segment(c.last)
		node := &s.Model.Nodes[g.From]
		x, y := node.X+c.to*g.Cos, node.Y+c.to*g.Sin
		m.X, m.Y = append(m.X, x, x), append(m.Y, y, y)
	}
	s.closeElement(m)
}

// closeElement ends an element with the strains gathered on the free dofs.
func (s *Structure) closeElement(m *mesh) {
	dofs, strains := s.sum.collect()
	for _, dof := range dofs {
		m.Vars = append(m.Vars, s.slot[dof])
	}
	m.strains = append(m.strains, strains...)
	m.Start = append(m.Start, int32(len(m.Vars)))
}
