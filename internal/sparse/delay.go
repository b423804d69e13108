package sparse

import "math"

// eliminatePivoted eliminates the assembled front s with pivoting, together
// with the pivots that its children delayed. It reports whether all was finite.
func (f *LDL) eliminatePivoted(s int32, delayed int, w *workspace) bool {
	front, state := &f.plan.fronts[s], &f.states[s]
	if math.IsNaN(w.largestEntry(front.shape)) {
		return false
	}
	if state.dense == nil {
		state.dense = new(pivotedFront)
	}
	p := state.dense
	p.reset(int(front.pivots)+delayed, int(front.tail))
	p.load(front.shape, w.front)
	next := int(front.pivots)
	for c := range f.plan.children(s) {
		if child := f.delaying(c); child != nil {
			child.inParent = next
			p.adopt(front.shape, child, f.plan.inParent.at(c))
			next += child.delayed()
		}
	}
	summary := p.eliminate()
	if !(summary.growth <= math.MaxFloat64) || front.tail == 0 && p.delayed() > 0 {
		return false
	}
	p.writeUpdate(front.shape, w, f.updateOf(s))
	w.summary.merge(summary)
	state.pivoted = true
	return true
}

// rowFor translates a row of the assembled front.
func (p *pivotedFront) rowFor(s shape, row int) int {
	if row < s.tailRow() {
		return row
	}
	return row - s.tailRow() + p.candidates
}

// load copies the pivots' columns from the assembled front.
func (p *pivotedFront) load(s shape, front []float64) {
	for j := range int(s.pivots) {
		target := p.column(j)
		for i := j; i < int(s.pivots); i++ {
			target[i] = front[rowOffset(i)+lanes*j]
		}
		for i := range int(s.tail) {
			target[p.candidates+i] = front[rowOffset(s.tailRow()+i)+lanes*j]
		}
	}
}

// adopt copies the columns that a child delayed. Its tail lies at the given
// rows of the assembled front.
func (p *pivotedFront) adopt(s shape, child *pivotedFront, tail []int32) {
	shift := child.inParent - child.eliminated
	for j := child.eliminated; j < child.candidates; j++ {
		source := child.column(j)
		for i := j; i < child.candidates; i++ {
			*p.at(i+shift, j+shift) = source[i]
		}
		for i, row := range tail {
			*p.at(p.rowFor(s, int(row)), j+shift) = source[child.candidates+i]
		}
	}
}

// writeUpdate computes the tail's Schur complement. Most of the arithmetic is
// here, so it packs L and L·D into strips for the kernel.
func (p *pivotedFront) writeUpdate(s shape, w *workspace, update []float64) {
	// If nothing was eliminated, a column of zeros makes the kernel copy.
	depth := max(p.eliminated, 1)
	width := stripsFor(depth) * tileSize
	size := width * s.tailStrips()
	w.packed = zeros(w.packed, 2*size)
	below, scaled := w.packed[:size], w.packed[size:]
	for j := range p.eliminated {
		d, b := *p.at(j, j), p.coupling[j]
		for i, l := range p.column(j)[p.candidates:] {
			at := i/lanes*width + lanes*j + i%lanes
			below[at] = l
			scaled[at] += l * d
			if b != 0 {
				scaled[at] += b * *p.at(p.candidates+i, j+1)
				scaled[at+lanes] = b * l
			}
		}
	}
	for last := 1 - s.tailStrips()%2; last < s.tailStrips(); last += 2 {
		pair := stripPair{scaled: [2][]float64{scaled[max(last-1, 0)*width:], scaled[last*width:]}}
		w.updateStrips(&pair, s, last, update, below, depth)
	}
}
