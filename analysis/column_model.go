package analysis

import (
	"math"
	"strconv"

	"github.com/framestab/framestab/frame"
)

// Model returns the column as a valid frame of one member, "column". Its nodes
// are B at the base, A at the top, and C at a single step or C1, C2, … at several.
func (o ColumnOptions) Model() (*frame.Model, error) {
	column, err := o.resolved()
	if err != nil {
		return nil, err
	}
	model := column.model()
	if err := model.Validate(); err != nil {
		return nil, err
	}
	return model, nil
}

// model needs a resolved column.
func (o ColumnOptions) model() *frame.Model {
	held := math.Inf(1)
	model := &frame.Model{
		Title:    "Column",
		Nodes:    []frame.Node{{Name: "B"}},
		Supports: []frame.Support{{Node: "B", X: held, Y: held, RZ: held}},
		Analysis: frame.Analysis{Shear: o.Shear, Modes: o.Modes},
	}
	member := frame.Member{Name: "column", Nodes: []string{"B"}, Joints: make([]frame.Joint, len(o.Segments)+1)}
	height := 0.0
	for i, s := range o.Segments {
		section, top := "segment"+strconv.Itoa(i+1), o.nodeAbove(i)
		height += s.H
		model.Sections = append(model.Sections, frame.Section{Name: section, E: s.E, I: s.I, G: s.G, As: s.As})
		model.Nodes = append(model.Nodes, frame.Node{Name: top, Y: height})
		member.Nodes, member.Sections, member.Joints[i] = append(member.Nodes, top), append(member.Sections, section), s.Foot
		if s.S != 0 || s.Kappa != 0 {
			model.Supports = append(model.Supports, frame.Support{Node: top, X: s.S, RZ: s.Kappa})
		}
		if s.P != 0 {
			model.Loads = append(model.Loads, frame.Load{Nodes: []string{top}, FY: -s.P})
		}
	}
	// A pinned base reads, and is drawn, better as a support than as a hinge above a clamp.
	if base := &o.Segments[0]; base.stiffness(base.Foot) == 0 {
		model.Supports[0].RZ, member.Joints[0] = 0, frame.Joint{}
	}
	model.Members = []frame.Member{member}
	return model
}

func (o ColumnOptions) nodeAbove(segment int) string {
	switch {
	case segment == len(o.Segments)-1:
		return "A"
	case len(o.Segments) == 2:
		return "C"
	}
	return "C" + strconv.Itoa(segment+1)
}
