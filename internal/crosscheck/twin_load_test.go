package crosscheck

import (
	"math"
	"slices"

	"github.com/framestab/framestab/frame"
)

// loading is a sum of load cases.
type loading struct {
	// nodal acts on the outer unknowns.
	nodal form
	// along and across are the loads per length of each segment, in its own axes.
	along, across []series
}

// caseFactors returns a combination's factors, of the constant cases and of the rest.
func caseFactors(m *frame.Model, combination frame.Combination) (constant, scaled []frame.CaseFactor) {
	for _, term := range combination.Cases {
		if slices.Contains(m.Analysis.Constant, term.Case) {
			constant = append(constant, term)
		} else {
			scaled = append(scaled, term)
		}
	}
	return constant, scaled
}

func (w *twin) loading(cases []frame.CaseFactor) *loading {
	l := &loading{nodal: make(form, w.outer), along: w.unloaded(), across: w.unloaded()}
	for _, term := range cases {
		for _, load := range w.model.Loads {
			if load.CaseName() == term.Case {
				w.addLoad(l, &load, term.Factor)
			}
		}
	}
	return l
}

func (w *twin) addLoad(l *loading, load *frame.Load, factor float64) {
	for _, name := range load.Nodes {
		for d, force := range [...]float64{load.FX, load.FY, load.MZ + load.FY*load.EX} {
			l.nodal[3*nodeIndex(w.model, name)+d] += factor * force
		}
	}
	for i, s := range w.segments {
		// A shape's area is at most quadratic along a taper.
		wx, wy := series{}, series{}
		if load.SelfWeight != 0 {
			wy = fit(3, func(t float64) float64 { return -load.SelfWeight * s.section(t).weight })
		}
		if slices.Contains(load.Members, w.model.Members[s.member].Name) {
			wx, wy = series{load.WX}, series{load.WY}
			if load.Projected {
				wx, wy = series{load.WX * math.Abs(s.sin)}, series{load.WY * math.Abs(s.cos)}
			}
			l.across[i] = l.across[i].plus(factor, series{load.WN})
		}
		l.along[i] = l.along[i].plus(factor*s.cos, wx).plus(factor*s.sin, wy)
		l.across[i] = l.across[i].plus(-factor*s.sin, wx).plus(factor*s.cos, wy)
	}
}

// heldForce is the axial force in a segment whose ends do not move.
func (s *segment) heldForce(along series) series {
	drop := along.integral(-s.length)
	if len(along) == 0 {
		return drop
	}
	stretch := mean(func(t float64) float64 { return drop.at(t) * s.compliance(t) })
	return drop.plus(-stretch/mean(s.compliance), series{1})
}

// initialSlopes returns v₀′ along each segment, from the sway and the bows.
func (w *twin) initialSlopes() []series {
	imperfections := &w.model.Imperfections
	slopes := make([]series, len(w.segments))
	for i, s := range w.segments {
		slopes[i] = series{-imperfections.Sway * s.sin * s.sin}
		for _, bow := range imperfections.Bows {
			if bow.Member != w.model.Members[s.member].Name {
				continue
			}
			slopes[i] = slopes[i].plus(1/s.span, fit(smoothTerms, func(t float64) float64 {
				along := (s.start + t*s.length) / s.span
				slope := 4 * bow.Parabola * (1 - 2*along)
				for k, amplitude := range bow.Sine {
					waves := float64(k+1) * math.Pi
					slope += amplitude * waves * math.Cos(waves*along)
				}
				return slope
			}))
		}
	}
	return slopes
}
