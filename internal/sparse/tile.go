package sparse

// Dense matrices are stored in 4×4 tiles, each by columns. A strip is a row of
// tiles, so it holds four rows, column after column, just as the kernels read
// them. In a lower triangle each strip ends with its diagonal tile, whose
// entries above the diagonal mean nothing.
const (
	lanes    = 4
	tileSize = lanes * lanes
)

type (
	tile   = [tileSize]float64
	column = [lanes]float64
)

func stripsFor(rows int) int { return (rows + lanes - 1) / lanes }

// triangleSize is the storage for a lower triangle of so many strips, and so
// also the offset of the next strip.
func triangleSize(strips int) int { return strips * (strips + 1) * (tileSize / 2) }

// rowOffset locates row i of a lower triangle: entry (i, j) is lanes·j further on.
func rowOffset(i int) int { return triangleSize(i>>2) + i&(lanes-1) }

// shape is the size of a front. Its rows are the pivots, padded to whole strips
// with rows of the identity, and then the tail, which it only updates.
type shape struct {
	pivots, tail int32
}

func (s shape) pivotStrips() int { return stripsFor(int(s.pivots)) }
func (s shape) tailStrips() int  { return stripsFor(int(s.tail)) }
func (s shape) strips() int      { return s.pivotStrips() + s.tailStrips() }

// tailRow is the row at which the tail starts.
func (s shape) tailRow() int { return lanes * s.pivotStrips() }

// factorSize is the storage for the front's part of the factor: D⁻¹, the
// triangle of L and the strips below it.
func (s shape) factorSize() int {
	return s.tailRow() + triangleSize(s.pivotStrips()) + s.pivotStrips()*s.tailStrips()*tileSize
}

// updateSize is the storage for the Schur complement.
func (s shape) updateSize() int { return triangleSize(s.tailStrips()) }

func (s shape) flops() float64 {
	k, r := float64(s.pivots), float64(s.tail)
	return k * (k*k/3 + k*r + r*r)
}

// cost estimates the nanoseconds that the front adds to a factorisation and the
// solutions that go with it.
func (s shape) cost() float64 {
	const perFront, perFlop, perFactorEntry, perUpdateEntry = 200, 0.025, 2, 0.6
	return perFront + perFlop*s.flops() + perFactorEntry*float64(s.factorSize()) + perUpdateEntry*float64(s.updateSize())
}
