package nearby

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func distanceToSegment(p, a, b Point) float64 {
	length := math.Hypot(b.X-a.X, b.Y-a.Y)
	cos, sin := (b.X-a.X)/length, (b.Y-a.Y)/length
	along, across := (p.X-a.X)*cos+(p.Y-a.Y)*sin, (p.Y-a.Y)*cos-(p.X-a.X)*sin
	return math.Hypot(max(-along, along-length, 0), across)
}

func TestAgainstEveryPoint(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, place := range map[string]func() (x, y float64){
		"scattered":          func() (x, y float64) { return 10 * random.Float64(), random.NormFloat64() },
		"heaped on a grid":   func() (x, y float64) { return float64(random.IntN(5)), float64(random.IntN(5)) },
		"on a vertical line": func() (x, y float64) { return 3, 10 * random.Float64() },
	} {
		points := make([]Point, 600)
		for i := range points {
			points[i].X, points[i].Y = place()
			points[i].ID = int32(i)
		}
		tree := New(slices.Clone(points))
		for range 200 {
			a, b, distance := points[random.IntN(len(points))], points[random.IntN(len(points))], random.Float64()/2
			if a.X == b.X && a.Y == b.Y {
				continue
			}
			want := slices.DeleteFunc(slices.Clone(points), func(p Point) bool { return p == a || p == b || distanceToSegment(p, a, b) > distance })
			got, _ := tree.AppendNear(nil, a, b, distance)
			slices.SortFunc(got, func(p, q Point) int { return int(p.ID - q.ID) })
			if !slices.Equal(got, want) {
				t.Fatalf("%s: within %g of %v to %v there are %d points, want %d", name, distance, a, b, len(got), len(want))
			}
		}
	}
}

func TestALongDiagonalLooksAtFewPoints(t *testing.T) {
	const side = 300
	var points []Point
	for i := range int32(side * side) {
		points = append(points, Point{float64(i % side), float64(i / side), i})
	}
	a, b := points[0], points[len(points)-1]
	if found, work := New(points).AppendNear(nil, a, b, 0.01); len(found) != side-2 || work > side*side/10 {
		t.Errorf("found %d points with the work %d", len(found), work)
	}
}

func TestEmptyTree(t *testing.T) {
	if found, _ := New(nil).AppendNear(nil, Point{}, Point{X: 1}, 1); found != nil {
		t.Errorf("found %v", found)
	}
}
