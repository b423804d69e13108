package assemble

import (
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/parallel"
)

// Compression holds each segment's, along its length. Nil is none anywhere.
type Compression []element.Curve

// Of returns one segment's.
func (c Compression) Of(segment int32) element.Curve {
	if c == nil {
		return element.Curve{}
	}
	return c[segment]
}

// state is the structure under given axial forces and, for a static solution, loads.
type state struct {
	*Structure
	// The compression is constant + factor·scaled.
	constant, scaled Compression
	factor           float64
	inelastic        bool
	// margin raises every compression by that share, of itself or of what is left to its limit.
	margin float64
	loads  *runLoads
	// slopes holds the initial slope of each imperfect segment.
	slopes []func(x float64) float64
}

func (st *state) compression(segment int32) (p element.Curve) {
	st.compress(&p, segment)
	return p
}

// compress sets p, which is zero, to a segment's compression.
func (st *state) compress(p *element.Curve, segment int32) {
	if st.constant != nil {
		*p = st.constant[segment]
	}
	if st.scaled != nil {
		for i, value := range &st.scaled[segment] {
			p[i] += st.factor * value
		}
	}
	if st.margin > 0 {
		g := &st.Segments[segment]
		if peak, _ := p.Peak(0, g.Length); peak > 0 {
			room, _ := st.limitOf(g, element.Curve{}, *p)
			*p = p.Plus(st.margin*min(1, room-1), *p)
		}
	}
}

// Tau returns the ratio of tangent to elastic stiffness at a share of the squash
// load (AISC 360-22, C2.3).
func Tau(share float64) float64 {
	if share <= 0.5 {
		return 1
	}
	return 4 * share * (1 - share)
}

// beam returns a segment's mechanics, with its tangent stiffness if the state is inelastic.
func (st *state) beam(g *layout.Segment, p element.Curve) element.Beam {
	switch {
	case g.Kind != layout.Flexible:
		return straight{}
	case !st.inelastic || !g.Yields():
		return g.Beam
	}
	tangent := func(x float64) element.Rigidity {
		rigidity := g.Beam.Rigidity(x)
		rigidity.EI *= Tau(p.At(x) / g.SquashLoad(x))
		return rigidity
	}
	if g.Uniform && p.Constant() {
		return element.Prismatic(tangent(0))
	}
	return element.Profile(tangent)
}

func (st *state) span(p piece) element.Span {
	compression := st.compression(p.segment)
	span := element.Span{
		Beam: st.beam(&st.Segments[p.segment], compression),
		Part: element.Part{From: p.from, To: p.to, P: compression, Theory: st.Model.Analysis.Shear},
	}
	if st.loads != nil {
		span.Load.T = st.loads.segment(p.segment).shear
	}
	if st.slopes != nil && st.slopes[p.segment] != nil && compression != (element.Curve{}) {
		slope, p := st.slopes[p.segment], compression
		span.Load.Extra = func(x float64) float64 { return p.At(x) * slope(x) }
	}
	return span
}

// held sets step to a piece as the nodes within its run feel it.
func (st *state) held(step *element.Step, p piece) {
	if st.loads == nil {
		step.Length = p.to - p.from
		st.bareStiffness(&step.Stiffness, p)
	} else {
		span := st.span(p)
		*step = span.Step()
	}
	if joints := st.innerJoints(p); joints != rigidJoints {
		*step = joints.Hold(*step)
	}
	if st.loads != nil {
		couple := st.loads.segment(p.segment).couple
		step.Work.Chord, step.Work.Single, step.Work.Double = step.Work.Chord+couple, step.Work.Single-couple/2, step.Work.Double+couple/2
	}
}

// bareStiffness sets k to that of a piece's span. The search spends much of its
// time here, and building the span would double it.
func (st *state) bareStiffness(k *element.Stiffness, p piece) {
	g := &st.Segments[p.segment]
	part := element.Part{From: p.from, To: p.to, Theory: st.Model.Analysis.Shear}
	if st.compress(&part.P, p.segment); st.inelastic || g.Kind != layout.Flexible {
		*k = st.beam(g, part.P).Stiffness(part)
	} else {
		*k = g.Beam.Stiffness(part)
	}
}

// condense joins a cell's pieces from one position in the chain to another.
func (st *state) condense(step *element.Step, c *cell, first, last int32) {
	if first == last {
		st.held(step, st.piece(c, first))
		return
	}
	var halves [2]element.Step
	middle := first + (last-first)/2
	st.condense(&halves[0], c, first, middle)
	st.condense(&halves[1], c, middle+1, last)
	*step = element.Stepped(halves[:]).Condense()
}

// step returns a cell as its ends feel it.
func (st *state) step(c *cell) (step element.Step) {
	st.condense(&step, c, c.first, c.last)
	switch joints := st.outerJoints(c); {
	case st.runs[c.run].kind != layout.Flexible:
		step.Stiffness = withSprings(step.Stiffness, joints)
	case joints != rigidJoints && !outOfTheory(&step.Stiffness):
		step = joints.Hold(step)
	}
	return step
}

// outOfTheory reports whether a flexible cell is past the load at which its theory ends.
func outOfTheory(k *element.Stiffness) bool {
	return k.Single == 0 && k.Double == 0 || math.IsNaN(k.Chord)
}

// stiffnesses sets k for every element and, unless it is nil, work for every cell.
func (st *state) stiffnesses(m *mesh, k []stiffness, work []element.Natural) {
	parallel.Blocks(len(m.cells), func(from, to int) {
		for e := from; e < to; e++ {
			c := &m.cells[e]
			k[e].axial = st.axialStiffness(&st.runs[c.run])
			// Most cells of a large frame need neither condensing nor joints.
			if g := st.segment(c.first); work == nil && c.first == c.last && g.Kind == layout.Flexible && g.Joints == rigidJoints {
				st.bareStiffness(&k[e].Stiffness, piece{st.chain[c.first], c.from, c.to})
				continue
			}
			step := st.step(c)
			if k[e].Stiffness = step.Stiffness; work != nil {
				work[e] = step.Work
			}
		}
	})
	for i, spring := range st.springs {
		k[len(m.cells)+i] = stiffness{axial: spring.stiffness}
	}
}
