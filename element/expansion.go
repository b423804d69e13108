package element

import (
	"math"

	"github.com/framestab/framestab/internal/numeric"
)

// A slice is solved for the rotation ψ of its sections from the chord. The shear
// strain is eliminated point by point, and a multiplier Q keeps the far end on
// the chord. With R = Q + φ(P − P̄) + (T − T̄), the bars being means,
//
//	2Π = −φ²P̄L − 2φT̄L + ∫ EIψ′² − (Pψ² + 2Rψ)/β − R²/(S − P) dx.
//
// ψ is linear between the ends, plus bubbles: integrals of Legendre polynomials.

const (
	points     = numeric.GaussPoints
	maxBubbles = 13
	// settledEnergy is the share of an energy below which a bubble adds nothing.
	settledEnergy = 1e-13
)

// values holds a function at the Gauss points.
type values = [points]float64

type legendreTable struct {
	numeric.Rule
	p      [points]values
	bubble [maxBubbles]values // bubble[n] has the derivative p[n+1]
}

var legendre = func() (t legendreTable) {
	t.Rule = numeric.Gauss()
	for i, x := range t.X {
		t.p[0][i], t.p[1][i] = 1, x
		for n := 1; n+1 < points; n++ {
			t.p[n+1][i] = (float64(2*n+1)*x*t.p[n][i] - float64(n)*t.p[n-1][i]) / float64(n+1)
		}
		for n := range maxBubbles {
			t.bubble[n][i] = (t.p[n+2][i] - t.p[n][i]) / float64(2*n+3)
		}
	}
	return t
}()

type slice struct {
	length               float64
	ei, p, gain, slip, t values
	// fading is a lower bound on ∫ √(N/EI) dx, and 0 unless all is in tension.
	fading float64
}

// The unknowns that outlive the bubbles. The load counts as one, of value 1.
const (
	single = iota
	double
	chord
	loaded
	multiplier
	outer
)

// expand returns the slice as a step, and whether the expansion settled.
func (s *slice) expand() (Step, bool) {
	var w weights
	meanP, meanT := w.set(s)
	var a [outer][outer]float64
	for i := range outer {
		for j := range i + 1 {
			a[i][j] = w.couple(i, j)
		}
	}
	settled := w.eliminateBubbles(&a, s) && smooth(&s.slip) && smooth(&s.t)
	for i := range multiplier {
		for j := range i + 1 {
			a[i][j] -= a[multiplier][i] * a[multiplier][j] / a[multiplier][multiplier]
		}
	}
	return Step{
		Length: s.length,
		Stiffness: Stiffness{
			Chord: a[chord][chord] - meanP*s.length, Single: a[single][single], Double: a[double][double],
			ChordSingle: a[chord][single], ChordDouble: a[chord][double], SingleDouble: a[double][single],
		},
		Work: Natural{Chord: meanT*s.length - a[loaded][chord], Single: -a[loaded][single], Double: -a[loaded][double]},
	}, settled
}

// weights holds the integrand's coefficients times the quadrature weights.
type weights struct {
	bending, axial, gain, slip values
	// shape is ψ for single and double, and R for the other outer unknowns.
	shape [outer]values
}

func (w *weights) set(s *slice) (meanP, meanT float64) {
	meanP, meanT = dot(&legendre.W, &s.p)/2, dot(&legendre.W, &s.t)/2
	for i, weight := range legendre.W {
		dx := weight * s.length / 2
		w.bending[i] = weight * s.ei[i] * 2 / s.length
		w.axial[i], w.gain[i], w.slip[i] = dx*s.p[i]*s.gain[i], dx*s.gain[i], dx*s.slip[i]
		w.shape[single][i], w.shape[double][i] = -legendre.X[i]/2, 0.5
		w.shape[chord][i], w.shape[loaded][i], w.shape[multiplier][i] = s.p[i]-meanP, s.t[i]-meanT, 1
	}
	return meanP, meanT
}

