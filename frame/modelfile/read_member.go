package modelfile

import (
	"slices"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/names"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/framestab/framestab/internal/tomltree"
	"github.com/framestab/framestab/internal/units"
)

var (
	memberKeys = []string{"nodes", "section", "joints", "bar"}

	// jointKeywords, and then jointKeys, are in the order of frame.JointKind.
	jointKeywords   = []string{"rigid", "pinned"}
	jointKeys       = []string{"stiffness", "fixity"}
	jointQuantities = []quantity{{key: "stiffness", dimension: units.Moment}, {key: "fixity"}}
)

func (r *reader) readMembers() {
	members := &r.template.members
	members.reserve(lookup(r.root, "members").Len())
	for e, v := range r.entries("members") {
		member := members.add(frame.Member{Name: e.name})
		if !r.open(e.at(""), v, "it", memberKeys) {
			continue
		}
		member.Nodes = r.names(e.at("nodes"), lookup(v, "nodes"))
		member.Sections = r.names(e.at("section"), lookup(v, "section"))
		for i, name := range member.Sections {
			if sameKey(name, frame.Rigid) {
				member.Sections[i] = frame.Rigid
			}
		}
		member.Bar = r.flag(e, v, "bar")
		if joints := lookup(v, "joints"); joints.Exists() && len(member.Nodes) > 1 && !r.doubted[e.at("nodes")] {
			r.readJoints(e.at("joints"), joints, member)
		}
	}
}

func (r *reader) readJoints(p place, v tomltree.Value, member *frame.Member) {
	var unlisted frame.Joint
	if member.Bar {
		unlisted.Kind = frame.PinnedJoint
	}
	member.Joints = slices.Clip(slices.Repeat([]frame.Joint{unlisted}, len(member.Nodes)))
	if isByNode(v, member) {
		r.readJointsByNode(p, v, member)
	} else {
		kind, value := r.joint(p, v)
		r.setJoint(0, kind, value)
		r.setJoint(len(member.Nodes)-1, kind, value)
	}
	if !member.Bar && !slices.ContainsFunc(member.Joints, func(j frame.Joint) bool { return j.Kind != frame.RigidJoint }) {
		member.Joints = nil
	}
}

// isByNode tells a table of joints from one joint, even with a node named fixity.
func isByNode(v tomltree.Value, member *frame.Member) bool {
	if v.Kind() != tomltree.Table {
		return false
	}
	first := v.At(0).Key()
	return indexOfKey(jointKeys, first) < 0 || slices.Contains(member.Nodes, first)
}

func (r *reader) readJointsByNode(p place, table tomltree.Value, member *frame.Member) {
	type given struct {
		kind  frame.JointKind
		value number
	}
	nodes := names.New(len(member.Nodes), func(i int) string { return member.Nodes[i] })
	byFirstVisit := make([]*given, len(member.Nodes))
	for _, v := range table.All() {
		if i := nodes.Find(v.Key()); i >= 0 {
			kind, value := r.joint(p, v)
			byFirstVisit[i] = &given{kind, value}
		} else if nearest := spelling.Nearest(v.Key(), slices.Values(jointKeys)); nearest != "" {
			r.fail(p, v.Line(), "%s in joints is not one of its nodes; one joint for both ends is { %s = … }, alone", spelling.Quote(v.Key()), nearest)
		} else {
			r.fail(p, v.Line(), "%s in joints is not one of its nodes%s", spelling.Quote(v.Key()), r.advise(v.Key(), slices.Values(member.Nodes)))
		}
	}
	for i, node := range member.Nodes {
		if joint := byFirstVisit[nodes.Find(node)]; joint != nil {
			r.setJoint(i, joint.kind, joint.value)
		}
	}
}

func (r *reader) joint(p place, v tomltree.Value) (frame.JointKind, number) {
	if v.Kind() != tomltree.Table {
		return frame.JointKind(r.keyword(p, v, "a joint", jointKeywords, "{ stiffness = κ }", "{ fixity = ρ }")), number{}
	}
	r.open(p, v, "a joint", jointKeys)
	if i := indexOfKey(jointKeys, v.At(0).Key()); i >= 0 && v.Len() == 1 {
		return frame.SpringJoint + frame.JointKind(i), r.number(p, v.At(0), &jointQuantities[i])
	}
	if !r.doubted[p] {
		r.fail(p, v.Line(), "a joint takes either a stiffness or a fixity")
	}
	return frame.RigidJoint, number{}
}

// setJoint sets a joint of the last member.
func (r *reader) setJoint(node int, kind frame.JointKind, value number) {
	r.template.members.set(value, func(m *frame.Member, x float64) { m.Joints[node] = frame.Joint{Kind: kind, Value: x} })
}
