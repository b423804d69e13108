package page

import (
	"slices"
	"strings"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

// Method is a kind of analysis.
type Method int

// The methods.
const (
	NoAnalysis Method = iota
	ElasticBuckling
	InelasticBuckling
	FirstOrder
	SecondOrder
)

// assumptions lists those that bear on this model under a method.
func assumptions(m *frame.Model, method Method) []string {
	list := []string{
		"The frame is plane and is held out of its plane. Lateral-torsional, torsional and local plate buckling are not checked, and nor is strength.",
		"x runs right and y up. Rotations and moments are anticlockwise, and tension is positive.",
		describeUnits(m.Units),
	}
	list = append(list, describeMethod(method)...)
	list = append(list, describeShear(m), describeStretch(m))
	if slices.ContainsFunc(m.Members, func(member frame.Member) bool { return member.Bar }) {
		list = append(list, "Bars are pin-ended and stay straight: their own buckling is not part of any result.")
	}
	if method == ElasticBuckling || method == InelasticBuckling {
		scaled := "The load factor multiplies every load of a combination."
		if len(m.Analysis.Constant) > 0 {
			scaled = "The load factor leaves these cases at their value in the combination, and multiplies the rest: " + strings.Join(m.Analysis.Constant, ", ") + "."
		}
		list = append(list, scaled)
	}
	return list
}

func describeUnits(units frame.Units) string {
	if units == (frame.Units{}) {
		return "The model names no units: its numbers and the results are in one consistent system."
	}
	return "Forces are in " + units.Force + ", lengths in " + units.Length + " and rotations in radians."
}

func describeMethod(method Method) []string {
	const (
		elastic     = "Materials, joints and springs are linear and elastic."
		bifurcation = "Buckling is linear bifurcation of the perfect frame. Axial forces come from a first-order analysis, only they enter the geometric stiffness, and loads keep their direction."
	)
	switch method {
	case ElasticBuckling:
		return []string{elastic, bifurcation, "An elastic critical load is not a design resistance: imperfections and yielding make a real frame fail sooner."}
	case InelasticBuckling:
		return []string{bifurcation, "Each compressed section with a yield stress and an area has the tangent stiffness τEI at its own stress (AISC 360-22, C2.3). All else is elastic."}
	case FirstOrder:
		return []string{elastic, "Equilibrium is taken in the undeformed frame, and imperfections have no part."}
	case SecondOrder:
		return []string{
			elastic,
			"Displacements are small. P-Δ and P-δ are included, with the axial forces iterated until they settle; shortening from bowing is not.",
			"Imperfections are free of stress, and displacements are measured from the imperfect, unloaded shape.",
		}
	}
	return []string{"The model has been checked, and not analysed."}
}

func describeShear(m *frame.Model) string {
	sheared := slices.ContainsFunc(m.Sections, func(s frame.Section) bool {
		_, _, shearArea := s.Properties()
		return shearArea > 0
	})
	const where = "Sections with a shear area deform in shear, by "
	switch {
	case !sheared || m.Analysis.Shear == element.NoShear:
		return "Shear deformation is left out."
	case m.Analysis.Shear == element.Haringx:
		return where + "Haringx's theory."
	case m.Analysis.Shear == element.SimplifiedEuler:
		return where + "the simplified Euler theory, which overestimates critical loads."
	}
	return where + "Engesser's theory."
}

func describeStretch(m *frame.Model) string {
	var with, without bool
	for i := range m.Sections {
		if area, _, _ := m.Sections[i].Properties(); m.Sections[i].Taper == nil {
			with, without = with || area > 0, without || area == 0
		}
	}
	switch {
	case m.Analysis.AxialRigid || !with:
		return "Members are inextensible."
	case without:
		return "Sections with an area deform axially, and those without one are inextensible."
	}
	return "Members deform axially."
}
