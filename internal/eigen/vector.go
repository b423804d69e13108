package eigen

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// vector returns a vector of zeros.
func (s *search) vector() []float64 {
	if len(s.spare) == 0 {
		// Small vectors come many at a time, to spare the allocator.
		n := max(s.Size(), 1)
		count := max(1, min(16, 1024/n))
		s.spare = slices.Grow(s.spare, 2*count)
		for chunk := range slices.Chunk(make([]float64, n*count), n) {
			s.spare = append(s.spare, chunk[:s.Size()])
		}
	}
	x := s.spare[len(s.spare)-1]
	s.spare = s.spare[:len(s.spare)-1]
	clear(x)
	return x
}

func (s *search) release(vectors ...[]float64) { s.spare = append(s.spare, vectors...) }

// fill sets x to noise that is the same in every run (Knuth's MMIX generator).
func (s *search) fill(x []float64) {
	for i := range x {
		s.noise = s.noise*6364136223846793005 + 1442695040888963407
		x[i] = float64(int64(s.noise)) * 0x1p-63
	}
}

// orthogonalize takes an orthonormal basis out of x; weighted holds K(0) times its vectors.
func orthogonalize(x []float64, basis, weighted [][]float64) {
	for i, q := range basis {
		floats.AddScaled(x, -floats.Dot(x, weighted[i]), q)
	}
}

// normalize scales x to a largest entry of 1, and returns that entry's position.
func normalize(x []float64) (position int) {
	largest := 0.0
	for i, v := range x {
		if math.Abs(v) > largest {
			position, largest = i, math.Abs(v)
		}
	}
	floats.Scale(1/x[position], x)
	return position
}

// separate brings independent vectors to reduced echelon form, so that parts of
// a structure that buckle alone get a vector each.
func separate(vectors [][]float64) {
	pivots := make(map[*float64]int, len(vectors))
	for i, x := range vectors {
		pivot := normalize(x)
		pivots[&x[0]] = pivot
		for j, other := range vectors {
			if j != i {
				floats.AddScaled(other, -other[pivot], x)
			}
		}
	}
	slices.SortFunc(vectors, func(a, b []float64) int { return pivots[&a[0]] - pivots[&b[0]] })
}
