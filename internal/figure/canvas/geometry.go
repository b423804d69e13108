package canvas

import "math"

// Point is a position or a direction in printer's points. X runs right and Y down.
type Point struct{ X, Y float64 }

// Right is the direction of x.
func Right() Point { return Point{1, 0} }

// Left is the direction against x.
func Left() Point { return Point{-1, 0} }

// Up is the direction against y.
func Up() Point { return Point{0, -1} }

// Down is the direction of y.
func Down() Point { return Point{0, 1} }

// Polar returns the unit vector at an angle, anticlockwise as seen from the right.
func Polar(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos, -sin}
}

// Angle is the inverse of [Polar].
func (p Point) Angle() float64 { return math.Atan2(-p.Y, p.X) }

// Plus returns p + scale·q.
func (p Point) Plus(scale float64, q Point) Point { return Point{p.X + scale*q.X, p.Y + scale*q.Y} }

// Times returns scale·p.
func (p Point) Times(scale float64) Point { return Point{scale * p.X, scale * p.Y} }

// To returns the vector from p to q.
func (p Point) To(q Point) Point { return Point{q.X - p.X, q.Y - p.Y} }

// Towards returns the point a fraction t of the way to q.
func (p Point) Towards(q Point, t float64) Point { return p.Plus(t, p.To(q)) }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Unit returns p's direction, or right if it has none.
func (p Point) Unit() Point {
	if length := p.Length(); length > 0 {
		return Point{p.X / length, p.Y / length}
	}
	return Right()
}

// Normal returns p turned a quarter anticlockwise, to its left.
func (p Point) Normal() Point { return Point{p.Y, -p.X} }

// reach bounds the coordinates that a picture accepts, and so the size of its bitmap.
const reach = 4000

// onSheet is false for NaN too.
func (p Point) onSheet() bool { return math.Abs(p.X) < reach && math.Abs(p.Y) < reach }

// Box is an upright rectangle.
type Box struct{ Min, Max Point }

// NoBox returns the box that holds nothing, from which a union starts.
func NoBox() Box {
	return Box{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
}

// Width returns the extent along x.
func (b Box) Width() float64 { return b.Max.X - b.Min.X }

// Height returns the extent along y.
func (b Box) Height() float64 { return b.Max.Y - b.Min.Y }

// Centre returns the middle.
func (b Box) Centre() Point { return b.Min.Towards(b.Max, 0.5) }

// Union returns the least box around both.
func (b Box) Union(c Box) Box {
	return Box{Point{min(b.Min.X, c.Min.X), min(b.Min.Y, c.Min.Y)}, Point{max(b.Max.X, c.Max.X), max(b.Max.Y, c.Max.Y)}}
}

// With returns the least box around b and p.
func (b Box) With(p Point) Box { return b.Union(Box{p, p}) }

// Grow moves every side outwards.
func (b Box) Grow(by float64) Box {
	return Box{b.Min.Plus(-by, Point{1, 1}), b.Max.Plus(by, Point{1, 1})}
}

// Holds reports whether c lies inside b.
func (b Box) Holds(c Box) bool { return b.Union(c) == b }

// Meets reports whether two boxes overlap.
func (b Box) Meets(c Box) bool {
	return b.Min.X < c.Max.X && c.Min.X < b.Max.X && b.Min.Y < c.Max.Y && c.Min.Y < b.Max.Y
}

// Essential returns the positions of the points that a line needs in order to
// stay within a twentieth of a point of its course (Douglas and Peucker).
func Essential(line []Point) []int {
	if len(line) == 0 {
		return nil
	}
	kept := []int{0}
	for ends := []int{len(line) - 1}; len(ends) > 0 && len(line) > 1; {
		from, to := kept[len(kept)-1], ends[len(ends)-1]
		farthest, distance := -1, 0.05
		for i := from + 1; i < to; i++ {
			if d := distanceTo(line[i], line[from], line[to]); d > distance {
				farthest, distance = i, d
			}
		}
		if farthest >= 0 {
			ends = append(ends, farthest)
			continue
		}
		kept, ends = append(kept, to), ends[:len(ends)-1]
	}
	return kept
}

// Pick returns the points at the given positions.
func Pick(line []Point, positions []int) []Point {
	picked := make([]Point, len(positions))
	for i, position := range positions {
		picked[i] = line[position]
	}
	return picked
}

// Simplify returns the [Essential] points of a line.
func Simplify(line []Point) []Point { return Pick(line, Essential(line)) }

func distanceTo(p, from, to Point) float64 {
	chord, t := from.To(to), 0.0
	if square := chord.Dot(chord); square > 0 {
		t = min(max(from.To(p).Dot(chord)/square, 0), 1)
	}
	gap := from.Plus(t, chord).To(p)
	return math.Sqrt(gap.Dot(gap))
}
