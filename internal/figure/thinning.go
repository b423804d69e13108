package figure

import (
	"math"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// thinning keeps symbols of one kind a distance apart, where there are too many to draw.
type thinning struct {
	distance float64
	cells    map[[2]int]canvas.Point
	// skipped says that some symbol was left out.
	skipped bool
}

func newThinning(count int, distance float64) *thinning {
	if count <= 30 {
		return &thinning{}
	}
	return &thinning{distance: distance, cells: map[[2]int]canvas.Point{}}
}

func (t *thinning) admits(at canvas.Point) bool {
	if t.cells == nil {
		return true
	}
	column, row := int(math.Floor(at.X/t.distance)), int(math.Floor(at.Y/t.distance))
	for i := range 9 {
		other, found := t.cells[[2]int{column + i%3 - 1, row + i/3 - 1}]
		if gap := other.To(at); found && max(math.Abs(gap.X), math.Abs(gap.Y)) < t.distance {
			t.skipped = true
			return false
		}
	}
	t.cells[[2]int{column, row}] = at
	return true
}
