package sparse

// tinyPivot is far below the round-off of entries near 1, and far enough above
// underflow for a solution to stay finite.
const tinyPivot = 0x1p-60

// pivotSummary holds only counts and extremes, which do not depend on the order
// in which fronts finish.
type pivotSummary struct {
	negative int
	growth   float64
}

func (s *pivotSummary) merge(other pivotSummary) {
	s.negative += other.negative
	s.growth = max(s.growth, other.growth)
}

func (s *pivotSummary) add(pivot float64) {
	if pivot < 0 {
		s.negative++
	}
}

// awayFromZero replaces a pivot that is too small to divide by.
func awayFromZero(pivot float64) float64 {
	switch {
	case !(pivot < tinyPivot && pivot > -tinyPivot):
		return pivot
	case pivot < 0:
		return -tinyPivot
	}
	return tinyPivot
}
