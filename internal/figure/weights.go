package figure

import (
	"math"
	"slices"

	"github.com/framestab/framestab/internal/layout"
)

// lineWeights turns a flexural rigidity into the width of a line.
type lineWeights struct {
	// heaviest is the width at the largest rigidity.
	heaviest, largest float64
	// power is such that halving EI shows, and yet the lightest member is not lost.
	power float64
}

func (s *scene) newLineWeights() lineWeights {
	least, largest := math.Inf(1), 0.0
	for i := range s.Segments {
		if g := &s.Segments[i]; g.Kind == layout.Flexible {
			first, last := g.Beam.Rigidity(0).EI, g.Beam.Rigidity(g.Length).EI
			least, largest = min(least, first, last), max(largest, first, last)
		}
	}
	w := lineWeights{heaviest: min(max(s.spacing/14, 0.4), 4), largest: largest}
	if largest > least {
		w.power = min(math.Log(3.3)/math.Log(largest/least), 0.65)
	}
	// Members that differ little need no heavy lines to tell them apart.
	w.heaviest = min(w.heaviest, 2.3*math.Pow(max(largest/least, 1), w.power))
	return w
}

// width returns the weight of a segment's line, a fraction of the way along it.
func (s *scene) width(segment int, t float64) float64 {
	w := &s.weights
	switch g := &s.Segments[segment]; g.Kind {
	case layout.Bar:
		return max(w.heaviest/4.5, 0.25)
	case layout.Rigid:
		return w.heaviest
	default:
		share := math.Pow(g.Beam.Rigidity(t*g.Length).EI/w.largest, w.power)
		return max(w.heaviest*share, 0.25)
	}
}

func (s *scene) tapered(segment int) bool {
	g := &s.Segments[segment]
	return g.Kind == layout.Flexible && !g.Uniform && !s.dense()
}

// widthsAt returns the widths of the lines that meet at a node, lightest first.
func (s *scene) widthsAt(node int32) []float64 {
	widths := make([]float64, len(s.meeting[node]))
	for i, segment := range s.meeting[node] {
		_, t := s.leaving(node, segment)
		widths[i] = s.width(int(segment), t)
	}
	slices.Sort(widths)
	return widths
}
