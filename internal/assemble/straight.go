package assemble

import (
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/numeric"
)

// straight is the beam of a bar or a rigid segment: only its chord turns.
type straight struct{}

func (straight) Rigidity(float64) element.Rigidity { return element.Rigidity{} }

func (straight) Stiffness(part element.Part) element.Stiffness {
	return element.Stiffness{Chord: -part.P.Mean(part.From, part.To) * part.Length()}
}

func (straight) LoadWork(part element.Part, load element.Load) element.Natural {
	work := load.T.Mean(part.From, part.To) * part.Length()
	if load.Extra != nil {
		work += numeric.Integrate(load.Extra, part.From, part.To)
	}
	return element.Natural{Chord: work}
}

// withSprings adds the joints of a straight segment. Each turns by θ − φ, which
// is half of double ± single. A rigid joint is a constraint, and adds nothing.
func withSprings(k element.Stiffness, joints element.Joints) element.Stiffness {
	quarter := func(kappa float64) float64 {
		if math.IsInf(kappa, 1) {
			return 0
		}
		return kappa / 4
	}
	start, end := quarter(joints.Start), quarter(joints.End)
	k.Single, k.Double, k.SingleDouble = start+end, start+end, start-end
	return k
}

// straightShape returns the state along a straight span, given the forces on its ends.
// A bar is taken to carry no moment.
func straightShape(span element.Span, chord float64, ends strain, bar bool) func(x float64) element.Station {
	length := span.Part.To
	lateral := func(x float64) float64 { return span.Load.At(x) + span.Part.P.At(x)*chord }
	start, end := -ends.single-ends.double, ends.double-ends.single
	var reaction float64
	if !bar {
		reaction = (start - end - numeric.Integrate(lateral, 0, length)) / length
	}
	return func(x float64) element.Station {
		at := element.Station{Deflection: chord * x, Rotation: chord, Slope: chord}
		if !bar {
			at.Moment, at.Shear = start-reaction*x-numeric.Integrate(lateral, 0, x), -reaction-lateral(x)
		}
		return at
	}
}
