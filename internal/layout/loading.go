package layout

import (
	"math"
	"slices"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/names"
)

// Loading is a sum of load cases.
type Loading struct {
	// Nodal holds fx, fy and mz for each node.
	Nodal [][3]float64
	// Spans has an entry for each segment, or is nil where no member is loaded.
	Spans []SpanLoad
}

// SpanLoad holds the load on a segment between its start and x: along it, and towards its left.
type SpanLoad struct {
	Along, Across element.Curve
}

// Span returns a segment's load.
func (d *Loading) Span(segment int32) SpanLoad {
	if d.Spans == nil {
		return SpanLoad{}
	}
	return d.Spans[segment]
}

// Split parts a combination into the cases that stay constant and those that the load factor scales.
func (l *Layout) Split(c frame.Combination) (constant, scaled []frame.CaseFactor) {
	if len(l.Model.Analysis.Constant) == 0 {
		return nil, c.Cases
	}
	for _, term := range c.Cases {
		if slices.Contains(l.Model.Analysis.Constant, term.Case) {
			constant = append(constant, term)
		} else {
			scaled = append(scaled, term)
		}
	}
	return constant, scaled
}

// Load sums the loads of some cases.
func (l *Layout) Load(cases []frame.CaseFactor) *Loading {
	d := &Loading{Nodal: make([][3]float64, len(l.Model.Nodes))}
	terms := names.New(len(cases), func(i int) string { return cases[i].Case })
	var members names.Index
	for i := range l.Model.Loads {
		load := &l.Model.Loads[i]
		term := terms.Find(load.CaseName())
		if term < 0 {
			continue
		}
		factor := cases[term].Factor
		for _, name := range load.Nodes {
			at := &d.Nodal[l.node(name)]
			at[0], at[1], at[2] = at[0]+factor*load.FX, at[1]+factor*load.FY, at[2]+factor*(load.MZ+load.FY*load.EX)
		}
		if d.Spans == nil && (len(load.Members) > 0 || load.SelfWeight != 0) {
			d.Spans, members = make([]SpanLoad, len(l.Segments)), l.Members()
		}
		for _, name := range load.Members {
			member := members.Find(name)
			for g := l.First[member]; g < l.First[member+1]; g++ {
				d.Spans[g].addUniform(&l.Segments[g], load, factor)
			}
		}
		if load.SelfWeight != 0 {
			for g := range l.Segments {
				d.Spans[g].addWeight(&l.Segments[g], factor*load.SelfWeight)
			}
		}
	}
	return d
}

func (s *SpanLoad) addUniform(g *Segment, load *frame.Load, factor float64) {
	wx, wy := load.WX, load.WY
	if load.Projected {
		wx, wy = wx*math.Abs(g.Sin), wy*math.Abs(g.Cos)
	}
	s.Along[1] += factor * (wx*g.Cos + wy*g.Sin)
	s.Across[1] += factor * (wy*g.Cos - wx*g.Sin + load.WN)
}

func (s *SpanLoad) addWeight(g *Segment, factor float64) {
	weight := g.WeightTo()
	s.Along, s.Across = s.Along.Plus(-factor*g.Sin, weight), s.Across.Plus(-factor*g.Cos, weight)
}

// WeightTo returns the weight between the segment's start and x.
func (g *Segment) WeightTo() element.Curve {
	if g.Kind == Rigid {
		return element.Curve{}
	}
	return element.Curve{0, g.Weight * g.Area[0], g.Weight * g.Area[1] / 2, g.Weight * g.Area[2] / 3}
}

// Total returns the sum of a loading's forces along x and y, with round-off taken as 0.
func (l *Layout) Total(d *Loading) (fx, fy float64) {
	size := 0.0
	add := func(x, y float64) { fx, fy, size = fx+x, fy+y, size+math.Abs(x)+math.Abs(y) }
	for _, at := range d.Nodal {
		add(at[0], at[1])
	}
	for i, span := range d.Spans {
		g := &l.Segments[i]
		along, across := span.Along.At(g.Length), span.Across.At(g.Length)
		add(along*g.Cos-across*g.Sin, along*g.Sin+across*g.Cos)
	}
	if math.Abs(fx) < 1e-13*size {
		fx = 0
	}
	if math.Abs(fy) < 1e-13*size {
		fy = 0
	}
	return fx, fy
}
