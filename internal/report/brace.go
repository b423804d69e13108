package report

import (
	"fmt"
	"math"
	"strings"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/units"
)

// Brace is the result of a bracing study.
type Brace struct {
	Model *frame.Model
	*analysis.Bracing
	// All gives the details of every combination, and the whole curve.
	All bool
}

// Unit returns that of the springs' stiffness, or "" if they have no one unit.
func (b Brace) Unit() string {
	turns := b.At[0].Direction == analysis.RZ
	for _, r := range b.At {
		if (r.Direction == analysis.RZ) != turns {
			return ""
		}
	}
	if moment := unit(b.Model, units.Moment); turns && moment != "" {
		return moment + "/rad"
	}
	return unit(b.Model, units.ForceByLength)
}

func (b Brace) places() (places []string) {
	for _, r := range b.At {
		places = append(places, r.Node+":"+string(r.Direction))
	}
	return places
}

// Document implements [Result].
func (b Brace) Document() Document {
	d := Document{Title: b.Model.Title, Verdict: b.verdict(&b.Results[b.Governing])}
	if len(b.Results) > 1 {
		s := newSection("Combinations", Column{Title: "combination"}, Numeric("unbraced", ""), Numeric("braced", ""), Numeric("least stiffness", b.Unit()))
		for _, i := range mostImportant(len(b.Results), b.All, func(i int) float64 { return b.Results[i].Stiffness }) {
			r := &b.Results[i]
			s.add(r.Combination, Factor(r.Unbraced), Factor(r.Braced), leastStiffness(r.Stiffness))
		}
		s.noteOmitted(len(b.Results), "that need the stiffest springs")
		d.Sections = append(d.Sections, s)
	}
	for i := range b.Results {
		if r := &b.Results[i]; i == b.Governing || b.All {
			if len(r.Levels) > 0 {
				d.Sections = append(d.Sections, b.levels(r))
			}
			d.Sections = append(d.Sections, b.curve(r))
		}
	}
	return d
}

func leastStiffness(stiffness float64) string {
	if math.IsInf(stiffness, 1) {
		return "none is finite"
	}
	return Digits(stiffness, 7)
}

func (b Brace) verdict(r *analysis.BraceResult) []string {
	places, aim := b.places(), "full bracing"
	if len(places) > 8 {
		places = append(places[:7], fmt.Sprintf("and %d more", len(places)-7))
	}
	if r.Target != r.Braced {
		aim = "the factor " + Factor(r.Target)
	}
	if len(b.Model.Combinations) > 0 {
		aim += " (" + r.Combination + ")"
	}
	springs, each := "a spring at "+places[0], ""
	if len(places) > 1 {
		springs, each = "springs at "+strings.Join(places, ", "), " each"
	}
	var sentences []string
	switch {
	case !r.Attainable:
		sentences = []string{fmt.Sprintf("No finite stiffness of %s gives %s.", springs, aim), "Reason: " + r.Reason + "."}
	case r.Reason != "":
		sentences = []string{fmt.Sprintf("Least stiffness for %s: 0; %s.", aim, r.Reason)}
	case r.Stiffness == 0:
		sentences = []string{fmt.Sprintf("Least stiffness for %s: 0; the frame reaches it without %s.", aim, springs)}
	default:
		sentences = []string{
			strings.TrimSpace(fmt.Sprintf("Least stiffness of %s for %s: %s %s", springs, aim, Digits(r.Stiffness, 7), b.Unit())) + each,
			"Design stiffness (2/0.75 times that): " + withUnit(r.DesignStiffness, b.Unit()),
		}
	}
	unbraced := Factor(r.Unbraced)
	if r.Unbraced == 0 {
		unbraced = "0 (it cannot stand)"
	}
	return append(sentences, fmt.Sprintf("Critical factor: %s unbraced, %s with those directions held", unbraced, Factor(r.Braced)))
}

func (b Brace) levels(r *analysis.BraceResult) Section {
	s := newSection(under("Partial bracing", r.Combination, len(b.Results) > 1), Numeric("of the braced factor", ""), Numeric("factor", ""), Numeric("least stiffness", b.Unit()))
	for _, level := range r.Levels {
		s.add(percent(level.Fraction), Digits(level.Factor, 7), leastStiffness(level.Stiffness))
	}
	return s
}

func (b Brace) curve(r *analysis.BraceResult) Section {
	s := newSection(under("Factor against stiffness", r.Combination, len(b.Results) > 1), Numeric("stiffness", b.Unit()), Numeric("factor", ""))
	for i, p := range r.Curve {
		if b.All || i%4 == 0 && i < len(r.Curve)-2 || i == len(r.Curve)-1 || p.Stiffness == r.Stiffness {
			factor := Digits(p.Factor, 7)
			if math.IsInf(p.Factor, 1) {
				factor = Factor(p.Factor)
			}
			s.add(Number(p.Stiffness), factor)
		}
	}
	return s
}

// JSON implements [Result].
func (b Brace) JSON(j *JSON) {
	modelJSON(j, b.Model)
	j.Strings("at", b.places())
	j.String("governing", b.Results[b.Governing].Combination)
	point := func(p analysis.BracePoint) {
		j.Number("stiffness", p.Stiffness)
		j.Number("factor", p.Factor)
	}
	j.Array("results", func() {
		for _, r := range b.Results {
			j.Object("", func() {
				j.String("combination", r.Combination)
				j.Number("unbraced", r.Unbraced)
				j.Number("braced", r.Braced)
				j.Number("target", r.Target)
				j.Bool("attainable", r.Attainable)
				j.Number("stiffness", r.Stiffness)
				j.Number("design_stiffness", r.DesignStiffness)
				j.OptionalString("reason", r.Reason)
				j.Array("levels", func() {
					for _, level := range r.Levels {
						j.Row("", func() {
							j.Number("fraction", level.Fraction)
							point(level.BracePoint)
						})
					}
				})
				j.Array("curve", func() {
					for _, p := range r.Curve {
						j.Row("", func() { point(p) })
					}
				})
			})
		}
	})
}

// CSV implements [Result]. Each row is a stiffness and its factor, and says which it is.
func (b Brace) CSV(c *CSV) {
	c.Text("combination", "point", "stiffness", "factor").End()
	for _, r := range b.Results {
		c.Text(r.Combination, "least").Number(r.Stiffness, r.Target).End()
		c.Text(r.Combination, "design").Number(r.DesignStiffness, r.Target).End()
		for _, level := range r.Levels {
			c.Text(r.Combination, percent(level.Fraction)).Number(level.Stiffness, level.Factor).End()
		}
		for _, p := range r.Curve {
			c.Text(r.Combination, "curve").Number(p.Stiffness, p.Factor).End()
		}
		c.Text(r.Combination, "braced").Parameter(math.Inf(1)).Number(r.Braced).End()
	}
}
