package sparse

// assemble sums the front's elements and its children's updates in w.front. It
// returns the number of pivots that the children delayed.
func (f *LDL) assemble(s int32, w *workspace) (delayed int) {
	p := f.plan
	front := &p.fronts[s]
	clear(w.front[:triangleSize(front.strips())])
	for i := int(front.pivots); i < front.tailRow(); i++ {
		w.front[rowOffset(i)+lanes*i] = 1
	}
	for _, e := range p.elements.at(s) {
		rows := p.rows.at(e)
		matrix := w.element[:len(rows)*(len(rows)+1)/2]
		f.elements.Matrix(int(e), matrix)
		addElement(w.front, matrix, rows)
	}
	for c := range p.children(s) {
		addUpdate(w.front, f.updateOf(c), p.inParent.at(c))
		if child := f.delaying(c); child != nil {
			delayed += child.delayed()
		}
	}
	return delayed
}

// addElement adds a triangle, packed by rows, at rows that are in any order.
func addElement(front, matrix []float64, rows []int32) {
	for i, row := range rows {
		for j, value := range matrix[:i+1] {
			front[rowOffset(int(max(row, rows[j])))+lanes*int(min(row, rows[j]))] += value
		}
		matrix = matrix[i+1:]
	}
}

// addUpdate adds a triangle of tiles at rows that ascend.
func addUpdate(front, update []float64, rows []int32) {
	for i := 0; i < len(rows); i += lanes {
		strip := update[triangleSize(i/lanes):]
		done := 0
		if i+lanes <= len(rows) {
			r0, r1 := rowOffset(int(rows[i])), rowOffset(int(rows[i+1]))
			r2, r3 := rowOffset(int(rows[i+2])), rowOffset(int(rows[i+3]))
			done = i + 1
			for j, row := range rows[:done] {
				values, at := (*column)(strip[lanes*j:]), lanes*int(row)
				front[r0+at] += values[0]
				front[r1+at] += values[1]
				front[r2+at] += values[2]
				front[r3+at] += values[3]
			}
		}
		for k := i; k < min(i+lanes, len(rows)); k++ {
			target := front[rowOffset(int(rows[k])):]
			for j := done; j <= k; j++ {
				target[lanes*int(rows[j])] += strip[lanes*j+k-i]
			}
		}
	}
}
