package analysis

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/spelling"
)

// ColumnOptions describes an upright, inextensible column. Its base does not
// translate, and its top moves freely along the axis.
type ColumnOptions struct {
	// Segments lists one or more, from the base up.
	Segments []ColumnSegment
	// TopFixity, from 0 to 1, is a rotational spring from the top to the ground.
	// It adds 3ρ/(1−ρ) · EI/H of the last segment to that segment's Kappa.
	TopFixity float64
	// Ends, unless it is "", stands for the first segment's Foot and for
	// TopFixity, and may hold the top sideways.
	Ends ColumnEnds
	// Shear is the shear theory; the zero value is Engesser's.
	Shear element.Theory
	// Modes is the number of buckling modes to find; 0 means 1.
	Modes int
}

// ColumnSegment is a prismatic length of a column, and what acts at its top.
type ColumnSegment struct {
	// H is its height, E Young's modulus and I the second moment. All are positive.
	H, E, I float64
	// G and As are the shear modulus and area. Without them there is no shear deformation.
	G, As float64
	// Foot joins it to the segment below, or to the ground. The zero value is rigid.
	Foot frame.Joint
	// P is the downward load at its top.
	P float64
	// S and Kappa are the lateral and the rotational spring from its top to the
	// ground, from 0 (free) to +Inf (held).
	S, Kappa float64
}

// ColumnEnds names the conditions at a column's base and top. A pinned top is
// held sideways, a slider against rotation, and a fixed one both ways.
type ColumnEnds string

// The six end conditions of El-Tayem and Madi.
const (
	PinnedPinned ColumnEnds = "pinned-pinned"
	FixedFixed   ColumnEnds = "fixed-fixed"
	FixedPinned  ColumnEnds = "fixed-pinned"
	PinnedSlider ColumnEnds = "pinned-slider"
	FixedSlider  ColumnEnds = "fixed-slider"
	FixedFree    ColumnEnds = "fixed-free"
)

// resolved returns the same column with Ends and TopFixity written into a copy
// of its segments.
func (o ColumnOptions) resolved() (ColumnOptions, error) {
	if len(o.Segments) == 0 {
		return o, badOption("segment", "a column needs one or more segments, such as h=3,E=200e6,I=8e-5,P=1")
	}
	for i := range o.Segments {
		if fault := o.Segments[i].fault(); fault != "" {
			return o, badOption("segment", "segment %d: %s", i+1, fault)
		}
	}
	if !(o.TopFixity >= 0 && o.TopFixity <= 1) {
		return o, badOption("top-fixity", "it must be from 0 (pinned) to 1 (fixed), not %g", o.TopFixity)
	}
	o.Segments = slices.Clone(o.Segments)
	if o.Ends != "" {
		if err := o.applyEnds(); err != nil {
			return o, err
		}
	}
	top := o.top()
	top.Kappa += top.stiffness(frame.Joint{Kind: frame.FixityJoint, Value: o.TopFixity})
	o.Ends, o.TopFixity = "", 0
	return o, nil
}

func (o ColumnOptions) top() *ColumnSegment { return &o.Segments[len(o.Segments)-1] }

// applyEnds refuses a spring that the ends would override. One in a direction
// that they leave free stays.
func (o ColumnOptions) applyEnds() error {
	all := []string{string(PinnedPinned), string(FixedFixed), string(FixedPinned), string(PinnedSlider), string(FixedSlider), string(FixedFree)}
	if !slices.Contains(all, string(o.Ends)) {
		return badOption("ends", "unknown ends %s; name the base, then the top: %s", spelling.Quote(string(o.Ends)), spelling.List(all, "or"))
	}
	if o.TopFixity != 0 {
		return badOption("ends", "%s sets the top's fixity; leave out either ends or top-fixity", o.Ends)
	}
	baseEnd, topEnd, _ := strings.Cut(string(o.Ends), "-")
	base, top := &o.Segments[0], o.top()
	foot := frame.Joint{}
	if baseEnd == "pinned" {
		foot.Kind = frame.PinnedJoint
	}
	if base.Foot.Kind != frame.RigidJoint && base.stiffness(base.Foot) != base.stiffness(foot) {
		return badOption("ends", "%s makes the base %s; leave out either ends or the first segment's fixity or base-kappa", o.Ends, baseEnd)
	}
	base.Foot = foot
	for _, spring := range []struct {
		key       string
		stiffness *float64
		heldBy    string
	}{{"S", &top.S, "pinned"}, {"kappa", &top.Kappa, "slider"}} {
		if topEnd != spring.heldBy && topEnd != "fixed" {
			continue
		}
		if *spring.stiffness != 0 && !math.IsInf(*spring.stiffness, 1) {
			return badOption("ends", "%s holds the top where the last segment has the spring %s; leave out one of them", o.Ends, spring.key)
		}
		*spring.stiffness = math.Inf(1)
	}
	return nil
}

// fault says what is wrong with the segment, or returns "".
func (s *ColumnSegment) fault() string {
	type value struct {
		key string
		x   float64
	}
	positive := []value{{"h", s.H}, {"E", s.E}, {"I", s.I}}
	if s.G != 0 || s.As != 0 {
		if s.G == 0 || s.As == 0 {
			return "shear deformation needs both G and As; give both or neither"
		}
		positive = append(positive, value{"G", s.G}, value{"As", s.As})
	}
	for _, v := range positive {
		if !(v.x > 0) || math.IsInf(v.x, 1) {
			return fmt.Sprintf("%s must be positive and finite, not %g", v.key, v.x)
		}
	}
	for _, v := range []value{{"S", s.S}, {"kappa", s.Kappa}} {
		if !(v.x >= 0) {
			return fmt.Sprintf("%s must be from 0 (free) to inf (held), not %g", v.key, v.x)
		}
	}
	switch foot := s.Foot; {
	case math.IsNaN(s.P) || math.IsInf(s.P, 0):
		return fmt.Sprintf("P must be finite, not %g", s.P)
	case foot.Kind == frame.FixityJoint && !(foot.Value >= 0 && foot.Value <= 1):
		return fmt.Sprintf("fixity must be from 0 (pinned) to 1 (rigid), not %g", foot.Value)
	case foot.Kind == frame.SpringJoint && !(foot.Value >= 0):
		return fmt.Sprintf("the stiffness of its foot must be from 0 (pinned) to inf (rigid), not %g", foot.Value)
	}
	return ""
}

// stiffness returns the κ of a joint that holds the segment.
func (s *ColumnSegment) stiffness(joint frame.Joint) float64 {
	return layout.JointStiffness(joint, func() float64 { return s.E * s.I }, s.H)
}
