//go:build !purego

package sparse

import "golang.org/x/sys/cpu"

// Each kernel does what its twin in kernel.go does, but checks no bounds.

func hasAVX2() bool { return cpu.X86.HasAVX2 && cpu.X86.HasFMA }

func subtractProducts(p *stripPair, l []float64, depth int) {
	if hasAVX2() {
		subtractProductsAVX2(p, l, depth)
	} else {
		subtractProductsGo(p, l, depth)
	}
}

func divideStrips(p *stripPair, triangle, inverse []float64) {
	if hasAVX2() {
		divideStripsAVX2(p, triangle, inverse)
	} else {
		divideStripsGo(p, triangle, inverse)
	}
}

func substituteForward(v, l []float64, pivotStrips int) {
	if hasAVX2() {
		substituteForwardAVX2(v, l, pivotStrips)
	} else {
		substituteForwardGo(v, l, pivotStrips)
	}
}

func substituteBackward(v, l []float64, pivotStrips int) {
	if hasAVX2() {
		substituteBackwardAVX2(v, l, pivotStrips)
	} else {
		substituteBackwardGo(v, l, pivotStrips)
	}
}

//go:noescape
func subtractProductsAVX2(p *stripPair, l []float64, depth int)

//go:noescape
func divideStripsAVX2(p *stripPair, triangle, inverse []float64)

//go:noescape
func substituteForwardAVX2(v, l []float64, pivotStrips int)

//go:noescape
func substituteBackwardAVX2(v, l []float64, pivotStrips int)
