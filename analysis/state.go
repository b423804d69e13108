package analysis

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/numeric"
	"github.com/framestab/framestab/internal/parallel"
)

// At returns the state at the fraction t, from 0 to 1, of a segment's length, or
// zero if there is no such segment. A bar has no moment or shear. It is safe for concurrent use.
func (s *State) At(segment int, t float64) Station {
	if s.field == nil {
		return Station{}
	}
	x, ok := distanceAlong(s.field, segment, t)
	if !ok {
		return Station{}
	}
	at := s.field.Along(segment)(x)
	return Station{X: at.X + 0, Y: at.Y + 0, Axial: 0 - s.field.Compression(segment).At(x), Shear: at.Shear + 0, Moment: at.Moment + 0}
}

func (e *engine) describe(ctx context.Context, solution *assemble.Solution) (*State, error) {
	defer e.finish("member forces")
	supports, links, err := solution.Reactions(ctx)
	if err != nil {
		return nil, err
	}
	s := e.extremes(solution.Field())
	s.Displacements = make([]Displacement, len(e.Model.Nodes))
	for i := range s.Displacements {
		u := s.field.Node(i)
		s.Displacements[i] = Displacement{u[0] + 0, u[1] + 0, u[2] + 0}
	}
	for i, f := range supports {
		s.Reactions = append(s.Reactions, Reaction{e.Model.Supports[i].Node, f[0], f[1], f[2]})
	}
	for i, f := range links {
		s.Links = append(s.Links, LinkForce{e.Model.Links[i].Name, f[0], f[1], f[2]})
	}
	for i := range e.Segments {
		if g := &e.Segments[i]; !e.Model.Members[g.Member].Bar {
			s.addJoint(i, g.From, g.Joints.Start, 0, -1)
			s.addJoint(i, g.To, g.Joints.End, g.Length, 1)
		}
	}
	return s, ctx.Err()
}

func (s *State) addJoint(segment int, node int32, kappa, x, side float64) {
	if math.IsInf(kappa, 1) {
		return
	}
	l, at := s.field.Layout(), s.field.Along(segment)(x)
	joint := JointState{Member: l.MemberName(segment), Node: l.Model.Nodes[node].Name, Rotation: s.Displacements[node].RZ - at.Rotation}
	if kappa > 0 {
		joint.Moment = side*at.Moment + 0
	}
	s.Joints = append(s.Joints, joint)
}

// extremes returns a state with its members' extremes alone.
func (e *engine) extremes(field *assemble.Field) *State {
	s := &State{field: field, Members: make([]MemberForces, len(e.Model.Members))}
	rotations := make([]float64, len(s.Members))
	parallel.Blocks(len(s.Members), func(from, to int) {
		for i := from; i < to; i++ {
			s.Members[i], rotations[i] = memberExtremes(field, i)
		}
	})
	for i, m := range s.Members {
		s.MaxMoment, s.MaxDisplacement = max(s.MaxMoment, m.Moment.Value), max(s.MaxDisplacement, m.Displacement.Value)
		if rotations[i] > s.rotation {
			s.rotation, s.turned = rotations[i], i
		}
	}
	return s
}

func memberExtremes(field *assemble.Field, member int) (m MemberForces, rotation float64) {
	l := field.Layout()
	segments := l.Of(member)
	m = MemberForces{Member: l.Model.Members[member].Name, MinAxial: math.Inf(1), MaxAxial: math.Inf(-1)}
	var length, before float64
	for i := range segments {
		length += segments[i].Length
	}
	start, end := field.Node(int(segments[0].From)), field.Node(int(segments[len(segments)-1].To))
	for i := range segments {
		g, index := &segments[i], int(l.First[member])+i
		samples := newSampler(field.Along(index), g.Length, intervals(l, member, g))
		raise := func(peak *Peak, f func(at assemble.Point, x float64) float64) {
			// Of peaks that differ by round-off, the first is kept.
			if value, x := samples.maximize(f); value > peak.Value*(1+1e-12) {
				*peak = Peak{value, before + x}
			}
		}
		raise(&m.Moment, func(at assemble.Point, _ float64) float64 { return math.Abs(at.Moment) })
		raise(&m.Shear, func(at assemble.Point, _ float64) float64 { return math.Abs(at.Shear) })
		raise(&m.Displacement, func(at assemble.Point, _ float64) float64 { return math.Hypot(at.X, at.Y) })
		raise(&m.Deflection, func(at assemble.Point, x float64) float64 {
			t := (before + x) / length
			return math.Abs((at.Y-start[1]*(1-t)-end[1]*t)*g.Cos - (at.X-start[0]*(1-t)-end[0]*t)*g.Sin)
		})
		for _, at := range samples.points {
			rotation = max(rotation, math.Abs(at.Slope))
		}
		p := field.Compression(index)
		compression, _ := p.Peak(0, g.Length)
		tension, _ := element.Curve{}.Plus(-1, p).Peak(0, g.Length)
		m.MinAxial, m.MaxAxial = min(m.MinAxial, 0-compression), max(m.MaxAxial, tension)
		before += g.Length
	}
	return m, rotation
}

// intervals is enough to part the peaks along a stable segment, which has less than one wave of its own.
func intervals(l *layout.Layout, member int, g *layout.Segment) int {
	count := 8
	if g.Kind == layout.Flexible && !g.Uniform {
		count = 16
	}
	if mode := l.Model.Imperfections.Mode; mode != nil {
		count += 4 * mode.Number
	}
	for _, bow := range l.Model.Imperfections.Bows {
		if len(bow.Sine) > 1 && bow.Member == l.Model.Members[member].Name {
			count += 4 * len(bow.Sine)
		}
	}
	return count
}

// sampler shares one set of stations among the searches along a segment.
type sampler struct {
	along  func(x float64) assemble.Point
	length float64
	points []assemble.Point
}

func newSampler(along func(float64) assemble.Point, length float64, intervals int) sampler {
	s := sampler{along, length, make([]assemble.Point, intervals+1)}
	for i := range s.points {
		s.points[i] = along(length * float64(i) / float64(intervals))
	}
	return s
}

func (s *sampler) maximize(f func(at assemble.Point, x float64) float64) (value, x float64) {
	intervals := len(s.points) - 1
	return numeric.Maximize(func(x float64) float64 {
		position := x / s.length * float64(intervals)
		if nearest := math.Round(position); math.Abs(position-nearest) < 1e-12 {
			return f(s.points[int(nearest)], x)
		}
		return f(s.along(x), x)
	}, 0, s.length, intervals)
}
