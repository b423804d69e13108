package numeric

import "math"

// Sample is a value of a function.
type Sample struct {
	X, F float64
}

// Crossing narrows down where f passes from negative to not negative, until the
// two samples lie within the relative tolerance of each other. The negative one
// may lie on either side. f may jump, be infinite, or level off past the root.
func Crossing(f func(x float64) (float64, error), below, above Sample, tolerance float64) (Sample, Sample, error) {
	// The secant through the last two negative samples is kept for functions
	// that level off, where the other side says nothing about the slope.
	earlier := Sample{math.NaN(), math.NaN()}
	last, beforeLast := above, below
	width, stalled := math.Abs(above.X-below.X), 0
	floor := width * 1e-30
	for range 400 {
		low, high := min(below.X, above.X), max(below.X, above.X)
		step := max(tolerance*max(math.Abs(low), math.Abs(high)), floor) / 2
		if high-low <= 2*step {
			break
		}
		x := secant(earlier, below)
		if !(x > low && x < high) {
			x = secant(beforeLast, last)
		}
		if !(x >= low && x <= high) || stalled >= 3 {
			x = (low + high) / 2
		}
		x = min(max(x, low+step), high-step)
		value, err := f(x)
		if err != nil {
			return below, above, err
		}
		beforeLast, last = last, Sample{x, value}
		if value < 0 {
			earlier, below = below, last
		} else {
			above = last
		}
		if stalled++; math.Abs(above.X-below.X) <= width/2 {
			width, stalled = math.Abs(above.X-below.X), 0
		}
	}
	return below, above, nil
}

func secant(a, b Sample) float64 {
	if math.IsInf(a.F, 0) || math.IsInf(b.F, 0) {
		return math.NaN()
	}
	return b.X - b.F*(b.X-a.X)/(b.F-a.F)
}
