package crosscheck

import (
	"math"
	"slices"
	"sync"
)

// series is a polynomial on 0 ≤ t ≤ 1, as coefficients of Legendre's Pₖ(2t − 1).
type series []float64

// legendre fills values with P₀, P₁, … at t.
func legendre(values []float64, t float64) {
	previous, current := 0.0, 1.0
	for i := range values {
		values[i] = current
		k := float64(i)
		previous, current = current, ((2*k+1)*(2*t-1)*current-k*previous)/(k+1)
	}
}

func (s series) at(t float64) float64 {
	// Clenshaw's recurrence.
	sum, above := 0.0, 0.0
	for i, c := range slices.Backward(s) {
		k := float64(i)
		sum, above = c+(2*k+1)/(k+1)*(2*t-1)*sum-(k+1)/(k+2)*above, sum
	}
	return sum
}

// integral returns scale·∫₀ᵗ s.
func (s series) integral(scale float64) series {
	result := make(series, len(s)+1)
	for k, c := range s {
		c *= scale / float64(4*k+2)
		result[k+1] += c
		if k == 0 {
			result[0] += c
		} else {
			result[k-1] -= c
		}
	}
	return result
}

// plus returns s + scale·other.
func (s series) plus(scale float64, other series) series {
	sum := make(series, max(len(s), len(other)))
	copy(sum, s)
	for k, c := range other {
		sum[k] += scale * c
	}
	return sum
}

// fit returns the first terms of the series of f.
func fit(terms int, f func(t float64) float64) series {
	result, values := make(series, terms), make([]float64, terms)
	for _, point := range gauss(terms + 1) {
		legendre(values, point.t)
		weighted := point.weight * f(point.t)
		for k := range result {
			result[k] += float64(2*k+1) * weighted * values[k]
		}
	}
	return result
}

type gaussPoint struct{ t, weight float64 }

var gaussRules sync.Map

// gauss returns Gauss's rule on 0 ≤ t ≤ 1. It does not use gonum's, whose rule of 26 points is wrong.
func gauss(points int) []gaussPoint {
	if rule, ok := gaussRules.Load(points); ok {
		return rule.([]gaussPoint)
	}
	n, rule, p := float64(points), make([]gaussPoint, points), make([]float64, points+1)
	for i := range rule {
		x, slope := -math.Cos(math.Pi*(float64(i)+0.75)/(n+0.5)), 0.0
		for range 8 {
			legendre(p, (x+1)/2)
			slope = n * (p[points-1] - x*p[points]) / (1 - x*x)
			x -= p[points] / slope
		}
		rule[i] = gaussPoint{(x + 1) / 2, 1 / ((1 - x*x) * slope * slope)}
	}
	gaussRules.Store(points, rule)
	return rule
}

func mean(f func(t float64) float64) float64 { return fit(48, f)[0] }

// largest returns the maximum of a smooth f on 0 ≤ t ≤ 1, and where it is.
func largest(f func(t float64) float64) (value, at float64) {
	const cells = 48
	var samples [cells + 1]float64
	value = math.Inf(-1)
	for i := range samples {
		if samples[i] = f(float64(i) / cells); samples[i] > value {
			value, at = samples[i], float64(i)/cells
		}
	}
	for i, sample := range samples {
		left, right := max(i-1, 0), min(i+1, cells)
		if sample < max(samples[left], samples[right]) || sample == min(samples[left], samples[right]) && left < i && i < right {
			continue
		}
		low, high := float64(left)/cells, float64(right)/cells
		for high-low > 1e-8 {
			if a, b := low+0.49*(high-low), low+0.51*(high-low); f(a) < f(b) {
				low = a
			} else {
				high = b
			}
		}
		if peak := f(low); peak > value {
			value, at = peak, low
		}
	}
	return value, at
}
