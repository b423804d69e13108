package sparse

import "math"

// stripPair is two strips that a kernel works on at once, which gives it enough
// independent sums to keep the multipliers busy.
type stripPair struct {
	source, target [2][]float64
	scaled         [2][]float64 // the strips' rows of L·D
	growth         [2]column    // Σ l²·|d| along each row
}

// subtractProductsGo sets target = source − scaled·Lᵀ over depth columns. Each
// tile of a target takes the next strip from l, whose strips are whole tiles.
// The first target may be shorter than the second.
func subtractProductsGo(p *stripPair, l []float64, depth int) {
	width := stripsFor(depth) * tileSize
	for k, target := range &p.target {
		for j := range len(target) / tileSize {
			at := j * tileSize
			subtractTile((*tile)(target[at:]), (*tile)(p.source[k][at:]), p.scaled[k][:lanes*depth], l[j*width:])
		}
	}
}

// divideStripsGo solves scaled·Lᵀ = source for the unit triangle L, sets
// target = scaled·D⁻¹ and measures the growth. The two strips are equally long,
// and may have the same source and target.
func divideStripsGo(p *stripPair, triangle, inverse []float64) {
	p.growth = [2]column{}
	for k, target := range &p.target {
		if k == 1 && &target[0] == &p.target[0][0] {
			copy(p.scaled[1], p.scaled[0][:len(target)])
			p.growth[1] = p.growth[0]
			break
		}
		for j := range len(target) / tileSize {
			at, strip := j*tileSize, triangle[triangleSize(j):]
			w, l, diagonal := (*tile)(p.scaled[k][at:]), (*tile)(target[at:]), (*tile)(strip[at:])
			subtractTile(w, (*tile)(p.source[k][at:]), p.scaled[k][:at], strip)
			for i := range lanes {
				w[4+i] -= w[i] * diagonal[1]
				w[8+i] -= w[i]*diagonal[2] + w[4+i]*diagonal[6]
				w[12+i] -= w[i]*diagonal[3] + w[4+i]*diagonal[7] + w[8+i]*diagonal[11]
			}
			for i, value := range w {
				l[i] = value * inverse[lanes*j+i/lanes]
				p.growth[k][i%lanes] += math.Abs(l[i] * value)
			}
		}
	}
}

// subtractTile sets target = source − a·bᵀ for the strips a and b, half a tile
// at a time so that the sums fit in registers.
func subtractTile(target, source *tile, a, b []float64) {
	b = b[:len(a)]
	for half := range 2 {
		s := (*[8]float64)(source[8*half:])
		s0, s1, s2, s3, s4, s5, s6, s7 := s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7]
		for at := 0; at+lanes <= len(a); at += lanes {
			x, y0, y1 := (*column)(a[at:at+lanes]), b[at+2*half], b[at+2*half+1]
			s0, s1, s2, s3 = s0-x[0]*y0, s1-x[1]*y0, s2-x[2]*y0, s3-x[3]*y0
			s4, s5, s6, s7 = s4-x[0]*y1, s5-x[1]*y1, s6-x[2]*y1, s7-x[3]*y1
		}
		*(*[8]float64)(target[8*half:]) = [8]float64{s0, s1, s2, s3, s4, s5, s6, s7}
	}
}

// substituteForwardGo applies L⁻¹ to a front's vector. The first pivotStrips
// strips of l are a triangle, and the rest are that many tiles wide.
func substituteForwardGo(v, l []float64, pivotStrips int) {
	for i := range len(v) / lanes {
		x := (*column)(v[lanes*i:])
		x0, x1, x2, x3 := x[0], x[1], x[2], x[3]
		for _, y := range v[:lanes*min(i, pivotStrips)] {
			c := (*column)(l)
			x0, x1, x2, x3 = x0-c[0]*y, x1-c[1]*y, x2-c[2]*y, x3-c[3]*y
			l = l[lanes:]
		}
		if i < pivotStrips {
			t := (*tile)(l)
			x1 -= t[1] * x0
			x2 -= t[2]*x0 + t[6]*x1
			x3 -= t[3]*x0 + t[7]*x1 + t[11]*x2
			l = l[tileSize:]
		}
		*x = column{x0, x1, x2, x3}
	}
}

// substituteBackwardGo applies L⁻ᵀ, reading l from its end.
func substituteBackwardGo(v, l []float64, pivotStrips int) {
	for i := len(v)/lanes - 1; i >= 0; i-- {
		x := (*column)(v[lanes*i:])
		if i < pivotStrips {
			t := (*tile)(l[len(l)-tileSize:])
			x[2] -= t[11] * x[3]
			x[1] -= t[6]*x[2] + t[7]*x[3]
			x[0] -= t[1]*x[1] + t[2]*x[2] + t[3]*x[3]
			l = l[:len(l)-tileSize]
		}
		x0, x1, x2, x3 := x[0], x[1], x[2], x[3]
		for j := lanes*min(i, pivotStrips) - 1; j >= 0; j-- {
			c := (*column)(l[len(l)-lanes:])
			v[j] -= c[0]*x0 + c[1]*x1 + c[2]*x2 + c[3]*x3
			l = l[:len(l)-lanes]
		}
	}
}
