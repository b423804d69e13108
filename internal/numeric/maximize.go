package numeric

import "math"

// Maximize returns the largest value of f between a and b, and where it is.
// f must have at most one peak in any two neighbouring of the equal intervals.
func Maximize(f func(x float64) float64, a, b float64, intervals int) (value, x float64) {
	at := func(i int) float64 {
		if i >= intervals {
			return b
		}
		return a + (b-a)*float64(max(i, 0))/float64(intervals)
	}
	before, here := math.Inf(-1), f(a)
	value, x = here, a
	for i := 0; i <= intervals; i++ {
		after := math.Inf(-1)
		if i < intervals {
			after = f(at(i + 1))
		}
		if here > value {
			value, x = here, at(i)
		}
		if here > before && here >= after {
			// At an end, a look just inside tells whether the peak lies further in.
			inside := at(i) + 1e-6*(at(i+1)+at(i-1)-2*at(i))
			if (0 < i && i < intervals) || f(inside) > here {
				if peak, where := goldenSection(f, at(i-1), at(i+1)); peak > value {
					value, x = peak, where
				}
			}
		}
		before, here = here, after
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
