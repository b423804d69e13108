package sparse

import (
	"context"
	"math"
	"slices"
	"sync"
)

const (
	// leafVertices is the size of a part that is not worth cutting.
	leafVertices = 12
	// concurrentVertices is the size of a part that is worth a goroutine.
	concurrentVertices = 1000
	// hubRatio is how many times a neighbour's degree a hub's must exceed.
	hubRatio = 3
)

// dissection orders a graph by nested dissection: it cuts the graph in two,
// puts the separator last, and treats each part likewise. A part occupies the
// same range of every sweep and of the scratch arrays, so parts are independent.
type dissection struct {
	*graph
	sweeps   [sweepCount][]int32
	vertices []sweptVertex
	change   [][sweepCount]int32 // in the separator's weight, as a cut passes each place
	spare    []int32
}

type sweptVertex struct {
	place          [sweepCount]int32 // none, once it is in a separator
	low, high      [sweepCount]int32 // it separates if the cut is after low and before high
	degree, weight int32
	side           side
}

type side uint8

const (
	before side = iota
	after
	separating
)

// A cut passes just after a place in a sweep.
type cut struct {
	sweep int
	place int32
}

// dissect returns the vertices in their order of elimination.
func dissect(ctx context.Context, g *graph, x, y []float64) ([]int32, error) {
	d := dissection{
		graph:    g,
		sweeps:   newSweeps(g, x, y),
		vertices: make([]sweptVertex, g.len()),
		change:   make([][sweepCount]int32, g.len()),
		spare:    make([]int32, g.len()),
	}
	for v := range int32(g.len()) {
		d.vertices[v].degree, d.vertices[v].weight = int32(len(g.neighbours.at(v))), g.weight(v)
		for s, sweep := range d.sweeps {
			d.vertices[sweep[v]].place[s] = v
		}
	}
	d.order(ctx, 0, int32(g.len()))
	return d.sweeps[0], ctx.Err()
}

func (d *dissection) order(ctx context.Context, from, to int32) {
	if ctx.Err() != nil {
		return
	}
	if to-from <= leafVertices {
		d.orderByDegree(from, to)
		return
	}
	best, found := d.bestCut(from, to, d.coverEdges(from, to))
	if !found {
		d.orderByDegree(from, to)
		return
	}
	middle, end := d.split(from, to, best)
	doBoth(to-from, func() { d.order(ctx, from, middle) }, func() { d.order(ctx, middle, end) })
}

// doBoth runs two jobs, at once if they concern enough vertices.
func doBoth(vertices int32, first, second func()) {
	if vertices < concurrentVertices {
		first()
		second()
		return
	}
	var running sync.WaitGroup
	running.Go(first)
	second()
	running.Wait()
}

// coverEdges gives each edge of a part to one of its ends: to a hub if it has
// one, or else to the end that the sweep meets first. Whatever the cut, the
// owners of the edges that it crosses are then a separator. It returns the
// part's weight.
func (d *dissection) coverEdges(from, to int32) (weight int32) {
	clear(d.change[from:to])
	for _, i := range d.sweeps[0][from:to] {
		v := &d.vertices[i]
		v.low = v.place
		h0, h1, h2, h3 := v.place[0], v.place[1], v.place[2], v.place[3]
		for _, j := range d.neighbours.at(i) {
			u := &d.vertices[j]
			if u.degree > hubRatio*v.degree {
				continue
			}
			h0, h1, h2, h3 = max(h0, u.place[0]), max(h1, u.place[1]), max(h2, u.place[2]), max(h3, u.place[3])
			if v.degree > hubRatio*u.degree && u.side != separating {
				for s := range sweepCount {
					v.low[s] = min(v.low[s], u.place[s])
				}
			}
		}
		v.high[0], v.high[1], v.high[2], v.high[3] = h0, h1, h2, h3
		for s := range sweepCount {
			d.change[v.low[s]][s] += v.weight
			d.change[v.high[s]][s] -= v.weight
		}
		weight += v.weight
	}
	return weight
}

// bestCut minimises the separator's weight over the product of the two sides'.
// It keeps away from the ends, which bounds the depth of the recursion.
func (d *dissection) bestCut(from, to, weight int32) (best cut, found bool) {
	margin := (to - from) / 5
	leastCost := math.Inf(1)
	for s, sweep := range d.sweeps {
		var passed, separator int32
		for place := from; place < to-margin; place++ {
			passed += d.vertices[sweep[place]].weight
			separator += d.change[place][s]
			// The half makes balance decide between cuts that cross nothing.
			price, gain := float64(separator)+0.5, float64(passed-separator)*float64(weight-passed)
			if price < leastCost*gain && place >= from+margin {
				best, found, leastCost = cut{s, place}, true, price/gain
			}
		}
	}
	return best, found
}

// split rearranges a part of each sweep into the two sides and the separator,
// and returns where each side ends.
func (d *dissection) split(from, to int32, c cut) (middle, end int32) {
	var count [separating + 1]int32
	for _, i := range d.sweeps[c.sweep][from:to] {
		switch v := &d.vertices[i]; {
		case v.high[c.sweep] <= c.place:
			v.side = before
			count[before]++
		case v.low[c.sweep] > c.place:
			v.side = after
			count[after]++
		default:
			v.side = separating
		}
	}
	middle, end = from+count[before], from+count[before]+count[after]
	for s, sweep := range d.sweeps {
		next := [...]int32{before: from, after: middle, separating: end}
		copy(d.spare[from:to], sweep[from:to])
		for _, i := range d.spare[from:to] {
			v := &d.vertices[i]
			place := next[v.side]
			next[v.side]++
			sweep[place], v.place[s] = i, place
		}
	}
	for _, i := range d.sweeps[0][end:to] {
		d.vertices[i].place = [sweepCount]int32{none, none, none, none}
	}
	return middle, end
}

// orderByDegree puts first the vertices with the fewest neighbours in the part.
func (d *dissection) orderByDegree(from, to int32) {
	part := d.sweeps[0][from:to]
	for _, i := range part {
		d.vertices[i].degree = 0
		for _, j := range d.neighbours.at(i) {
			if d.vertices[j].side != separating {
				d.vertices[i].degree++
			}
		}
	}
	slices.SortStableFunc(part, func(i, j int32) int { return int(d.vertices[i].degree - d.vertices[j].degree) })
}
