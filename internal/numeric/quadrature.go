// Package numeric integrates, maximises and finds roots of functions of one variable.
package numeric

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"
)

// GaussPoints is the size of the one Gauss-Legendre rule in use.
const GaussPoints = 16

// Rule is a quadrature rule on [−1, 1].
type Rule struct {
	X, W [GaussPoints]float64
}

// Gauss returns the Gauss-Legendre rule.
func Gauss() Rule { return gauss }

var gauss = func() (r Rule) {
	quad.Legendre{}.FixedLocations(r.X[:], r.W[:], -1, 1)
	return r
}()

// Integrate returns ∫ f from a to b, to about 1e-13 of ∫ |f|, for a piecewise smooth f.
func Integrate(f func(x float64) float64, a, b float64) float64 {
	whole, size := panel(f, a, b)
	budget := 200
	return refine(f, a, b, whole, 1e-13*size, &budget)
}

func panel(f func(float64) float64, a, b float64) (sum, size float64) {
	mid, half := (a+b)/2, (b-a)/2
	for i, x := range gauss.X {
		term := half * gauss.W[i] * f(mid+half*x)
		sum, size = sum+term, size+math.Abs(term)
	}
	return sum, size
}

func refine(f func(float64) float64, a, b, whole, tolerance float64, budget *int) float64 {
	mid := (a + b) / 2
	left, _ := panel(f, a, mid)
	right, _ := panel(f, mid, b)
	if *budget--; *budget < 0 || math.Abs(left+right-whole) <= tolerance {
		return left + right
	}
	return refine(f, a, mid, left, tolerance, budget) + refine(f, mid, b, right, tolerance, budget)
}
