package chart

import "github.com/framestab/framestab/internal/figure/canvas"

// axes draws the grid, the two axes with their ticks and breaks, and their labels.
func (p *plot) axes() *canvas.Picture {
	picture := new(canvas.Picture)
	width, height := canvas.Right().Times(p.Width), canvas.Up().Times(p.Height)
	drawGrid(picture, &p.x, width, height)
	drawGrid(picture, &p.y, height, width)
	drawAxis(picture, &p.x, width, canvas.Down())
	drawAxis(picture, &p.y, height, canvas.Left())

	font := canvas.Font{Size: textSize, Color: ink}
	widest, taken := 0.0, canvas.NoBox()
	for _, t := range p.x.ticks {
		fraction, inSlot := p.x.at(t.value)
		text := canvas.Text{Text: t.label, Font: font, At: canvas.Point{X: fraction * p.Width, Y: 14}, Anchor: canvas.Middle}
		if b := text.Bounds(); t.label != "" && (inSlot || !taken.Grow(4).Meets(b)) {
			picture.Write(text)
			taken = b
		}
	}
	for _, t := range p.y.ticks {
		fraction, _ := p.y.at(t.value)
		picture.Write(canvas.Text{Text: t.label, Font: font, At: canvas.Point{X: -6, Y: 3 - fraction*p.Height}, Anchor: canvas.End})
		widest = max(widest, font.Width(t.label))
	}
	font.Size++
	picture.Write(canvas.Text{Text: font.Shorten(p.X.Label, p.Width), Font: font, At: canvas.Point{X: p.Width / 2, Y: 29}, Anchor: canvas.Middle})
	picture.Write(canvas.Text{
		Text: font.Shorten(p.Y.Label, p.Height), Font: font, Upright: true,
		At: canvas.Point{X: -widest - 14, Y: -p.Height / 2}, Anchor: canvas.Middle,
	})
	return picture
}

func drawGrid(picture *canvas.Picture, s *scale, along, across canvas.Point) {
	for _, t := range s.ticks {
		if fraction, _ := s.at(t.value); t.label != "" {
			picture.Line(canvas.Pen{Stroke: gridline, Width: 0.5}, along.Times(fraction), across.Plus(fraction, along))
		}
	}
}

func drawAxis(picture *canvas.Picture, s *scale, along, outwards canvas.Point) {
	pen := canvas.Pen{Stroke: ink, Width: 0.7}
	from := canvas.Point{}
	stroke := outwards.Times(3).Plus(-1.5, along.Unit())
	interrupt := func(fraction float64) {
		before, after := along.Times(fraction).Plus(-2, along.Unit()), along.Times(fraction).Plus(2, along.Unit())
		picture.Line(pen, from, before)
		picture.Line(pen, before.Plus(-1, stroke), before.Plus(1, stroke))
		picture.Line(pen, after.Plus(-1, stroke), after.Plus(1, stroke))
		from = after
	}
	if s.below {
		interrupt(slot * 5 / 8)
	}
	if s.above {
		interrupt(1 - slot*5/8)
	}
	picture.Line(pen, from, along)
	for _, t := range s.ticks {
		fraction, _ := s.at(t.value)
		length := 3.5
		if t.label == "" {
			length = 2
		}
		picture.Line(pen, along.Times(fraction), along.Times(fraction).Plus(length, outwards))
	}
}
