package assemble

import (
	"context"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/sparse"
	"github.com/framestab/framestab/internal/spelling"
	"gonum.org/v1/gonum/floats"
)

const (
	epsilon = 0x1p-53
	// maxDoubt is the share of the largest force or load beyond which an error is refused.
	maxDoubt = 1e-6
	// Below these eigenvalues of K, scaled to a unit diagonal, round-off may widen
	// the bounds, and the frame may be a mechanism.
	illConditioned, nearlySingular = 1e-6, 1e-11
)

// softestMotion factorises the elastic stiffness, and estimates its least
// eigenvalue. That is −1 if round-off has made one negative.
func (s *Structure) softestMotion(ctx context.Context) (float64, error) {
	s.ldl, s.isElastic = sparse.NewLDL(s.base.plan), false
	if err := s.factorizeElastic(ctx); err != nil || s.base.size() == 0 {
		return 1, err
	}
	if s.ldl.Negative() > 0 {
		return -1, nil
	}
	noise := make([]float64, s.base.size())
	scatterNoise(noise)
	return s.quotient(noise), nil
}

// quotient returns Rayleigh's for the elastic displacements under f.
func (s *Structure) quotient(f []float64) float64 {
	x := make([]float64, len(f))
	s.ldl.SolveTo(x, f)
	return floats.Dot(x, f) / floats.Dot(x, x)
}

// scatterNoise fills x with values that no symmetry of a frame is likely to cancel.
func scatterNoise(x []float64) {
	var seed uint32
	for i := range x {
		seed = seed*1664525 + 1013904223
		x[i] = float64(int32(seed^seed>>13)) * 0x1p-31
	}
}

// hidesSoftMotion reports whether the elastic factor has an eigenvalue that is
// only round-off. A stiff part's would hold a motion that is in truth soft, and
// neither counts nor refinement would show it.
func (s *Structure) hidesSoftMotion() bool {
	noise := make([]float64, s.base.size())
	scatterNoise(noise)
	slightest := math.Inf(1)
	for i := range s.Segments {
		if g := &s.Segments[i]; g.Kind == layout.Flexible {
			slightest = min(slightest, g.Beam.Rigidity(0).EI/g.Length)
		}
	}
	// At a joint that is all but a pin, an ordinary member's round-off holds nothing.
	for i, dof := range s.unknowns {
		if _, own := s.node(dof); own && dof%3 == 2 && !math.IsInf(slightest, 1) && 1e5*slightest*s.base.scale[i]*s.base.scale[i] > 1 {
			noise[i] = 0
		}
	}
	return s.quotient(noise) < 100*epsilon
}

// checkRoundOff estimates the error in the forces of a solution of K x = f.
// Equilibrium does not reveal it where one end's moment is the difference of two
// huge ones, or where stiff elements are redundant and round-off locks in a stress.
func (s *Solution) checkRoundOff(factor *sparse.LDL, k []stiffness, f []float64) error {
	st := &s.state
	for e := range st.runs {
		u := s.strains[e]
		s.doubt = max(s.doubt, epsilon*(math.Abs(k[e].Single*u.single)+math.Abs(k[e].Double*u.double))/st.Size)
	}
	// Loads in another proportion round differently, and so lock in another stress.
	if floats.Dot(s.x, s.x) > 1e7*floats.Dot(s.x, f) {
		const share = 1 / math.Phi
		_, others, _ := st.base.equilibrate(factor, k, floats.ScaleTo(make([]float64, len(f)), share, f))
		for e := range st.runs {
			r := &st.runs[e]
			change := k[e].times(s.strains[e].plus(-1/share, others[e]))
			s.doubt = max(s.doubt, math.Abs(change.stretch), math.Abs(change.single)/st.Size, math.Abs(change.chord-2*change.double)/r.length)
		}
	}
	for i := 0; s.doubt > 8*epsilon*s.largest && i < len(s.RoundOff); i++ {
		s.RoundOff[i] = s.doubt
	}
	if s.doubt <= maxDoubt*s.largest {
		return nil
	}
	// Springs may carry all of a load, and leave the runs nothing but round-off.
	for dof, load := range st.loads.nodal {
		if s.doubt <= maxDoubt*st.magnitude(term{int32(dof), load}) {
			return nil
		}
	}
	return errIllConditioned()
}

// checkShearStrain refuses a root of Haringx's theory at which a compression is so
// many times GAs that the stiffness, whose round-off grows with that ratio, escapes the bounds.
func (st *state) checkShearStrain(λ float64) error {
	const most = 1e5
	for i := 0; st.Model.Analysis.Shear == element.Haringx && i < len(st.Segments); i++ {
		g := &st.Segments[i]
		if g.Shears(element.Haringx) && g.FactorTo(func(x float64) float64 { return most * g.ShearRigidity(x) }, st.constant.Of(int32(i)), st.scaled[i]) < λ {
			return refuse(IllConditioned, "member %s would buckle at over %g times GAs, where round-off hides the answer; check its G and As", spelling.Quote(st.MemberName(i)), most)
		}
	}
	return nil
}
