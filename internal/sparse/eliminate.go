package sparse

import "math"

const (
	// growthLimit is the growth up to which a front needs no pivoting.
	growthLimit = 100
	// inheritedGrowth, times a front's largest entry, is growth that pivoting
	// would not cure either.
	inheritedGrowth = 2
)

// eliminate factorises the assembled front without pivoting, strip by strip,
// and writes its Schur complement to update. It leaves the front as it was, to
// be tried again if the growth is too large. A value that is not finite in a
// pivot's column makes the growth so too.
func (w *workspace) eliminate(s shape, factor, update []float64) pivotSummary {
	summary := pivotSummary{}
	strips, depth := s.pivotStrips(), int(s.pivots)
	width := strips * tileSize
	inverse, triangle := factor[:s.tailRow()], factor[s.tailRow():][:triangleSize(strips)]
	var pair stripPair
	pair.scaled[0], pair.scaled[1] = w.scaled[:width], w.scaled[width:2*width]

	for i := range strips {
		at, end := triangleSize(i), triangleSize(i+1)
		diagonal := end - tileSize
		if i == 0 {
			*(*tile)(triangle) = tile(w.front)
		} else {
			pair.source[0], pair.source[1] = w.front[at:diagonal], w.front[at:diagonal]
			pair.target[0], pair.target[1] = triangle[at:diagonal], triangle[at:diagonal]
			divideStrips(&pair, triangle, inverse)
			pair.source[1], pair.target[0], pair.target[1] = w.front[diagonal:end], nil, triangle[diagonal:end]
			subtractProducts(&pair, triangle[at:], lanes*i)
		}
		pivots := factorizeTile((*tile)(triangle[diagonal:]), (*column)(inverse[lanes*i:]), &pair.growth[0])
		for lane, pivot := range pivots[:min(lanes, depth-lanes*i)] {
			summary.add(pivot)
			summary.growth = max(summary.growth, pair.growth[0][lane])
		}
	}

	below := factor[len(inverse)+len(triangle):]
	for last := 1 - s.tailStrips()%2; last < s.tailStrips(); last += 2 {
		for k, i := range [2]int{max(last-1, 0), last} {
			pair.source[k], pair.target[k] = w.front[triangleSize(strips+i):][:width], below[i*width:][:width]
		}
		divideStrips(&pair, triangle, inverse)
		for k := range pair.growth {
			g := &pair.growth[k]
			summary.growth = max(summary.growth, max(g[0], g[1]), max(g[2], g[3]))
		}
		w.updateStrips(&pair, s, last, update, below, depth)
	}
	return summary
}

// updateStrips computes the Schur complement's strip last and the one before
// it, if any, from their rows of L·D in the pair and the tail's strips of L.
func (w *workspace) updateStrips(pair *stripPair, s shape, last int, update, below []float64, depth int) {
	for k := range pair.source {
		i := last - 1 + k
		pair.source[k] = w.front[triangleSize(s.pivotStrips()+i)+s.pivotStrips()*tileSize:][:(i+1)*tileSize]
		pair.target[k] = update[triangleSize(i):triangleSize(i+1)]
	}
	subtractProducts(pair, below, depth)
}

// factorizeTile replaces a diagonal tile by the strictly lower part of its L,
// and returns its D.
func factorizeTile(t *tile, inverse, growth *column) column {
	d0 := awayFromZero(t[0])
	r0 := 1 / d0
	l10, l20, l30 := t[1]*r0, t[2]*r0, t[3]*r0

	d1, w21, w31 := awayFromZero(t[5]-l10*t[1]), t[6]-l20*t[1], t[7]-l30*t[1]
	r1 := 1 / d1
	l21, l31 := w21*r1, w31*r1

	d2, w32 := awayFromZero(t[10]-l20*t[2]-l21*w21), t[11]-l30*t[2]-l31*w21
	r2 := 1 / d2
	l32 := w32 * r2

	d3 := awayFromZero(t[15] - l30*t[3] - l31*w31 - l32*w32)

	growth[0] += math.Abs(d0)
	growth[1] += math.Abs(d1) + math.Abs(l10*t[1])
	growth[2] += math.Abs(d2) + math.Abs(l20*t[2]) + math.Abs(l21*w21)
	growth[3] += math.Abs(d3) + math.Abs(l30*t[3]) + math.Abs(l31*w31) + math.Abs(l32*w32)
	*t = tile{1: l10, 2: l20, 3: l30, 6: l21, 7: l31, 11: l32}
	*inverse = column{r0, r1, r2, 1 / d3}
	return column{d0, d1, d2, d3}
}

// largestEntry returns the largest magnitude in the assembled front, or NaN if
// any entry is not finite.
func (w *workspace) largestEntry(s shape) float64 {
	var largest float64
	for _, value := range w.front[:triangleSize(s.strips())] {
		if size := math.Abs(value); !(size <= largest) {
			if !(size <= math.MaxFloat64) {
				return math.NaN()
			}
			largest = size
		}
	}
	return largest
}
