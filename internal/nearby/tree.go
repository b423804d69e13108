// Package nearby finds the points that lie close to a line segment.
package nearby

import "math"

// Point is a place in the plane, with the caller's number for it.
type Point struct {
	X, Y float64
	ID   int32
}

// Tree is a k-d tree of points.
type Tree struct {
	points []Point
	cells  []cell
}

// cell is the box around points[from:to]. Its halves, if it has any, follow it,
// and the next cell that is not a part of it is cells[after].
type cell struct {
	left, right, bottom, top float64
	from, to, after          int32
}

const leafSize = 12

// New builds a tree, reordering and keeping the slice.
func New(points []Point) *Tree {
	t := &Tree{points: points, cells: make([]cell, 0, 1+4*len(points)/leafSize)}
	if len(points) > 0 {
		t.split(0, len(points))
	}
	return t
}

// split halves a cell across its longer side, which needs no sorting.
func (t *Tree) split(from, to int) {
	points := t.points[from:to]
	c := cell{points[0].X, points[0].X, points[0].Y, points[0].Y, int32(from), int32(to), 0}
	for _, p := range points {
		c.left, c.right = min(c.left, p.X), max(c.right, p.X)
		c.bottom, c.top = min(c.bottom, p.Y), max(c.top, p.Y)
	}
	index := len(t.cells)
	t.cells = append(t.cells, c)
	if len(points) > leafSize {
		wide := c.right-c.left > c.top-c.bottom
		x, y := (c.left+c.right)/2, (c.bottom+c.top)/2
		lower := 0
		for i, p := range points {
			if wide && p.X < x || !wide && p.Y < y {
				points[i], points[lower] = points[lower], p
				lower++
			}
		}
		if lower > 0 && lower < len(points) {
			t.split(from, from+lower)
			t.split(from+lower, to)
		}
	}
	t.cells[index].after = int32(len(t.cells))
}

// AppendNear appends the points within a distance of the segment from a to b,
// but for those with their IDs. It also returns the number of cells and points
// that it looked at.
func (t *Tree) AppendNear(found []Point, a, b Point, distance float64) (_ []Point, work int) {
	left, right := min(a.X, b.X)-distance, max(a.X, b.X)+distance
	bottom, top := min(a.Y, b.Y)-distance, max(a.Y, b.Y)+distance
	dx, dy := b.X-a.X, b.Y-a.Y
	square := dx*dx + dy*dy
	band := distance * math.Sqrt(square)
	for i := int32(0); int(i) < len(t.cells); work++ {
		c := &t.cells[i]
		if c.left > right || c.right < left || c.bottom > top || c.top < bottom {
			i = c.after
			continue
		}
		// Twice the centre's offset from the line, and twice the box's reach towards it.
		offset := (c.left+c.right-2*a.X)*dy - (c.bottom+c.top-2*a.Y)*dx
		reach := (c.right-c.left)*math.Abs(dy) + (c.top-c.bottom)*math.Abs(dx)
		if math.Abs(offset) > reach+2*band {
			i = c.after
			continue
		}
		if i++; i != c.after {
			continue
		}
		work += int(c.to - c.from)
		for _, p := range t.points[c.from:c.to] {
			x, y := p.X-a.X, p.Y-a.Y
			if math.Abs(x*dy-y*dx) > band || p.ID == a.ID || p.ID == b.ID {
				continue
			}
			along := min(max((x*dx+y*dy)/square, 0), 1)
			if x, y := x-along*dx, y-along*dy; x*x+y*y <= distance*distance {
				found = append(found, p)
			}
		}
	}
	return found, work
}
