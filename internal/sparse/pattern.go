package sparse

import "fmt"

// Pattern says which unknowns each element couples, and where they lie.
type Pattern struct {
	// N is the number of unknowns. One that is in no element has a zero row.
	N int
	// Element e has the unknowns Vars[Start[e]:Start[e+1]]. They are distinct
	// and in any order, and there may be none.
	Start, Vars []int32
	// X and Y place each unknown. They guide the ordering, so they affect only
	// speed and round-off. A node's unknowns should be consecutive.
	X, Y []float64
}

func (p *Pattern) elementCount() int { return max(len(p.Start)-1, 0) }

func (p *Pattern) unknownsOf(e int32) []int32 { return p.Vars[p.Start[e]:p.Start[e+1]] }

func (p *Pattern) validate() error {
	if len(p.X) != p.N || len(p.Y) != p.N {
		return fmt.Errorf("sparse: %d unknowns have %d x and %d y coordinates", p.N, len(p.X), len(p.Y))
	}
	var few [denseLimit]int32
	seenIn := few[:]
	if p.N > len(few) {
		seenIn = make([]int32, p.N)
	}
	for e := range int32(p.elementCount()) {
		if from, to := p.Start[e], p.Start[e+1]; from < 0 || to < from || int(to) > len(p.Vars) {
			return fmt.Errorf("sparse: element %d spans %d:%d of a list of %d unknowns", e, from, to, len(p.Vars))
		}
		for _, u := range p.unknownsOf(e) {
			if u < 0 || int(u) >= p.N {
				return fmt.Errorf("sparse: element %d has unknown %d, and there are only %d", e, u, p.N)
			}
			if seenIn[u] == e+1 {
				return fmt.Errorf("sparse: element %d has unknown %d twice", e, u)
			}
			seenIn[u] = e + 1
		}
	}
	return nil
}
