package sparse

import "math"

// SolveTo solves A·x = b, where x and b have an entry for each unknown and may
// be the same slice. If A is singular, x is a large multiple of a null vector.
// Unless the last call of Factorize succeeded, x is NaN.
func (f *LDL) SolveTo(x, b []float64) {
	if !f.valid {
		for i := range x {
			x[i] = math.NaN()
		}
		return
	}
	f.x, f.b = x, b
	f.run(&f.root, forward)
	f.run(&f.root, backward)
	f.x, f.b = nil, nil
}

func (f *LDL) vectorOf(front *front) []float64 {
	return f.vectors[front.vector:][:lanes*front.strips()]
}

// solveForward applies (L·D)⁻¹. A front hands its tail to its parent, as it did
// its update, so that no two goroutines add to the same entry.
func (f *LDL) solveForward(t *task) {
	p := f.plan
	for s := t.first; s <= t.last; s++ {
		front := &p.fronts[s]
		v := f.vectorOf(front)
		clear(v[front.pivots:])
		for i, u := range p.unknowns.at(s) {
			v[i] = f.b[u]
		}
		for c := range p.children(s) {
			child := &p.fronts[c]
			tail := f.vectors[child.vector+child.tailRow():]
			for i, row := range p.inParent.at(c) {
				v[row] += tail[i]
			}
		}
		if f.states[s].pivoted {
			f.forwardPivoted(s, v)
			continue
		}
		factor := f.factorOf(front)
		substituteForward(v, factor[front.tailRow():], front.pivotStrips())
		for i, inverse := range factor[:front.pivots] {
			v[i] *= inverse
		}
	}
}

// solveBackward applies L⁻ᵀ.
func (f *LDL) solveBackward(t *task) {
	p := f.plan
	for s := t.last; s >= t.first; s-- {
		front := &p.fronts[s]
		v := f.vectorOf(front)
		if front.tail > 0 {
			tail, above := v[front.tailRow():], f.vectors[p.fronts[front.parent].vector:]
			for i, row := range p.inParent.at(s) {
				tail[i] = above[row]
			}
		}
		if f.states[s].pivoted {
			f.backwardPivoted(s, v)
		} else {
			substituteBackward(v, f.factorOf(front)[front.tailRow():], front.pivotStrips())
		}
		for i, u := range p.unknowns.at(s) {
			f.x[u] = v[i]
		}
	}
}

func (f *LDL) forwardPivoted(s int32, v []float64) {
	front, p := &f.plan.fronts[s], f.states[s].dense
	copy(p.unsorted, v[:front.pivots])
	for c := range f.plan.children(s) {
		if child := f.delaying(c); child != nil {
			copy(p.unsorted[child.inParent:], child.work[child.eliminated:child.candidates])
		}
	}
	x := p.work
	for i, candidate := range p.order {
		x[i] = p.unsorted[candidate]
	}
	copy(x[p.candidates:], v[front.tailRow():])
	for j := range p.eliminated {
		subtractMultiple(x[j+1:], p.column(j)[j+1:], x[j])
	}
	for j := 0; j < p.eliminated; j++ {
		if p.coupling[j] == 0 {
			x[j] /= *p.at(j, j)
		} else {
			x[j], x[j+1] = p.dividePair(j, x[j], x[j+1])
			j++
		}
	}
	copy(v[front.tailRow():], x[p.candidates:])
}

func (f *LDL) backwardPivoted(s int32, v []float64) {
	front, p := &f.plan.fronts[s], f.states[s].dense
	x := p.work
	if p.delayed() > 0 {
		copy(x[p.eliminated:p.candidates], f.states[front.parent].dense.unsorted[p.inParent:])
	}
	copy(x[p.candidates:], v[front.tailRow():])
	for j := p.eliminated - 1; j >= 0; j-- {
		sum, l := x[j], p.column(j)
		for i := j + 1; i < len(x); i++ {
			sum -= l[i] * x[i]
		}
		x[j] = sum
	}
	for i, candidate := range p.order {
		p.unsorted[candidate] = x[i]
	}
	copy(v[:front.pivots], p.unsorted)
}
