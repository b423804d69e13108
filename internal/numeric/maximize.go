package numeric

import (
	"math"
	"slices"
)

// Maximize returns the largest value of f between a and b, and where it is.
// f must have at most one peak in any two neighbouring of the equal intervals.
func Maximize(f func(x float64) float64, a, b float64, intervals int) (value, x float64) {
	at := func(i int) float64 {
		if i >= intervals {
			return b
		}
		return a + (b-a)*float64(max(i, 0))/float64(intervals)
	}
	samples := make([]float64, 0, 33)
	value = math.Inf(-1)
	for i := range intervals + 1 {
		if samples = append(samples, f(at(i))); samples[i] > value {
			value, x = samples[i], at(i)
		}
	}
	// A peak whose sample lies in the lower half of their range cannot be the highest.
	floor := value/2 + slices.Min(samples)/2
	for i, here := range samples {
		if here < floor || i > 0 && here <= samples[i-1] || i < intervals && here < samples[i+1] {
			continue
		}
		// At an end, a look just inside tells whether the peak lies further in.
		if inside := at(i) + 1e-6*(at(i+1)+at(i-1)-2*at(i)); (i == 0 || i == intervals) && !(f(inside) > here) {
			continue
		}
		if peak, where := goldenSection(f, at(i-1), at(i+1)); peak > value {
			value, x = peak, where
		}
	}
	return value, x
}

// goldenSection shrinks the interval 2e6 times, which settles a smooth peak's value to 1e-12.
func goldenSection(f func(float64) float64, a, b float64) (value, x float64) {
	const shrink = 1 / math.Phi
	left, right := b-shrink*(b-a), a+shrink*(b-a)
	fLeft, fRight := f(left), f(right)
	for range 30 {
		if fLeft >= fRight {
			b, right, fRight = right, left, fLeft
			left = b - shrink*(b-a)
			fLeft = f(left)
		} else {
			a, left, fLeft = left, right, fRight
			right = a + shrink*(b-a)
			fRight = f(right)
		}
	}
	if fLeft >= fRight {
		return fLeft, left
	}
	return fRight, right
}
