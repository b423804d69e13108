package sparse

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// kernels is either the set chosen for this processor or its twin in Go.
type kernels struct {
	subtractProducts  func(p *stripPair, l []float64, depth int)
	divideStrips      func(p *stripPair, triangle, inverse []float64)
	forward, backward func(v, l []float64, pivotStrips int)
}

// exercise runs each kernel and returns all the memory it was given, with the
// gaps between, so that a stray write shows as well as a wrong value.
func (k kernels) exercise(s shape) []float64 {
	random := rand.New(rand.NewPCG(uint64(s.pivots), uint64(s.tail)))
	memory := make([]float64, 0, 1<<13)
	take := func(n int) []float64 {
		for range n + tileSize {
			memory = append(memory, (random.Float64()-0.5)/2)
		}
		return memory[len(memory)-n-tileSize:][:n]
	}
	strips, width, tail := s.pivotStrips(), s.pivotStrips()*tileSize, s.tailStrips()*tileSize
	inverse, l := take(s.tailRow()), take(s.factorSize()-s.tailRow())
	for i := range strips {
		t := (*tile)(l[triangleSize(i+1)-tileSize:])
		*t = tile{1: t[1], 2: t[2], 3: t[3], 6: t[6], 7: t[7], 11: t[11]}
	}
	two := func(first, second int) [2][]float64 { return [2][]float64{take(first), take(second)} }

	pair := stripPair{source: two(width, width), target: two(width, width), scaled: two(width, width)}
	k.divideStrips(&pair, l, inverse)
	if tail > 0 {
		pair.source, pair.target = two(tail-tileSize, tail), two(tail-tileSize, tail)
		k.subtractProducts(&pair, l[triangleSize(strips):], int(s.pivots))
	}
	k.forward(take(lanes*s.strips()), l, strips)
	k.backward(take(lanes*s.strips()), l, strips)
	return slices.Concat(memory, pair.growth[0][:], pair.growth[1][:])
}

func TestKernelsAgreeWithTheirTwins(t *testing.T) {
	chosen := kernels{subtractProducts, divideStrips, substituteForward, substituteBackward}
	twins := kernels{subtractProductsGo, divideStripsGo, substituteForwardGo, substituteBackwardGo}
	for pivots := int32(1); pivots < 20; pivots++ {
		for tail := int32(0); tail < 24; tail += 4 {
			s := shape{pivots, tail}
			if !floats.EqualApprox(chosen.exercise(s), twins.exercise(s), 1e-14) {
				t.Errorf("the kernels differ on %d pivots with a tail of %d", pivots, tail)
			}
		}
	}
}
