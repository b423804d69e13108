package assemble

import (
	"context"
	"fmt"
	"math"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/layout"
)

// spring resists a sum of terms. It belongs to a support or to a link.
type spring struct {
	terms     []term
	stiffness float64
	owner     int32
	linked    bool
}

const (
	// maxTerms bounds the ties, which grow as the square of a curved inextensible chain's length.
	maxTerms = 60_000_000
	// slightKink is the angle below which a kink that holds a node is more likely a rounded coordinate.
	slightKink = 1e-3
)

// restrain turns supports, links and undeformable runs into springs and
// constraints, eliminates the constraints, and numbers the unknowns.
func (s *Structure) restrain(ctx context.Context) error {
	dofs := 3 * len(s.Model.Nodes)
	s.tierOf, s.slot, s.sum, s.lever = make([]tier, dofs), make([]int32, dofs), newCombiner(dofs), s.Size
	s.addSupports()
	s.holdIdle()
	s.addLinks()
	s.addUndeformable()
	count := 0
	for t := range s.levels {
		count += len(s.levels[t].constraints)
	}
	s.ties = make([][]term, 0, count)
	for t := supportTier; t <= inextensibleTier; t++ {
		weakest, left, err := s.eliminate(ctx, t)
		if err != nil {
			return err
		}
		if left < slightKink {
			s.warnOfKink(&s.runs[s.levels[t].constraints[weakest].owner], left)
		}
	}
	s.numberUnknowns()
	return nil
}

func (s *Structure) numberUnknowns() {
	s.unknowns = make([]int32, 0, len(s.tierOf)-len(s.ties))
	for dof, t := range s.tierOf {
		if node, _ := s.node(int32(dof)); t == free && !s.inner[node] {
			s.slot[dof], s.unknowns = int32(len(s.unknowns)), append(s.unknowns, int32(dof))
		}
	}
}

func errEntangled() error {
	return refuse(IllConditioned, "too many inextensible or rigid segments meet at angles to be eliminated; give the sections an area A, and use axial = \"elastic\"")
}

func (s *Structure) warnOfKink(r *run, angle float64) {
	member := int(s.segment(r.first).Member)
	s.Warnings = append(s.Warnings, frame.Problem{
		Table: "members", Name: s.Model.Members[member].Name, Index: member,
		Message: fmt.Sprintf("it cannot stretch, so a kink of only %.1e rad holds a node as firmly as a support would, which can raise the factor greatly; "+
			"if the nodes are meant to be in line, place them exactly, or give the sections an area A", angle),
	})
}

// terms stores those of the given terms that are not zero.
func (s *Structure) terms(given ...term) []term {
	terms := s.reserve(len(given))
	for _, t := range given {
		if t.coef != 0 {
			terms = append(terms, t)
		}
	}
	return terms
}

func (s *Structure) constrain(t tier, c constraint) {
	level := &s.levels[t]
	if level.constraints == nil {
		level.constraints = make([]constraint, 0, 6)
	}
	level.constraints = append(level.constraints, c)
}

// resist adds a spring, or a constraint where its stiffness is infinite.
func (s *Structure) resist(t tier, owner int, stiffness float64, terms ...term) {
	switch {
	case math.IsInf(stiffness, 1):
		s.constrain(t, constraint{terms: s.terms(terms...), owner: int32(owner), flexibility: 1})
	case stiffness > 0:
		s.springs = append(s.springs, spring{s.terms(terms...), stiffness, int32(owner), t == linkTier})
	}
}

func (s *Structure) addSupports() {
	for i, node := range s.Supported {
		support := &s.Model.Supports[i]
		cos, sin := layout.Axes(support)
		s.resist(supportTier, i, support.X, term{3 * node, cos}, term{3*node + 1, sin})
		s.resist(supportTier, i, support.Y, term{3 * node, -sin}, term{3*node + 1, cos})
		s.resist(supportTier, i, support.RZ, term{3*node + 2, 1})
	}
}

func linkStiffness(link *frame.Link) [3]float64 { return [3]float64{link.X, link.Y, link.RZ} }

func (s *Structure) addLinks() {
	for i, nodes := range s.Linked {
		for d, stiffness := range linkStiffness(&s.Model.Links[i]) {
			s.resist(linkTier, i, stiffness, term{3*nodes[0] + int32(d), -1}, term{3*nodes[1] + int32(d), 1})
		}
	}
}

// hold constrains one of a run's strains.
func (s *Structure) hold(t tier, index int, on strain, flexibility float64) {
	r := &s.runs[index]
	var terms [6]term
	strains := r.strains()
	for j, dof := range r.dofs() {
		terms[j] = term{dof, on.dot(strains[j])}
	}
	s.constrain(t, constraint{terms: s.terms(terms[:]...), owner: int32(index), on: on, flexibility: flexibility, guessed: r.flexibility == 0})
}

// holdEnds keeps a run's start, end or both from turning off its chord. The
// flexibilities are those of a beam, given that of its single curvature.
func (s *Structure) holdEnds(t tier, index int, start, end bool, flexibility float64) {
	switch length := s.runs[index].length; {
	case start && end:
		s.hold(t, index, strain{single: length}, flexibility)
		s.hold(t, index, strain{double: length}, flexibility/3)
	case start:
		s.hold(t, index, strain{single: length / 2, double: length / 2}, flexibility/3)
	case end:
		s.hold(t, index, strain{single: -length / 2, double: length / 2}, flexibility/3)
	}
}

func (s *Structure) addUndeformable() {
	for i := range s.runs {
		switch r := &s.runs[i]; {
		case r.kind == layout.Rigid:
			// Redundant rigid segments share a load as stocky beams of one section would.
			joints := s.segment(r.first).Joints
			s.hold(rigidTier, i, strain{stretch: 1}, r.length)
			s.holdEnds(rigidTier, i, math.IsInf(joints.Start, 1), math.IsInf(joints.End, 1), r.length)
		case r.flexibility == 0:
			s.hold(inextensibleTier, i, strain{stretch: 1}, r.length)
		case s.Model.Analysis.AxialRigid:
			s.hold(inextensibleTier, i, strain{stretch: 1}, r.flexibility)
		}
	}
}
