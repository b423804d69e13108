package report

import (
	"fmt"
	"slices"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/units"
)

// Check is the summary of a model.
type Check struct {
	Model *frame.Model
	*analysis.Summary
	// WarningCount is the number of warnings, the model's own included.
	WarningCount int
}

// Document implements [Result].
func (c Check) Document() Document {
	m, force := c.Model, unit(c.Model, units.Force)
	verdict := "The model is valid, with " + plural(c.WarningCount, "warning") + "."
	if c.WarningCount == 0 {
		verdict = "The model is valid."
	}
	if c.Refusal != nil {
		verdict = "The file is valid, but the frame cannot be analysed: " + string(c.Refusal.Cause) + "."
	}
	d := Document{Title: m.Title, Verdict: []string{
		verdict,
		fmt.Sprintf("%s, %s in %s, %s, %s", plural(len(m.Nodes), "node"), plural(len(m.Members), "member"), plural(c.Segments, "segment"), plural(len(m.Supports), "support"), plural(len(m.Links), "link")),
		fmt.Sprintf("Shear theory: %s; axial deformation: %s", m.Analysis.Shear, axialKeyword(m)),
	}}
	if c.Weight > 0 {
		d.Verdict = append(d.Verdict, "Weight of the members: "+withUnit(c.Weight, force))
	}
	parameters := newSection("Parameters", Column{Title: "name"}, Numeric("value", ""))
	for _, p := range m.Parameters {
		parameters.add(p.Name, Digits(p.Value, 10))
	}
	totals := func(heading, noun string, all []analysis.LoadTotal) Section {
		s := newSection(heading, Column{Title: noun}, Numeric("fx", force), Numeric("fy", force), Numeric("of which self-weight", force), Column{})
		for _, t := range all {
			note := ""
			if noun == "case" && slices.Contains(m.Analysis.Constant, t.Name) {
				note = "constant"
			}
			s.add(t.Name, Number(t.FX), Number(t.FY), Number(-t.Weight), note)
		}
		return s
	}
	sections := []Section{parameters, totals("Total load by case", "case", c.Cases)}
	if len(m.Combinations) > 0 {
		sections = append(sections, totals("Total load by combination", "combination", c.Combinations))
	}
	d.Sections = slices.DeleteFunc(append(sections, c.joints()), func(s Section) bool { return len(s.Table.Rows) == 0 })
	return d
}

func (c Check) joints() Section {
	stiffness := unit(c.Model, units.Moment)
	if stiffness != "" {
		stiffness += "/rad"
	}
	s := newSection("Semirigid joints", Column{Title: "member"}, Column{Title: "node"}, Numeric("stiffness κ", stiffness), Numeric("fixity ρ", ""))
	for _, j := range c.Joints {
		if j.Stiffness > 0 {
			s.add(j.Member, j.Node, Number(j.Stiffness), Digits(orNone(j.Fixity), 4))
		}
	}
	return s
}

// JSON implements [Result].
func (c Check) JSON(j *JSON) {
	m := c.Model
	modelJSON(j, m)
	j.Row("counts", func() {
		j.Int("nodes", len(m.Nodes))
		j.Int("members", len(m.Members))
		j.Int("segments", c.Segments)
		j.Int("supports", len(m.Supports))
		j.Int("links", len(m.Links))
	})
	j.Number("weight", c.Weight)
	totals := func(key string, all []analysis.LoadTotal) {
		j.Object(key, func() {
			for _, t := range all {
				j.Row(t.Name, func() {
					j.Number("fx", t.FX)
					j.Number("fy", t.FY)
					j.Number("weight", t.Weight)
				})
			}
		})
	}
	totals("cases", c.Cases)
	totals("combinations", c.Combinations)
	j.Array("joints", func() {
		for _, joint := range c.Joints {
			j.Row("", func() {
				j.String("member", joint.Member)
				j.String("node", joint.Node)
				j.Number("stiffness", joint.Stiffness)
				j.Number("fixity", joint.Fixity)
			})
		}
	})
	if c.Refusal == nil {
		j.Null("refusal")
	} else {
		j.String("refusal", c.Refusal.Error())
	}
}

// CSV implements [Result]. It has a row for each case and each combination.
func (c Check) CSV(out *CSV) {
	out.Text("kind", "name", "fx", "fy", "weight").End()
	for _, t := range c.Cases {
		out.Text("case", t.Name).Number(t.FX, t.FY, t.Weight).End()
	}
	for _, t := range c.Combinations {
		out.Text("combination", t.Name).Number(t.FX, t.FY, t.Weight).End()
	}
}
