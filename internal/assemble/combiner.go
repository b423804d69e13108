package assemble

import "math"

// combiner sums strains by dof, and drops what cancels to round-off. That keeps
// the matrix sparse, and leaves a free motion with exactly no stiffness.
type combiner struct {
	// position is one more than each dof's in dofs, or 0.
	position    []int32
	dofs        []int32
	sums, sizes []strain
	repeated    bool
}

func newCombiner(dofs int) combiner {
	space := make([]strain, 16)
	return combiner{position: make([]int32, dofs), dofs: make([]int32, 0, 8), sums: space[:0:8], sizes: space[8:8]}
}

func (c *combiner) add(dof int32, scale float64, u strain) {
	u = strain{}.plus(scale, u)
	size := strain{math.Abs(u.stretch), math.Abs(u.chord), math.Abs(u.single), math.Abs(u.double)}
	if i := c.position[dof] - 1; i >= 0 {
		c.sums[i], c.sizes[i], c.repeated = c.sums[i].plus(1, u), c.sizes[i].plus(1, size), true
	} else if u != (strain{}) {
		c.dofs, c.sums, c.sizes = append(c.dofs, dof), append(c.sums, u), append(c.sizes, size)
		c.position[dof] = int32(len(c.dofs))
	}
}

// collect returns the sums, which are good until the next add, and starts afresh.
func (c *combiner) collect() (dofs []int32, sums []strain) {
	dofs, sums = c.dofs[:0], c.sums[:0]
	for i, dof := range c.dofs {
		c.position[dof] = 0
		u := c.sums[i]
		if c.repeated {
			size := c.sizes[i]
			u = strain{significant(u.stretch, size.stretch), significant(u.chord, size.chord), significant(u.single, size.single), significant(u.double, size.double)}
		}
		if u != (strain{}) {
			dofs, sums = append(dofs, dof), append(sums, u)
		}
	}
	c.dofs, c.sums, c.sizes, c.repeated = c.dofs[:0], c.sums[:0], c.sizes[:0], false
	return dofs, sums
}

// significant returns a sum, or 0 if it is the round-off of terms of that total size.
func significant(sum, size float64) float64 {
	if math.Abs(sum) < 1e-13*size {
		return 0
	}
	return sum
}
