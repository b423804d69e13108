package sparse

import (
	"slices"
	"sync"
)

const (
	// tasksPerCore leaves the scheduler enough pieces to even out the load.
	tasksPerCore = 4
	// leastTaskCost, in the units of shape.cost, repays waking a core.
	leastTaskCost = 150e3
)

// task is a run of consecutive fronts for one goroutine: either whole subtrees,
// or one front whose subtrees are the tasks below.
type task struct {
	first, last int32
	below       []*task
	running     sync.WaitGroup
}

// divide shares the tree out for so many cores.
func (t *task) divide(p *Plan, cores int) {
	t.first, t.last = 0, p.root()
	costBefore := make([]float64, len(p.fronts)+1)
	for s := range p.fronts {
		costBefore[s+1] = costBefore[s] + p.fronts[s].cost()
	}
	limit := max(costBefore[len(p.fronts)]/float64(tasksPerCore*cores), leastTaskCost)
	t.divideAbove(p, func(first, last int32) bool { return costBefore[last+1]-costBefore[first] > limit })
}

func (t *task) divideAbove(p *Plan, heavy func(first, last int32) bool) {
	if !heavy(t.first, t.last) {
		return
	}
	t.first = t.last
	for c := range p.children(t.last) {
		first := p.fronts[c].first
		if n := len(t.below); n > 0 && !heavy(first, t.below[n-1].last) {
			t.below[n-1].first = first
			continue
		}
		subtree := &task{first: first, last: c}
		subtree.divideAbove(p, heavy)
		t.below = append(t.below, subtree)
	}
	slices.Reverse(t.below)
}

// placeUpdates gives each front's update an offset from base on, and returns
// the end of the space. Tasks that may run together get separate stacks. A
// front's update overwrites its children's, which it has assembled by then.
func (t *task) placeUpdates(p *Plan, states []frontState, base int) (end int) {
	end = base
	for _, b := range t.below {
		end = b.placeUpdates(p, states, end)
	}
	top := base
	for s := t.first; s <= t.last; s++ {
		if first := p.fronts[s].first; first < s {
			top = states[first].update
		}
		states[s].update = top
		top += p.fronts[s].updateSize()
		end = max(end, top)
	}
	return end
}

// pass is one traversal of the tree.
type pass uint8

const (
	factorizing pass = iota
	forward
	backward // the only one in which parents go before their children
)

func (f *LDL) run(t *task, p pass) {
	if p == backward {
		f.solveBackward(t)
	}
	if len(t.below) > 0 {
		t.running.Add(len(t.below) - 1)
		for _, b := range t.below[1:] {
			go func() {
				defer t.running.Done()
				f.run(b, p)
			}()
		}
		f.run(t.below[0], p)
		t.running.Wait()
	}
	switch p {
	case factorizing:
		f.factorizeTask(t)
	case forward:
		f.solveForward(t)
	}
}

// width is the most goroutines that can work on the task at once.
func (t *task) width() int {
	width := 0
	for _, b := range t.below {
		width += b.width()
	}
	return max(width, 1)
}
