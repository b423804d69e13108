package figure

import (
	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
)

// Viewer is a drawing for a page that shows one mode at a time.
type Viewer struct {
	// Drawing has mode n in its layer n, over the undeformed frame.
	Drawing *canvas.Picture
	// Captions has one for each layer, and Notes apply to all.
	Captions, Notes []string
	// Segments holds the two ends of each segment on the undeformed frame.
	Segments [][2]canvas.Point
}

// mostViewed bounds the modes of a [Viewer].
const mostViewed = 12

// NewViewer draws the lowest modes of the governing combination, which there must be.
func NewViewer(m *frame.Model, b *analysis.Buckling) Viewer {
	s, result := newScene(m, 1), &b.Results[b.Governing]
	background := s.newDrawing()
	background.drawBackground()
	v := Viewer{Drawing: new(canvas.Picture)}
	v.Drawing.Paste(background.behind, canvas.Point{})
	v.Drawing.Title = "Buckling modes"
	// The other half of the swing needs room too.
	v.Drawing.Include(s.box.Grow(mostReach))
	for number := range affordable(m, len(result.Modes), mostViewed) {
		d := s.newDrawing()
		d.drawMode(result, number)
		d.placeLabels(background.behind)
		v.Drawing.PasteLayer(d.picture, number+1)
		v.Captions = append(v.Captions, modeHeading(result, number)+", "+describeMode(&result.Modes[number]))
	}
	s.noteModes(b, len(v.Captions))
	if v.Notes = s.notes; len(m.Members) > 1 {
		v.Notes = append([]string{"The members in orange drive the mode."}, v.Notes...)
	}
	for segment := range s.Segments {
		from, to := s.ends(segment)
		v.Segments = append(v.Segments, [2]canvas.Point{from, to})
	}
	return v
}
