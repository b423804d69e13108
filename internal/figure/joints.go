package figure

import (
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
	"github.com/framestab/framestab/internal/figure/chart"
)

const hingeRadius, coilRadius = 2.3, 4.4

// joint is a hinge or a semirigid joint, and the place for its symbol.
type joint struct {
	segment   int
	node      int32
	t         float64
	stiffness float64
}

// joints lists those that have room to be drawn. One sits on its node where it
// plainly parts the segments there, and otherwise a little way into the segment that it holds.
func (s *scene) joints() []joint {
	var joints []joint
	onNode := map[int32]bool{}
	for segment := range s.Segments {
		g := &s.Segments[segment]
		for _, j := range [...]joint{{segment, g.From, 0, g.Joints.Start}, {segment, g.To, 1, g.Joints.End}} {
			length := g.Length * s.scale
			switch {
			case held(j.stiffness):
			case s.dense() || length < 5*s.symbolSize:
				s.note("Hinges and semirigid joints are left out where they have no room.")
			case s.partsNode(j):
				if !onNode[j.node] {
					joints, onNode[j.node] = append(joints, j), true
				}
			default:
				inset := s.weights.heaviest/2 + 1.3*j.radius()*s.symbolSize
				j.t += (1 - 2*j.t) * min(inset/length, 0.4)
				joints = append(joints, j)
			}
		}
	}
	return joints
}

func (j joint) radius() float64 {
	if j.stiffness == 0 {
		return hingeRadius
	}
	return coilRadius
}

// partsNode reports whether a symbol on the node says all: the joint is the
// only one between two segments in a line, or no two segments there share a moment.
func (s *scene) partsNode(j joint) bool {
	var rigid, semirigid int
	for _, segment := range s.meeting[j.node] {
		stiffness := s.Segments[segment].Joints.Start
		if s.Segments[segment].To == j.node {
			stiffness = s.Segments[segment].Joints.End
		}
		if held(stiffness) {
			rigid++
		} else if stiffness > 0 {
			semirigid++
		}
		if rigid+semirigid > 2 {
			break
		}
	}
	return !s.rotationRestrained[j.node] && (semirigid == 0 && rigid <= 1 || rigid == 1 && s.passesThrough(j.node))
}

// drawJoints draws the joints where an offset puts them, which may be nil.
func (d *drawing) drawJoints(offset func(segment int, t float64) canvas.Point, look restraints) {
	for _, j := range d.joints() {
		rest := stencil{origin: d.at(j.segment, j.t), along: d.along(j.segment), size: d.symbolSize, color: look.rigid}
		moved := canvas.Point{}
		if offset != nil {
			moved = offset(j.segment, j.t)
		}
		meaning := "hinge"
		if j.stiffness > 0 {
			meaning, rest.color = "semirigid joint", look.spring
			d.labelSpring(canvas.Around(rest.origin, d.outwards(rest.origin)), look, d.describeJoint(j))
		}
		rest.picture = d.picture
		rest.joint(j, moved)
		d.key.explain(meaning, func(sample *canvas.Picture) {
			stencil{picture: sample, along: canvas.Right(), size: 1, color: rest.color}.joint(j, canvas.Point{})
		})
	}
}

// joint draws a hinge or a coil that moves between the origin and an offset from it.
func (s stencil) joint(j joint, moved canvas.Point) {
	draw := func(pen canvas.Pen, radius float64, rest ...canvas.Point) {
		points := make([]canvas.Point, len(rest))
		for i := range rest {
			points[i] = rest[i].Plus(1, moved)
		}
		s.picture.Draw(pen, canvas.Shape{Points: points, Rest: rest, Radius: radius * s.size})
	}
	if j.stiffness == 0 {
		draw(s.hollow(), hingeRadius, s.origin)
		return
	}
	draw(canvas.Pen{Fill: canvas.White}, coilRadius-0.5, s.origin)
	draw(s.pen(), 0, s.spiral(coilRadius+0.4, 2.25)...)
}

// describeJoint gives a joint as the model does, by its fixity or its stiffness.
func (d *drawing) describeJoint(j joint) string {
	g := &d.Segments[j.segment]
	position := j.segment - int(d.First[g.Member])
	if j.node == g.To {
		position++
	}
	if given := d.Model.Members[g.Member].Joints[position]; given.Kind == frame.FixityJoint {
		return "ρ = " + chart.Number(given.Value, 3)
	}
	return "κ = " + Quantity(j.stiffness, d.units.PerRadian)
}
