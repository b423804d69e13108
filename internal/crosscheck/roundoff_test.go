package crosscheck

import (
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
)

func springJoints(start, end float64) []frame.Joint {
	return []frame.Joint{{Kind: frame.SpringJoint, Value: start}, {Kind: frame.SpringJoint, Value: end}}
}

// TestRoundOffHoldsNoSoftMotion puts something ever stiffer beside the soft
// spring of the lowest mode. A second post would buckle a little later.
func TestRoundOffHoldsNoSoftMotion(t *testing.T) {
	const soft = 0.37
	for name, build := range map[string]func(stiff float64) *frame.Model{
		"joint": func(stiff float64) *frame.Model {
			m := post(unit, 1, clamped, free)
			m.Members[0].Sections[0], m.Members[0].Joints = frame.Rigid, springJoints(soft, stiff)
			return m
		},
		"stub": func(stiff float64) *frame.Model {
			return with(post(unit, 1, free, frame.Support{X: soft}), func(d *dice) {
				length := math.Cbrt(1 / stiff)
				d.addMember(frame.Member{Nodes: []string{d.node(0.6*length, 1+0.8*length), d.Nodes[1].Name}, Sections: d.Members[0].Sections})
			})
		},
		"splices": func(stiff float64) *frame.Model {
			m, splice := post(frame.Section{E: 1e6 * stiff, I: 1}, 4, clamped, clamped), frame.Joint{Kind: frame.SpringJoint, Value: soft / 12}
			m.Members[0].Joints = []frame.Joint{{}, splice, splice, splice, {}}
			return m
		},
		"one splice": func(stiff float64) *frame.Model {
			m := post(frame.Section{E: 1e6 * stiff, I: 1}, 2, free, guided)
			m.Members[0].Joints = []frame.Joint{{Kind: frame.PinnedJoint}, {Kind: frame.SpringJoint, Value: soft / 4}, {Kind: frame.PinnedJoint}}
			return m
		},
		"link": func(stiff float64) *frame.Model {
			return with(post(unit, 1, free, free), func(d *dice) {
				anchor := d.node(1, 1)
				d.support(frame.Support{Node: anchor, X: soft})
				d.Links = []frame.Link{{Name: "tie", Nodes: [2]string{d.Nodes[1].Name, anchor}, X: 1e6 * stiff}}
			})
		},
	} {
		for stiff := 1e3; stiff < 1e30; stiff *= 3.7 {
			m := with(build(stiff), func(d *dice) { d.addPinnedPost(2, 0.05) })
			answer, err := analysis.Buckle(t.Context(), m, analysis.BuckleOptions{})
			if stiff > 1e3 && isIllConditioned(err) {
				continue
			} else if err != nil {
				t.Fatalf("%s of %g: %v", name, stiff, err)
			}
			if mode := answer.Results[0].Modes[0]; mode.Lower > soft || mode.Upper < soft*(1-1e-9) {
				t.Errorf("%s of %g: the bounds %v, %v miss %v", name, stiff, mode.Lower, mode.Upper, soft)
			}
		}
	}
}

// TestStiffMemberOnSoftJoints pushes the head of a post that is held against
// turning at both ends, so that each joint takes half of the moment.
func TestStiffMemberOnSoftJoints(t *testing.T) {
	l := newLedger(t)
	for stiff := 1.0; stiff < 1e20; stiff *= 37 {
		m := post(frame.Section{E: stiff, I: 1}, 1, clamped, frame.Support{RZ: fixed})
		m.Members[0].Joints, m.Loads[0].FX, m.Loads[0].FY = springJoints(0.37, 0.37), 1, 0
		answer, err := analysis.SecondOrder(t.Context(), m, analysis.SecondOrderOptions{})
		if err != nil {
			t.Fatalf("with E = %g: %v", stiff, err)
		}
		at := answer.Results[0].State.At(0, 0.25)
		l.near(t, "M", "the post", at.Moment, -0.25, 1, 1e-9)
		l.near(t, "V", "the post", at.Shear, 1, 1, 1e-9)
	}
}
