package report

import (
	"strconv"

	"github.com/framestab/framestab/analysis"
)

// JSON implements [Result].
func (c ColumnStudy) JSON(j *JSON) {
	r := c.result()
	j.String("shear", c.Model.Analysis.Shear.String())
	j.Number("factor", r.Factor())
	j.Optional("searched_to", r.SearchedTo)
	j.Array("modes", func() {
		for _, m := range r.Modes {
			j.Row("", func() {
				j.Number("factor", m.Factor)
				j.Number("lower", m.Lower)
				j.Number("upper", m.Upper)
				j.String("type", string(m.Kind))
			})
		}
	})
	j.Array("segments", func() {
		for i := range c.Segments {
			j.Row("", func() { c.segmentJSON(j, i) })
		}
	})
	if c.Step == nil {
		for _, key := range []string{"types", "unbraced", "class", "braced_as", "least_springs", "matrix"} {
			j.Null(key)
		}
	} else {
		c.stepJSON(j)
	}
	if len(c.Theories) == 0 {
		j.Null("theories")
	} else {
		j.Row("theories", func() {
			for _, t := range c.Theories {
				j.Number(t.Theory.String(), t.Result.Factor())
			}
		})
	}
	j.Array("estimates", func() {
		for _, e := range c.Estimates {
			j.Row("", func() {
				j.String("rule", string(e.Rule))
				j.Bool("braced", e.Braced)
				j.Parameter("base", e.Base)
				j.Parameter("top", e.Top)
				j.Number("k", e.K)
				j.Number("difference_percent", e.Difference)
			})
		}
	})
}

func (c ColumnStudy) segmentJSON(j *JSON, segment int) {
	r := c.row(segment)
	j.String("from", r.from)
	j.String("to", r.to)
	j.Number("length", c.Segments[segment].H)
	j.Number("critical_load", r.load)
	j.Number("axial_force", r.axialForce)
	j.Number("effective_length", r.effectiveLength)
	j.Number("k", r.k)
	j.Number("member_k", r.columnK)
	j.Bool("lightly_loaded", r.lightlyLoaded)
}

func (c ColumnStudy) stepJSON(j *JSON) {
	j.Row("types", func() {
		for _, t := range c.allTypes() {
			j.Number(t.key, t.Result.Factor())
		}
	})
	j.Number("unbraced", c.Step.Unbraced)
	j.OptionalString("class", string(c.Step.Class))
	j.OptionalString("braced_as", c.reached().key)
	j.Object("least_springs", func() {
		for _, t := range c.bracedTypes() {
			j.Object(t.key, func() {
				leastSpringJSON(j, "sa", t.Sa)
				leastSpringJSON(j, "sc", t.Sc)
			})
		}
	})
	if c.Step.Matrix == nil {
		j.Null("matrix")
		return
	}
	j.Array("matrix", func() {
		for _, row := range c.Step.Matrix {
			j.nest("", '[', ']', true, func() {
				for _, entry := range row {
					j.Parameter("", entry)
				}
			})
		}
	})
}

func leastSpringJSON(j *JSON, key string, r *analysis.BraceResult) {
	if r == nil {
		return
	}
	j.Row(key, func() {
		j.Bool("attainable", r.Attainable)
		j.Number("stiffness", r.Stiffness)
		j.Number("for_95_percent", nearlyBraced(r))
	})
}

// CSV implements [Result]. Each row is one number, since the parts of the result share no columns.
func (c ColumnStudy) CSV(out *CSV) {
	out.Text("quantity", "of", "value").End()
	put := func(quantity, of string, value float64) { out.Text(quantity, of).Number(value).End() }
	for i, m := range c.result().Modes {
		put("factor", "mode "+strconv.Itoa(i+1), m.Factor)
	}
	if r := c.result(); r.SearchedTo > 0 {
		put("searched_to", "column", r.SearchedTo)
	}
	for i := range c.Segments {
		r, of := c.row(i), "segment "+strconv.Itoa(i+1)
		put("critical_load", of, r.load)
		put("axial_force", of, r.axialForce)
		put("effective_length", of, r.effectiveLength)
		put("k", of, r.k)
	}
	if c.Step != nil {
		c.stepCSV(out)
	}
	for _, t := range c.Theories {
		put("factor", "shear "+t.Theory.String(), t.Result.Factor())
	}
	for _, e := range c.Estimates {
		of := string(e.Rule) + " unbraced"
		if e.Braced {
			of = string(e.Rule) + " braced"
		}
		put("k", of, e.K)
		put("difference_percent", of, e.Difference)
	}
}

func (c ColumnStudy) stepCSV(out *CSV) {
	for _, t := range c.allTypes() {
		out.Text("factor", t.key).Number(t.Result.Factor()).End()
		if t.Sa != nil {
			out.Text("least_sa", t.key).Number(t.Sa.Stiffness).End()
		}
		if t.Sc != nil {
			out.Text("least_sc", t.key).Number(t.Sc.Stiffness).End()
		}
	}
	out.Text("factor", "unbraced").Number(c.Step.Unbraced).End()
	if c.Step.Matrix == nil {
		return
	}
	for i, row := range c.Step.Matrix {
		for j, entry := range row[:i+1] {
			out.Text("matrix", "K"+strconv.Itoa(i+1)+strconv.Itoa(j+1)).Parameter(entry).End()
		}
	}
}
