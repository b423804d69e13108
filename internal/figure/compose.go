package figure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
)

// Figure is a drawing, and the words that go with it.
type Figure struct {
	// Subject says in a few words what is shown.
	Subject string
	// Notes explain the drawing, and say what it leaves out.
	Notes   []string
	Drawing *canvas.Picture
}

// Sheet returns figures as one picture, under a title that may be empty.
func Sheet(title string, figures ...Figure) *canvas.Picture {
	parts := []*canvas.Picture{canvas.Paragraph(title, canvas.Font{Size: 12, Bold: true, Color: ink}, sheetWidth)}
	var subjects []string
	for _, f := range figures {
		width := min(max(f.Drawing.Bounds().Width(), 300), sheetWidth)
		notes := make([]*canvas.Picture, len(f.Notes))
		for i, note := range f.Notes {
			notes[i] = canvas.Paragraph(note, labelFont(quiet), width)
		}
		parts = append(parts, canvas.Stack(9, f.Drawing, canvas.Stack(2.5, notes...)))
		subjects = append(subjects, f.Subject)
	}
	sheet := canvas.Stack(16, parts...)
	sheet.Title = cmp.Or(title, strings.Join(subjects, "; "))
	return sheet
}

// panel is one of the drawings of a figure.
type panel struct {
	heading, detail string
	picture         *canvas.Picture
}

// headings returns a panel's heading and detail, centred on x = 0.
func (p panel) headings(width float64) *canvas.Picture {
	return canvas.Stack(3,
		canvas.Paragraph(p.heading, canvas.Font{Size: 9.5, Bold: true, Color: ink}, width),
		canvas.Paragraph(p.detail, canvas.Font{Size: 8.5, Color: quiet}, width))
}

// arrange sets panels out in the scene's grid, each under its heading, above the key.
func (s *scene) arrange(panels []panel) *canvas.Picture {
	var pictures []*canvas.Picture
	for row := range slices.Chunk(panels, s.columns) {
		top := 0.0
		headings := make([]*canvas.Picture, len(row))
		for i, p := range row {
			headings[i] = p.headings(max(sheetWidth/float64(s.columns)-panelGap, 80))
			top = min(top, p.picture.Bounds().Min.Y-headings[i].Bounds().Height()-9)
		}
		for i, p := range row {
			p.picture.Paste(headings[i], canvas.Point{X: s.box.Centre().X, Y: top})
			if s.columns == 1 {
				// Equal room on both sides centres the frame under the title.
				b, width := p.picture.Bounds(), s.box.Width()
				p.picture.Include(canvas.Box{Min: canvas.Point{X: width - b.Max.X}, Max: canvas.Point{X: width - b.Min.X}})
			}
			pictures = append(pictures, p.picture)
		}
	}
	return canvas.Stack(14, canvas.Grid(s.columns, panelGap, pictures...), s.key.picture())
}

const panelGap = 18

// key explains the symbols and colours that a figure has used.
type key struct {
	meanings []string
	samples  []*canvas.Picture
}

// explain adds an entry, whose sample is drawn between x = 0 and 18, unless it is there.
func (k *key) explain(meaning string, draw func(sample *canvas.Picture)) {
	if !slices.Contains(k.meanings, meaning) {
		sample := new(canvas.Picture)
		draw(sample)
		k.meanings = append(k.meanings, meaning)
		k.samples = append(k.samples, canvas.Captioned(sample, meaning, labelFont(quiet)))
	}
}

func (k *key) explainLine(meaning string, pen canvas.Pen) {
	k.explain(meaning, func(sample *canvas.Picture) { sample.Line(pen, canvas.Point{}, canvas.Point{X: 18}) })
}

func (k *key) picture() *canvas.Picture { return canvas.Flow(sheetWidth-40, 14, k.samples...) }

// whichCombination returns the note, if one is needed, that names the
// combination drawn and says why it was chosen from those analysed.
func whichCombination(m *frame.Model, name string, analysed int, reason string) []string {
	switch {
	case analysed > 1:
		return []string{fmt.Sprintf("Of %d combinations, %s %s and is drawn.", analysed, short(name), reason)}
	case len(m.Combinations) > 0:
		return []string{"Combination " + short(name) + "."}
	}
	return nil
}
