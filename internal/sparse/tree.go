package sparse

// eliminationTree has a node for each vertex, numbered in order of elimination.
type eliminationTree []treeNode

type treeNode struct {
	shape
	parent int32
	merged bool // its pivots have joined its parent's
}

// newEliminationTree follows each row of L from the matrix's own entries up the
// tree, which finds the parents and counts the fill in one pass.
func newEliminationTree(g *graph, order []int32) eliminationTree {
	tree := make(eliminationTree, len(order))
	rank, lastRow := positionsIn(order), make([]int32, len(order))
	root := int32(len(order) - 1)
	for i, v := range order {
		row, weight := int32(i), g.weight(v)
		// A component's root keeps this parent, so that there is a single tree.
		tree[row] = treeNode{shape: shape{pivots: weight}, parent: root}
		lastRow[row] = row
		for _, u := range g.neighbours.at(v) {
			for j := rank[u]; j < row && lastRow[j] != row; j = tree[j].parent {
				lastRow[j] = row
				if tree[j].tail == 0 {
					tree[j].parent = row
				}
				tree[j].tail += weight
			}
		}
	}
	tree[root].parent = none
	return tree
}

// amalgamate merges a node into its parent where the zeros that this stores
// cost less than a front of its own.
func (t eliminationTree) amalgamate() {
	for i := range t[:len(t)-1] {
		child := &t[i]
		parent := &t[child.parent]
		both := shape{child.pivots + parent.pivots, parent.tail}
		if child.tail == parent.pivots+parent.tail || both.cost() <= child.cost()+parent.cost() {
			parent.shape, child.merged = both, true
		}
	}
}

// fronts makes a front of each node that was not merged, in postorder, and
// says which front eliminates each node.
func (t eliminationTree) fronts() (fronts []front, frontOf []int32) {
	size := make([]int32, len(t)) // of each subtree, in fronts
	for i, node := range t {
		if !node.merged {
			size[i]++
		}
		if node.parent != none {
			size[node.parent] += size[i]
		}
	}
	fronts, frontOf = make([]front, size[len(t)-1]), make([]int32, len(t))
	for i := len(t) - 1; i >= 0; i-- {
		node := t[i]
		if node.merged {
			frontOf[i] = frontOf[node.parent]
			continue
		}
		// A front's first moves down as each child takes its share of the numbers.
		number, parent := size[i]-1, int32(none)
		if node.parent != none {
			parent = frontOf[node.parent]
			number = fronts[parent].first - 1
			fronts[parent].first -= size[i]
		}
		frontOf[i] = number
		fronts[number] = front{shape: node.shape, parent: parent, first: number}
	}
	return fronts, frontOf
}
