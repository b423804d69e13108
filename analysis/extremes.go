package analysis

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/numeric"
	"github.com/framestab/framestab/internal/parallel"
)

// extremes returns a state with its members' extremes alone, and only some if ctx ends.
func (e *engine) extremes(ctx context.Context, field *assemble.Field) *State {
	s := &State{field: field, Members: make([]MemberForces, len(e.Model.Members))}
	rotations, waves := make([]float64, len(s.Members)), e.imperfectionWaves()
	parallel.Blocks(len(s.Members), func(from, to int) {
		for i := from; i < to && ctx.Err() == nil; i++ {
			s.Members[i], rotations[i] = memberExtremes(field, i, waves(e.Model.Members[i].Name))
		}
	})
	for i, m := range s.Members {
		s.MaxMoment, s.MaxDisplacement = max(s.MaxMoment, m.Moment.Value), max(s.MaxDisplacement, m.Displacement.Value)
		if rotations[i] > s.rotation || math.IsNaN(rotations[i]) {
			s.rotation, s.turned = rotations[i], i
		}
	}
	return s
}

// memberExtremes is given the number of half-waves in the member's imperfection.
func memberExtremes(field *assemble.Field, member, waves int) (m MemberForces, rotation float64) {
	l := field.Layout()
	segments := l.Of(member)
	m = MemberForces{Member: l.Model.Members[member].Name, MinAxial: math.Inf(1), MaxAxial: math.Inf(-1)}
	length, before := l.MemberLength(member), 0.0
	start, end := field.Node(int(segments[0].From)), field.Node(int(segments[len(segments)-1].To))
	for i := range segments {
		g, index := &segments[i], int(l.First[member])+i
		// A stable segment has less than one wave of its own, so these are enough to part its peaks.
		samples := newSampler(field.Along(index), g.Length, 20+4*waves)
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
			// A value that is not finite makes the rotation NaN.
			rotation = max(rotation, math.Abs(at.Slope)+0*(at.Moment+at.Shear+at.X+at.Y))
		}
		p := field.Compression(index)
		compression, _ := p.Peak(0, g.Length)
		tension, _ := element.Curve{}.Plus(-1, p).Peak(0, g.Length)
		m.MinAxial, m.MaxAxial = min(m.MinAxial, 0-compression), max(m.MaxAxial, tension)
		before += g.Length
	}
	return m, rotation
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
