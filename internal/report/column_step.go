package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/framestab/framestab/analysis"
)

// columnType is a type of buckling, with its JSON key and the nodes that it holds.
type columnType struct {
	key, held string
	*analysis.ColumnType
}

func (c ColumnStudy) bracedTypes() []columnType {
	return []columnType{
		{"braced_both", "A and C", &c.Step.BracedBoth},
		{"braced_top", "A", &c.Step.BracedTop},
		{"braced_step", "C", &c.Step.BracedStep},
	}
}

func (c ColumnStudy) allTypes() []columnType {
	return append(c.bracedTypes(), columnType{key: "sway", ColumnType: &c.Step.Sway})
}

// reached returns the fullest braced type that the column reaches. Its key is "" if there is none.
func (c ColumnStudy) reached() columnType {
	for _, t := range c.bracedTypes() {
		if t.Reached {
			return t
		}
	}
	return columnType{}
}

func (c ColumnStudy) class() string {
	switch {
	case c.Step.Class == analysis.BracedColumn:
		return fmt.Sprintf("The column is braced at %s: it carries as much as with %[1]s held sideways.", c.reached().held)
	case c.Step.Class == analysis.UnbracedColumn:
		return "The column is unbraced: no spring at the step C, or sideways at the top A, adds to its load."
	case c.Step.Unbraced == 0:
		return "The column is partially braced: it cannot stand without its springs, and they fall short of holding A or C."
	}
	return fmt.Sprintf("The column is partially braced: its springs raise the factor from %s, but fall short of holding A or C.", Digits(c.Step.Unbraced, 7))
}

func (c ColumnStudy) types() Section {
	s := newSection("Types of buckling", Column{Title: "sway"}, Numeric("factor", ""), Numeric("critical Pa", ""), Numeric("critical Pc", ""), Numeric("least Sa", ""), Numeric("least Sc", ""))
	s.Notes = []string{"A spring stays as given where its node is not held. With A and C held, each least spring is found with the other node held."}
	for _, t := range c.allTypes() {
		name := t.held + " held"
		if t.held == "" {
			name = "as given"
		}
		row := []string{name, lowestFactor(t.Result), none, none, none, none}
		if factor := t.Result.Factor(); finite(factor) {
			row[2], row[3] = Number(factor*c.Segments[1].P), Number(factor*c.Segments[0].P)
		}
		for i, spring := range []*analysis.BraceResult{t.Sa, t.Sc} {
			if spring == nil {
				continue
			}
			row[4+i] = leastStiffness(spring.Stiffness)
			if level := nearlyBraced(spring); !spring.Attainable && finite(level) {
				s.Notes = append(s.Notes, fmt.Sprintf("%s: no finite %s reaches that factor; %s gives %s of it.", name, [...]string{"Sa", "Sc"}[i], Number(level), percent(nearly)))
			}
		}
		s.add(row...)
	}
	return s
}

// nearly is the share of a braced factor for which the calculator gives a spring too.
const nearly = 0.95

func nearlyBraced(r *analysis.BraceResult) float64 {
	if i := slices.IndexFunc(r.Levels, func(l analysis.BraceLevel) bool { return l.Fraction == nearly }); i >= 0 {
		return r.Levels[i].Stiffness
	}
	return math.NaN()
}

func (c ColumnStudy) matrix() Section {
	names := [...]string{"rotation at C", "sway at C", "sway at A"}
	s := newSection("Stiffness matrix [K] at the critical load", Column{}, Numeric(names[0], ""), Numeric(names[1], ""), Numeric(names[2], ""))
	// Entries are compared as moments, so that what counts as round-off does not depend on the units.
	arms := [...]float64{1, c.Segments[0].H, c.Segments[1].H}
	bending := math.Inf(1)
	for _, segment := range c.Segments {
		bending = min(bending, segment.E*segment.I/segment.H)
	}
	for i, k := range c.Step.Matrix {
		row := []string{names[i]}
		for j, entry := range k {
			row = append(row, against(entry, bending/(arms[i]*arms[j])))
		}
		s.add(row...)
	}
	return s
}