// couple returns the energy's term for two outer unknowns, j ≤ i.
func (w *weights) couple(i, j int) float64 {
	weight := &w.gain
	switch {
	case i <= double:
		weight = &w.axial
	case j > double:
		weight = &w.slip
	}
	product := times(weight, &w.shape[i])
	term := -dot(&product, &w.shape[j])
	if i == single {
		term += dot(&w.bending, &legendre.p[0]) / 4
	}
	return term
}

// eliminateBubbles borders an LDLᵀ with one bubble after another, until two in
// a row add nothing. It gives up on a slice that is near a buckling load of its own.
func (w *weights) eliminateBubbles(a *[outer][outer]float64, s *slice) (settled bool) {
	var lower [maxBubbles][maxBubbles]float64
	var border [maxBubbles][outer]float64
	var pivot [maxBubbles]float64
	flexural := dot(&w.bending, &legendre.p[0]) / 4
	p, t := largest(&s.p), largest(&s.t)
	quiet := 0
	for n := range maxBubbles {
		bending, axial := times(&w.bending, &legendre.p[n+1]), times(&w.axial, &legendre.bubble[n])
		gain := times(&w.gain, &legendre.bubble[n])
		row := &border[n]
		row[single] = -dot(&bending, &legendre.p[0])/2 - dot(&axial, &w.shape[single])
		row[double] = -dot(&axial, &w.shape[double])
		for j := chord; j < outer; j++ {
			row[j] = -dot(&gain, &w.shape[j])
		}
		elastic := dot(&bending, &legendre.p[n+1])
		pivot[n] = elastic - dot(&axial, &legendre.bubble[n])
		for m := range n {
			entry := dot(&bending, &legendre.p[m+1]) - dot(&axial, &legendre.bubble[m])
			for k := range m {
				entry -= lower[n][k] * lower[m][k] * pivot[k]
			}
			lower[n][m] = entry / pivot[m]
			pivot[n] -= lower[n][m] * entry
			for j := range outer {
				row[j] -= lower[n][m] * border[m][j]
			}
		}
		if pivot[n] < elastic/100 {
			return false
		}
		for i := range outer {
			scaled := row[i] / pivot[n]
			for j := range i + 1 {
				a[i][j] -= scaled * row[j]
			}
		}
		flexible := -a[multiplier][multiplier]
		quiet++
		for j, size := range [outer]float64{flexural, flexural, p * p * flexible, t * t * flexible, flexible} {
			if row[j]*row[j] > settledEnergy*size*pivot[n] {
				quiet = 0
			}
		}
		if quiet == 2 {
			return true
		}
	}
	return false
}

// smoothAsString reports whether the expansion can hold the slope R/N of a slice
// that carries its load by tension alone.
func (s *slice) smoothAsString() bool {
	var slack values
	for i, p := range s.p {
		slack[i] = 1 / p
	}
	slope := times(&slack, &s.t)
	return smooth(&slack) && smooth(&slope) && smooth(&s.slip) && smooth(&s.ei)
}

// smooth reports whether f's Legendre series has died away by the degree of the last bubble.
func smooth(f *values) bool {
	weighted := times(&legendre.W, f)
	tail := math.Abs(dot(&weighted, &legendre.p[maxBubbles])) + math.Abs(dot(&weighted, &legendre.p[maxBubbles+1]))
	return tail <= 1e-8*largest(f)
}

func dot(a, b *values) float64 {
	var s0, s1, s2, s3 float64
	for i := 0; i < points; i += 4 {
		s0, s1, s2, s3 = s0+a[i]*b[i], s1+a[i+1]*b[i+1], s2+a[i+2]*b[i+2], s3+a[i+3]*b[i+3]
	}
	return s0 + s1 + s2 + s3
}

func times(a, b *values) (product values) {
	for i := range product {
		product[i] = a[i] * b[i]
	}
	return product
}

func largest(f *values) (size float64) {
	for _, v := range f {
		if v = math.Abs(v); v > size {
			size = v
		}
	}
	return size
}
