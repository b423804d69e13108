//go:build !amd64 || purego

package sparse

func subtractProducts(p *stripPair, l []float64, depth int) { subtractProductsGo(p, l, depth) }

func divideStrips(p *stripPair, triangle, inverse []float64) { divideStripsGo(p, triangle, inverse) }

func substituteForward(v, l []float64, pivotStrips int) { substituteForwardGo(v, l, pivotStrips) }

func substituteBackward(v, l []float64, pivotStrips int) { substituteBackwardGo(v, l, pivotStrips) }
