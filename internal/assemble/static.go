package assemble

import (
	"context"
	"math"
	"slices"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/sparse"
)

// Solution is the structure in equilibrium with a loading.
type Solution struct {
	// Compression is what equilibrium gives each segment.
	Compression Compression
	// RoundOff is an estimate of the error in each segment's.
	RoundOff []float64

	state state
	x     []float64
	// strains and forces have an entry for each element of the base mesh.
	strains, forces []strain
	// largest is the largest force in any run, and doubt the round-off in one.
	largest, doubt float64
}

// FirstOrder solves the linear problem.
func (s *Structure) FirstOrder(ctx context.Context, loading *layout.Loading) (*Solution, error) {
	loads, err := s.carry(loading)
	if err != nil {
		return nil, err
	}
	if err := s.factorizeElastic(ctx); err != nil {
		return nil, err
	}
	st := state{Structure: s, loads: loads}
	var work []element.Natural
	if slices.ContainsFunc(loads.segments, func(l segmentLoad) bool { return l.couple != 0 || l.shear != element.Curve{} }) {
		work = make([]element.Natural, len(s.runs))
		st.stiffnesses(s.base, s.elastic, work)
	}
	return st.solve(ctx, s.ldl, s.elastic, work)
}

// solve finds the equilibrium of a state whose stiffness is factorised. work, unless
// it is nil, holds what the loads on each run do.
func (st *state) solve(ctx context.Context, factor *sparse.LDL, k []stiffness, work []element.Natural) (*Solution, error) {
	m, nodal := st.base, slices.Clone(st.loads.nodal)
	for t := supportTier; t < tiers; t++ {
		st.pass(nodal, t)
	}
	f := make([]float64, m.size())
	for i, dof := range st.unknowns {
		f[i] = nodal[dof] * m.scale[i]
	}
	asStrain := func(w element.Natural) strain { return strain{0, w.Chord, w.Single, w.Double} }
	for e, w := range work {
		m.scatter(f, e, asStrain(w))
	}
	solution := &Solution{state: *st, forces: make([]strain, len(k))}
	var settled bool
	if solution.x, solution.strains, settled = m.equilibrate(factor, k, f); !settled {
		return nil, errIllConditioned()
	}
	for e, u := range solution.strains {
		solution.forces[e] = k[e].times(u)
	}
	for e, w := range work {
		solution.forces[e] = solution.forces[e].plus(-1, asStrain(w))
	}
	for t := inextensibleTier; t >= rigidTier; t-- {
		constraints := st.levels[t].constraints
		if len(constraints) == 0 {
			continue
		}
		multipliers, err := st.multipliers(ctx, t, solution.unbalanced(nodal))
		if err != nil {
			return nil, err
		}
		for i, c := range constraints {
			solution.forces[c.owner] = solution.forces[c.owner].plus(multipliers[i], c.on)
		}
	}
	solution.findCompression()
	if math.IsNaN(solution.largest - solution.largest) {
		return nil, outOfRange(sparse.ErrNotFinite)
	}
	return solution, solution.checkRoundOff(factor, k, f)
}

func errIllConditioned() error {
	return refuse(IllConditioned, "the frame is so near a mechanism, or its stiffnesses differ so much, that round-off hides the answer; "+
		"in place of a huge number leave out A, or use \"rigid\" or \"fixed\", and check for nodes that are almost in line")
}

// unbalanced sets dst to the loads less the forces of the runs and springs, and returns it.
func (s *Solution) unbalanced(dst []float64) []float64 {
	st := &s.state
	copy(dst, st.loads.nodal)
	for e := range st.runs {
		r := &st.runs[e]
		strains := r.strains()
		for i, dof := range r.dofs() {
			dst[dof] -= s.forces[e].dot(strains[i])
		}
	}
	for i, spring := range st.springs {
		for _, t := range spring.terms {
			dst[t.dof] -= t.coef * s.forces[len(st.runs)+i].stretch
		}
	}
	return dst
}

// noise is the share of the forces around it below which an axial force is round-off.
// Left in, it would give a frame that cannot buckle a huge factor.
const noise = 1e-12

func (s *Solution) findCompression() {
	st := &s.state
	s.Compression, s.RoundOff = make(Compression, len(st.Segments)), make([]float64, len(st.Segments))
	connected := newGroups(len(st.Model.Nodes))
	for i := range st.runs {
		connected.join(st.runs[i].from, st.runs[i].to)
	}
	for _, nodes := range st.Linked {
		connected.join(nodes[0], nodes[1])
	}
	largest := make([]float64, len(connected))
	for e := range st.runs {
		r, f := &st.runs[e], s.forces[e]
		size := max(math.Abs(f.chord-2*f.double)/r.length, math.Abs(f.single)/st.Size)
		for _, segment := range st.chain[r.first : r.last+1] {
			load := st.loads.segment(segment)
			load.compression[0] -= f.stretch
			s.Compression[segment] = load.compression
			size = max(size, math.Abs(load.compression[0]), math.Abs(load.compression.At(st.Segments[segment].Length)), math.Abs(load.shear[0]))
		}
		group := connected.root(r.from)
		largest[group], s.largest = max(largest[group], size), max(s.largest, size)
	}
	for e := range st.runs {
		r := &st.runs[e]
		around := largest[connected.root(r.from)]
		for _, segment := range st.chain[r.first : r.last+1] {
			denoise(&s.Compression[segment], st.Segments[segment].Length, noise*around)
			s.RoundOff[segment] = 4 * epsilon * around
		}
	}
}

func denoise(p *element.Curve, length, floor float64) {
	peak, _ := p.Peak(0, length)
	if peak > floor {
		return
	}
	if tension, _ := (element.Curve{}).Plus(-1, *p).Peak(0, length); tension <= floor {
		*p = element.Curve{}
	} else if margin := 1e-15 * tension; peak > -margin {
		// The margin keeps a force that ends at 0 a tension when it is scaled.
		p[0] -= peak + margin
	}
}
