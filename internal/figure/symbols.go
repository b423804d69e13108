package figure

import (
	"math"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// stencil draws symbols in their own coordinates: u along a direction from a
// point and v across it, both in points at a size of 1.
type stencil struct {
	picture       *canvas.Picture
	origin, along canvas.Point
	size          float64
	color         canvas.Color
}

func (s stencil) at(u, v float64) canvas.Point {
	return s.origin.Plus(u*s.size, s.along).Plus(v*s.size, s.along.Normal())
}

func (s stencil) pen() canvas.Pen { return canvas.Pen{Stroke: s.color, Width: 0.3 + 0.45*s.size} }

func (s stencil) hollow() canvas.Pen {
	pen := s.pen()
	pen.Fill = canvas.White
	return pen
}

// ground is a hatched line across the direction.
func (s stencil) ground(u, halfWidth float64) {
	s.picture.Line(s.pen(), s.at(u, -halfWidth), s.at(u, halfWidth))
	for v := -halfWidth; v+3 <= halfWidth; v += 3 {
		s.picture.Line(s.pen(), s.at(u, v+3), s.at(u+3.5, v))
	}
}

func (s stencil) plate(u, halfWidth float64) {
	s.picture.Polygon(canvas.Pen{Fill: s.color}, s.at(u-0.8, -halfWidth), s.at(u-0.8, halfWidth), s.at(u+0.8, halfWidth), s.at(u+0.8, -halfWidth))
}

func (s stencil) triangle(height float64) {
	s.picture.Polygon(s.hollow(), s.at(0, 0), s.at(height, -0.62*height), s.at(height, 0.62*height))
}

// rollers are two wheels from u on, and the ground under them.
func (s stencil) rollers(u float64) {
	s.picture.Circle(s.hollow(), s.at(u+1.9, -3.6), 1.9*s.size)
	s.picture.Circle(s.hollow(), s.at(u+1.9, 3.6), 1.9*s.size)
	s.ground(u+3.8, 9)
}

func (s stencil) clamp() {
	s.plate(0.6, 10.5)
	s.ground(1.2, 10.5)
}

func (s stencil) pin() { s.picture.Circle(s.hollow(), s.origin, hingeRadius*s.size) }

// block holds a node against rotation alone.
func (s stencil) block() {
	pen := s.pen()
	pen.Fill = s.color
	s.picture.Polygon(pen, s.at(-3.6, -3.6), s.at(-3.6, 3.6), s.at(3.6, 3.6), s.at(3.6, -3.6))
}

// zigzag is a spring of a length, with its coils in the middle.
func (s stencil) zigzag(length float64) {
	const strokes = 6
	coils := min(0.62*length, 16)
	start := (length - coils) / 2
	line := []canvas.Point{s.at(0, 0), s.at(start, 0)}
	for i := range strokes {
		line = append(line, s.at(start+coils*(float64(i)+0.5)/strokes, 3.2*float64(1-2*(i%2))))
	}
	s.picture.Line(s.pen(), append(line, s.at(start+coils, 0), s.at(length, 0))...)
}

// spiral winds out from the origin, and ends at a radius in the stencil's direction.
func (s stencil) spiral(radius, turns float64) []canvas.Point {
	line := make([]canvas.Point, int(20*turns)+1)
	for i := range line {
		t := float64(i) / float64(len(line)-1)
		sin, cos := math.Sincos(2 * math.Pi * turns * (t - 1))
		line[i] = s.at(radius*t*cos, radius*t*sin)
	}
	return line
}

// arrow ends with its tip at the origin, and comes from a length along the direction.
func (s stencil) arrow(length, head float64) {
	s.picture.Line(canvas.Pen{Stroke: s.color, Width: head * s.size / 6}, s.at(length, 0), s.at(0.8*head, 0))
	s.arrowhead(head)
}

func (s stencil) arrowhead(length float64) {
	s.picture.Polygon(canvas.Pen{Fill: s.color}, s.at(0, 0), s.at(length, -0.36*length), s.at(length, 0.36*length))
}
