package sparse

import "slices"

// listPivots expands each front's vertices to unknowns.
func (p *Plan) listPivots(g *graph, vertices lists) {
	p.unknowns = newLists(len(p.fronts), len(g.vertexOf))
	for s := range int32(len(p.fronts)) {
		for _, v := range vertices.at(s) {
			for u := g.first[v]; u < g.first[v+1]; u++ {
				p.unknowns.items = append(p.unknowns.items, u)
			}
		}
		p.unknowns.endList()
	}
}

// assignElements gives each element to the first front that eliminates one of
// its unknowns, and returns that front for each.
func (p *Plan) assignElements(pattern *Pattern, g *graph, vertices lists) []int32 {
	home := unsetIndices(pattern.elementCount())
	for s := p.root(); s >= 0; s-- {
		for _, v := range vertices.at(s) {
			for _, e := range g.elements.at(v) {
				home[e] = s
			}
		}
	}
	p.elements = groupBy(home, len(p.fronts))
	return home
}

// mapRows finds where the rows of the elements and of the updates go. A vertex
// is in every front between its elements' homes and its own front. Taking the
// vertices in order of elimination leaves every tail sorted, so that a lower
// triangle is added to a lower triangle.
func (p *Plan) mapRows(pattern *Pattern, g *graph, vertices lists, home []int32) {
	type cursor struct {
		vertex, row int32 // the latest vertex to enter the front, and its first row
		filled      int32 // rows of the tail
	}
	cursors := make([]cursor, len(p.fronts))
	p.inParent.start = make([]int32, len(p.fronts)+1)
	for s := range p.fronts {
		cursors[s].vertex = none
		p.inParent.start[s+1] = p.inParent.start[s] + p.fronts[s].tail
	}
	p.inParent.items = make([]int32, p.inParent.start[len(p.fronts)])
	p.rows = lists{slices.Clone(pattern.Start), make([]int32, len(pattern.Vars))}

	// rowIn returns the first row of v in front s, or the one it is about to take.
	rowIn := func(s, v int32) int32 {
		if cursors[s].vertex == v {
			return cursors[s].row
		}
		return int32(p.fronts[s].tailRow()) + cursors[s].filled
	}
	for own := range int32(len(p.fronts)) {
		var pivot int32
		for _, v := range vertices.at(own) {
			weight := g.weight(v)
			cursors[own].vertex, cursors[own].row = v, pivot
			pivot += weight
			for _, e := range g.elements.at(v) {
				for s := home[e]; cursors[s].vertex != v; s = p.fronts[s].parent {
					filled, above := cursors[s].filled, rowIn(p.fronts[s].parent, v)
					for i := range weight {
						p.inParent.items[p.inParent.start[s]+filled+i] = above + i
					}
					cursors[s] = cursor{v, rowIn(s, v), filled + weight}
				}
				rows := p.rows.at(e)
				for i, u := range pattern.unknownsOf(e) {
					if within := u - g.first[v]; uint32(within) < uint32(weight) {
						rows[i] = cursors[home[e]].row + within
					}
				}
			}
		}
	}
}
