package figure

import (
	"cmp"
	"math"
	"slices"

	"github.com/framestab/framestab/internal/figure/canvas"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/numeric"
)

// peak is a place on the diagram that is worth a number.
type peak struct {
	segment  int
	t, value float64
}

// labelPeaks numbers the largest peaks: many in an open frame, and one in a crowded one.
func (d *drawing) labelPeaks(diagram momentDiagram) {
	var peaks []peak
	for member, forces := range diagram.state.Members {
		segment, t := d.locate(member, forces.Moment.At)
		peaks = append(peaks, peak{segment, t, forces.Moment.Value})
	}
	most := 1
	if d.roomy() {
		most, peaks = 48, append(peaks, diagram.landmarks()...)
	}
	slices.SortStableFunc(peaks, func(a, b peak) int { return cmp.Compare(b.value, a.value) })
	// The more members there are, the less room a small moment deserves.
	least := min(0.03+0.01*float64(len(d.Model.Members)), 0.25) * peaks[0].value
	var numbered []peak
	for _, p := range peaks {
		if len(numbered) == most || p.value < least {
			break
		}
		// Where two members meet, or a member's peak is a landmark too, one number does.
		if slices.ContainsFunc(numbered, func(q peak) bool {
			return q.value < 1.02*p.value && d.at(p.segment, p.t).To(d.at(q.segment, q.t)).Length() < 14
		}) {
			continue
		}
		numbered = append(numbered, p)
		offset, font := diagram.offset(p.segment, p.t), labelFont(shapeBlue)
		tip := d.at(p.segment, p.t).Plus(1, offset)
		if font.Bold = len(numbered) == 1; font.Bold {
			font.Color = driverRust
			d.picture.Circle(canvas.Pen{Fill: driverRust}, tip, 2)
		}
		d.label(Quantity(p.value, ""), font, canvas.Around(tip, offset.Unit())[:5]...)
	}
}

// landmarks returns the moments at members' ends, on both sides of a jump, and where they turn.
func (m momentDiagram) landmarks() []peak {
	var peaks []peak
	for segment := range m.Segments {
		if m.Segments[segment].Kind != layout.Flexible {
			continue
		}
		n := m.intervals(segment)
		sizes := make([]float64, n+1)
		for i := range sizes {
			sizes[i] = m.size(segment, float64(i)/float64(n))
		}
		if sizes[0] > sizes[1] && m.risesInto(segment) || !m.flowsInto(segment) {
			peaks = append(peaks, peak{segment, 0, sizes[0]})
		}
		if !m.flowsInto(segment + 1) {
			peaks = append(peaks, peak{segment, 1, sizes[n]})
		}
		for i := 1; i < n; i++ {
			if sizes[i] >= sizes[i-1] && sizes[i] > sizes[i+1] && sizes[i] > (1+1e-6)*slices.Min(sizes) {
				size := func(t float64) float64 { return m.size(segment, t) }
				value, t := numeric.Maximize(size, float64(i-1)/float64(n), float64(i+1)/float64(n), 2)
				peaks = append(peaks, peak{segment, t, value})
			}
		}
	}
	return peaks
}

func (m momentDiagram) size(segment int, t float64) float64 {
	return math.Abs(m.state.At(segment, t).Moment)
}

// flowsInto reports whether a segment's diagram goes on from that of the one before it, with no jump.
func (m momentDiagram) flowsInto(segment int) bool {
	if segment == 0 || segment == len(m.Segments) {
		return false
	}
	before, after := &m.Segments[segment-1], &m.Segments[segment]
	jump := m.state.At(segment, 0).Moment - m.state.At(segment-1, 1).Moment
	return before.Member == after.Member && before.Kind == after.Kind && math.Abs(jump) < 1e-3*m.state.MaxMoment
}

// risesInto reports whether the moment grows up to a segment's start.
func (m momentDiagram) risesInto(segment int) bool {
	return segment > 0 && m.size(segment-1, 1) > m.size(segment-1, 0.99)
}
