package sparse

// graph is a pattern in which each run of unknowns that belong to the same
// elements, typically the three of a node, is one vertex.
type graph struct {
	first      []int32 // vertex v has the unknowns first[v] to first[v+1]-1
	vertexOf   []int32 // by unknown
	elements   lists   // by vertex
	neighbours lists   // by vertex
}

func (g *graph) len() int { return len(g.first) - 1 }

// weight is the number of unknowns in v.
func (g *graph) weight(v int32) int32 { return g.first[v+1] - g.first[v] }

func newGraph(p *Pattern) *graph {
	g := &graph{}
	g.mergeUnknowns(p)
	g.connect(p)
	return g
}

func (g *graph) mergeUnknowns(p *Pattern) {
	type tally struct{ latest, elements, sharedWithNext int32 }
	tallies := make([]tally, p.N+1)
	for e := range int32(p.elementCount()) {
		unknowns := p.unknownsOf(e)
		for _, u := range unknowns {
			tallies[u].latest = e + 1
			tallies[u].elements++
		}
		for _, u := range unknowns {
			if tallies[u+1].latest == e+1 {
				tallies[u].sharedWithNext++
			}
		}
	}
	g.vertexOf = make([]int32, p.N)
	g.first = make([]int32, 1, p.N+1)
	for u, t := range tallies[:p.N] {
		g.vertexOf[u] = int32(g.len())
		if shared := t.sharedWithNext; shared == 0 || shared != t.elements || shared != tallies[u+1].elements {
			g.first = append(g.first, int32(u+1))
		}
	}
}

func (g *graph) connect(p *Pattern) {
	vertices := newLists(p.elementCount(), len(p.Vars)/3)
	owner := make([]int32, 0, cap(vertices.items))
	for e := range int32(p.elementCount()) {
		for _, u := range p.unknownsOf(e) {
			if v := g.vertexOf[u]; g.first[v] == u {
				vertices.items = append(vertices.items, v)
				owner = append(owner, e)
			}
		}
		vertices.endList()
	}
	g.elements = groupBy(vertices.items, g.len())
	for i, item := range g.elements.items {
		g.elements.items[i] = owner[item]
	}

	g.neighbours = newLists(g.len(), len(owner))
	seenFrom := unsetIndices(g.len())
	for v := range int32(g.len()) {
		seenFrom[v] = v
		for _, e := range g.elements.at(v) {
			for _, u := range vertices.at(e) {
				if seenFrom[u] != v {
					seenFrom[u] = v
					g.neighbours.items = append(g.neighbours.items, u)
				}
			}
		}
		g.neighbours.endList()
	}
}
