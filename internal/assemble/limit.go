package assemble

import (
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/layout"
)

// Limit is a load factor at which a segment leaves its theory, so that the search ends.
type Limit struct {
	// Factor is +Inf where there is none.
	Factor  float64
	Kind    LimitKind
	Segment int
}

// Exists reports whether any segment has a limit.
func (l Limit) Exists() bool { return !math.IsInf(l.Factor, 1) }

// LimitKind says what a segment's force reaches.
type LimitKind int

const (
	// ShearLimit is a compression of GAs, in Engesser's theory: a buckling load.
	ShearLimit LimitKind = iota
	// TensionLimit is a tension of GAs, in Haringx's or the simplified theory.
	TensionLimit
	// SquashLimit is a compression of A·fy, in an inelastic analysis.
	SquashLimit
)

func (st *state) limitOf(g *layout.Segment, constant, scaled element.Curve) (factor float64, kind LimitKind) {
	factor = math.Inf(1)
	switch theory := st.Model.Analysis.Shear; {
	case !g.Shears(theory):
	case theory == element.Engesser:
		factor = g.FactorTo(g.ShearRigidity, constant, scaled)
	default:
		factor, kind = g.FactorTo(g.ShearRigidity, element.Curve{}.Plus(-1, constant), element.Curve{}.Plus(-1, scaled)), TensionLimit
	}
	if st.inelastic && g.Yields() {
		if squash := g.FactorTo(g.SquashLoad, constant, scaled); squash < factor {
			return squash, SquashLimit
		}
	}
	return factor, kind
}

// limit returns the lowest of all segments'.
func (st *state) limit() Limit {
	lowest := Limit{Factor: math.Inf(1)}
	for i := range int32(len(st.Segments)) {
		if factor, kind := st.limitOf(&st.Segments[i], st.constant.Of(i), st.scaled.Of(i)); factor < lowest.Factor {
			lowest = Limit{factor, kind, int(i)}
		}
	}
	return lowest
}

// survey is what the search needs to know of a state before it starts.
type survey struct {
	// scale is about the lowest factor at which one run could buckle, or +Inf.
	scale float64
	// bows says that a flexible segment is compressed, so that there is no end to the roots.
	bows bool
	// varies says that a segment has no closed form, and relieved that a compression falls as λ grows.
	varies, relieved bool
}

func (st *state) survey() survey {
	s := survey{scale: math.Inf(1)}
	for e := range st.runs {
		r := &st.runs[e]
		var peak, slackest float64
		for _, segment := range st.chain[r.first : r.last+1] {
			g, p := &st.Segments[segment], st.scaled[segment]
			here, x := p.Peak(0, g.Length)
			peak, s.relieved = max(peak, here), s.relieved || min(p[0], p.At(g.Length)) < 0
			if g.Kind != layout.Flexible {
				continue
			}
			s.varies = s.varies || !g.Uniform || !p.Constant() || !st.constant.Of(segment).Constant()
			rigidity := g.Beam.Rigidity(x)
			slack := r.length * r.length / (math.Pi * math.Pi * rigidity.EI)
			if g.Shears(st.Model.Analysis.Shear) {
				slack += 1 / rigidity.GAs
			}
			slackest = max(slackest, slack)
		}
		if r.kind == layout.Flexible {
			s.bows = s.bows || peak > 0
		} else {
			_, strains := st.base.element(e)
			for _, u := range strains {
				slackest += r.length * u.chord * u.chord
			}
		}
		s.scale = min(s.scale, 1/(peak*slackest))
	}
	return s
}
