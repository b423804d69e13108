package analysis

import (
	"math"
	"slices"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/numeric"
)

// effectiveLengths describes every segment at a critical factor. work and shares
// hold the segments' and the members' shares of the destabilising work.
func (e *engine) effectiveLengths(problem *assemble.Stability, factor float64, work, shares []float64) []SegmentBuckling {
	all := make([]SegmentBuckling, len(e.Segments))
	// least holds each member's least effective length, over its whole length.
	least := make([]float64, len(e.Model.Members))
	for member := range e.Model.Members {
		first, segments := int(e.First[member]), e.Of(member)
		length, straight := 0.0, true
		for i := range segments {
			length, straight = length+segments[i].Length, straight && layout.InLine(&segments[0], &segments[i], straightness)
		}
		least[member] = math.Inf(1)
		for i := range segments {
			s := &all[first+i]
			*s = e.segmentAt(&segments[i], problem.At(first+i, factor), problem.Inelastic)
			if s.Share = work[first+i]; s.K > 0 {
				least[member] = min(least[member], s.EffectiveLength/length)
			}
			if straight {
				s.MemberK = s.EffectiveLength / length
			}
		}
	}
	e.markLightlyLoaded(all, least, shares)
	return all
}

func (e *engine) segmentAt(g *layout.Segment, p element.Curve, inelastic bool) SegmentBuckling {
	s := SegmentBuckling{
		Member: e.Model.Members[g.Member].Name, From: e.Model.Nodes[g.From].Name, To: e.Model.Nodes[g.To].Name,
		Length: g.Length, Tau: 1,
	}
	peak, x := p.Peak(0, g.Length)
	if peak <= 0 {
		s.AxialForce, _ = element.Curve{}.Plus(-1, p).Peak(0, g.Length)
		return s
	}
	if s.AxialForce = -peak; g.Kind != layout.Flexible {
		return s
	}
	rigidity := func(x float64) float64 {
		if inelastic && g.Yields() {
			return g.Beam.Rigidity(x).EI * max(assemble.Tau(peak/g.SquashLoad(x)), 0)
		}
		return g.Beam.Rigidity(x).EI
	}
	ei := rigidity(x)
	// A constant force is largest everywhere; the weakest section is then the same from either end.
	if !g.Uniform && p.Constant() {
		ei, _ = numeric.Maximize(func(x float64) float64 { return -rigidity(x) }, 0, g.Length, 4)
		ei = -ei
	}
	if inelastic && g.Yields() {
		s.Tau = max(assemble.Tau(1/g.FactorTo(g.SquashLoad, element.Curve{}, p)), 0)
	}
	s.EffectiveLength = math.Pi * math.Sqrt(ei/peak)
	s.K = s.EffectiveLength / g.Length
	return s
}

// markLightlyLoaded marks the segments of a member that does little of the work
// and has a K far above the frame's least, and those that carry little of their member's load.
func (e *engine) markLightlyLoaded(all []SegmentBuckling, least, shares []float64) {
	topShare, leastOfAll := slices.Max(shares), slices.Min(least)
	for member, k := range least {
		segments := all[e.First[member]:e.First[member+1]]
		bystander := shares[member] < topShare/4 && (k > 2*leastOfAll || k > 4)
		largest := 0.0
		for i := range segments {
			largest = max(largest, -segments[i].AxialForce)
		}
		for i := range segments {
			s := &segments[i]
			s.LightlyLoaded = s.K > 0 && (bystander || -s.AxialForce < largest/10)
		}
	}
}
