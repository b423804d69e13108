package sparse

import "slices"

// A sweep lists the vertices in the order in which a moving line meets them.
// Each place in the list is a candidate for a cut.
//
// Two sweeps follow the axes. Two more go by distance in the graph, from two
// corners: they need no geometry, and on a grid they run diagonally, where a
// cut encloses twice as many vertices for its length.
const sweepCount = 4

func newSweeps(g *graph, x, y []float64) (sweeps [sweepCount][]int32) {
	u, v := quantize(g, x), quantize(g, y)
	var left, right int32
	for i := range int32(g.len()) {
		if u[i]+v[i] < u[left]+v[left] {
			left = i
		}
		if u[i]-v[i] > u[right]-v[right] {
			right = i
		}
	}
	doBoth(int32(g.len()),
		func() { sweeps[0], sweeps[2] = sweepTowards(g, left), sweepAlong(u) },
		func() { sweeps[1], sweeps[3] = sweepTowards(g, right), sweepAlong(v) })
	return sweeps
}

// quantize maps the vertices' coordinates to integers from 0 to 2³⁰.
func quantize(g *graph, coordinate []float64) []int64 {
	low, high := slices.Min(coordinate), slices.Max(coordinate)
	levels := make([]int64, g.len())
	for v := range levels {
		if fraction := (coordinate[g.first[v]] - low) / (high - low); fraction > 0 {
			levels[v] = int64(fraction * (1 << 30))
		}
	}
	return levels
}

// sweepAlong sorts the vertices by their quantized coordinates, which it overwrites.
func sweepAlong(keys []int64) []int32 {
	for v := range keys {
		keys[v] = keys[v]<<32 | int64(v)
	}
	slices.Sort(keys)
	order := make([]int32, len(keys))
	for i, key := range keys {
		order[i] = int32(key)
	}
	return order
}

// sweepTowards searches breadth first from the vertex farthest from corner, and
// then likewise through each other component.
func sweepTowards(g *graph, corner int32) []int32 {
	order := make([]int32, 0, g.len())
	visits := make([]uint8, g.len())
	search := func(from int32) []int32 {
		visit := visits[from] + 1
		visits[from] = visit
		queue := append(order, from)
		for i := len(order); i < len(queue); i++ {
			for _, u := range g.neighbours.at(queue[i]) {
				if visits[u] != visit {
					visits[u] = visit
					queue = append(queue, u)
				}
			}
		}
		return queue
	}
	for v := corner; len(order) < g.len(); v = (v + 1) % int32(g.len()) {
		if visits[v] == 0 {
			trial := search(v)
			order = search(trial[len(trial)-1])
		}
	}
	return order
}
