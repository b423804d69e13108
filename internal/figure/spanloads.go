package figure

import (
	"math"

	"github.com/framestab/framestab/internal/figure/canvas"
	"github.com/framestab/framestab/internal/layout"
)

// drawSpanLoad draws a row of arrows on each straight stretch of a member,
// beyond the rows that reach a distance from it. It returns how far they reach now.
func (d *drawing) drawSpanLoad(load spanLoad, reached float64) float64 {
	height := min(max(0.3*d.spacing, 3.5), 13)
	gap := reached + d.weights.heaviest/2 + 1.2*d.symbolSize
	var longest [2]canvas.Point
	first, end := int(d.First[load.member]), int(d.First[load.member+1])
	for last := first; last < end; last++ {
		if last+1 < end && layout.InLine(&d.Segments[last], &d.Segments[last+1], 1e-3) {
			continue
		}
		edge := d.drawArrowRow(load, d.at(first, 0), d.at(last, 1), gap, height)
		if edge[0].To(edge[1]).Length() > longest[0].To(longest[1]).Length() {
			longest = edge
		}
		first = last + 1
	}
	if longest[0] != longest[1] {
		text := Quantity(math.Abs(load.intensity), d.units.PerLength)
		d.labelLoad(text, d.besideLine(longest[0], longest[1])...)
	}
	return reached + height + 12*d.symbolSize
}

// drawArrowRow returns the ends of the row's outer edge, which coincide if the stretch takes no load.
func (d *drawing) drawArrowRow(load spanLoad, from, to canvas.Point, gap, height float64) [2]canvas.Point {
	along := from.To(to).Unit()
	behind := [...]canvas.Point{globalY: canvas.Down(), globalX: canvas.Left(), normal: along.Normal().Times(-1)}[load.axis]
	behind = behind.Times(math.Copysign(1, load.intensity))
	s := stencil{picture: d.picture, along: behind, size: d.symbolSize, color: loadRed}
	lengthwise := math.Abs(along.Dot(behind)) > 0.97
	switch {
	case load.projected:
		// A load on plan stands on a level line over the stretch.
		clearOf := max(from.Dot(behind), to.Dot(behind))
		from, to = from.Plus(clearOf-from.Dot(behind), behind), to.Plus(clearOf-to.Dot(behind), behind)
		if from.To(to).Length() < 1 {
			return [2]canvas.Point{}
		}
	case lengthwise:
		// Arrows along the member follow one another beside it.
		side := along.Normal().Times(math.Copysign(gap+2*s.size, along.Normal().Dot(d.outwards(from))))
		from, to = from.Plus(1, side), to.Plus(1, side)
		count := max(math.Floor(from.To(to).Length()/(1.4*height)), 1)
		for i := range int(count) {
			s.origin = from.Towards(to, (float64(i)+0.5)/count).Plus(-height/2, behind)
			s.arrow(height/s.size, 4.2)
		}
		return [2]canvas.Point{from, to}
	}
	from, to = from.Plus(gap, behind), to.Plus(gap, behind)
	count := max(math.Round(from.To(to).Length()/max(13*s.size, 7)), 1)
	for i := range int(count) + 1 {
		s.origin = from.Towards(to, float64(i)/count)
		s.arrow(height/s.size, 4.2)
	}
	edge := [2]canvas.Point{from.Plus(height, behind), to.Plus(height, behind)}
	d.picture.Line(canvas.Pen{Stroke: loadRed, Width: 0.7 * s.size}, edge[:]...)
	return edge
}
