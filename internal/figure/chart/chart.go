// Package chart draws curves against two axes.
package chart

import (
	"math"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// Chart is curves, with the lines and points that explain them.
type Chart struct {
	X, Y   Axis
	Curves []Curve
	Rules  []Rule
	Marks  []Mark
	// Width and Height are those of the area between the axes.
	Width, Height float64
}

// Curve is a line through points. One whose y is not finite leaves a gap.
type Curve struct {
	// Name, where not "", puts the curve in the legend.
	Name   string
	Pen    canvas.Pen
	Points []Datum
}

// Datum is a point in the axes' own values.
type Datum struct{ X, Y float64 }

// Rule is a labelled line across the chart, at a value of y or, if Vertical, of x.
type Rule struct {
	Label    string
	Value    float64
	Vertical bool
	Color    canvas.Color
}

// Mark is a labelled point.
type Mark struct {
	Label string
	Datum
	Color canvas.Color
}

const (
	ink      canvas.Color = 0x1_222222
	gridline canvas.Color = 0x1_e3e3e3
	textSize              = 9
	// fewPoints is the most that a curve has with each of them marked.
	fewPoints = 16
)

// plot is a chart being drawn, with the origin at its lower left corner.
type plot struct {
	*Chart
	x, y    scale
	picture *canvas.Picture
}

// Picture draws the chart.
func (c *Chart) Picture() *canvas.Picture {
	xs, ys := c.values()
	p := &plot{Chart: c, x: newScale(c.X, xs), y: newScale(c.Y, ys), picture: new(canvas.Picture)}
	for _, rule := range c.Rules {
		if from, to, ok := p.ends(rule); ok {
			p.picture.Line(canvas.Pen{Stroke: rule.Color, Width: 0.8, Dash: 4, Gap: 2.5}, from, to)
		}
	}
	for _, curve := range c.Curves {
		p.drawCurve(curve)
	}
	for _, mark := range c.Marks {
		p.picture.Circle(canvas.Pen{Fill: canvas.White, Stroke: mark.Color, Width: 1.2}, p.at(mark.Datum), 2.6)
	}
	p.label()
	// The grid goes underneath, and does not keep labels away.
	whole := p.axes()
	whole.Paste(p.picture, canvas.Point{})
	legend := p.legend()
	b := legend.Bounds()
	whole.Paste(legend, canvas.Point{X: c.Width/2 - b.Centre().X, Y: 40 - b.Min.Y})
	return whole
}

func finite(x float64) bool { return math.Abs(x) <= 1e300 }

// values lists what the axes must span. The x of a gap counts, so that the gap shows.
func (c *Chart) values() (xs, ys []float64) {
	add := func(d Datum) {
		xs = append(xs, d.X)
		if finite(d.Y) {
			ys = append(ys, d.Y)
		}
	}
	for _, curve := range c.Curves {
		for _, d := range curve.Points {
			add(d)
		}
	}
	for _, mark := range c.Marks {
		add(mark.Datum)
	}
	for _, rule := range c.Rules {
		// A little more keeps the rule off the chart's edge.
		switch {
		case !finite(rule.Value):
		case rule.Vertical:
			xs = append(xs, 1.02*rule.Value)
		default:
			ys = append(ys, rule.Value, 1.06*rule.Value)
		}
	}
	return xs, ys
}

// at returns a point that no picture accepts for a datum without a finite y.
func (p *plot) at(d Datum) canvas.Point {
	x, _ := p.x.at(d.X)
	y, _ := p.y.at(d.Y)
	if !finite(d.Y) {
		y = math.NaN()
	}
	return canvas.Point{X: x * p.Width, Y: -y * p.Height}
}

func (p *plot) ends(rule Rule) (from, to canvas.Point, ok bool) {
	at := p.at(Datum{rule.Value, rule.Value})
	if rule.Vertical {
		return canvas.Point{X: at.X}, canvas.Point{X: at.X, Y: -p.Height}, finite(rule.Value)
	}
	return canvas.Point{Y: at.Y}, canvas.Point{X: p.Width, Y: at.Y}, finite(rule.Value)
}

func (p *plot) drawCurve(curve Curve) {
	dot := canvas.Pen{Fill: curve.Pen.Stroke}
	var line []canvas.Point
	finish := func() {
		if len(line) > 1 {
			p.picture.Line(curve.Pen, canvas.Simplify(line)...)
		}
		if len(line) == 1 || len(curve.Points) <= fewPoints && curve.Pen.Dash == 0 {
			for _, at := range line {
				p.picture.Circle(dot, at, 1.9)
			}
		}
		line = nil
	}
	wasInSlot := false
	for _, d := range curve.Points {
		at := p.at(d)
		if math.IsNaN(at.X + at.Y) {
			finish()
			continue
		}
		// The way to a slot is not to scale, so it is only hinted at.
		_, inSlot := p.x.at(d.X)
		if len(line) > 0 && (inSlot || wasInSlot) {
			p.picture.Line(canvas.Pen{Stroke: curve.Pen.Stroke, Width: 0.7, Dash: 1, Gap: 2}, line[len(line)-1], at)
			finish()
		}
		line, wasInSlot = append(line, at), inSlot
	}
	finish()
}

// SeriesPen returns the pen of the i-th of many curves. The colours are Okabe
// and Ito's, which the colour-blind can tell apart; past six they repeat, dashed.
func SeriesPen(i int) canvas.Pen {
	colors := [...]canvas.Color{0x1_0072b2, 0x1_d55e00, 0x1_009e73, 0x1_cc79a7, 0x1_e69f00, 0x1_56b4e9}
	pen := canvas.Pen{Stroke: colors[i%len(colors)], Width: 1.5}
	if i >= len(colors) {
		pen.Dash, pen.Gap = 5, 2.5
	}
	return pen
}
