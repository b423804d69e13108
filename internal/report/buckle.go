package report

import (
	"fmt"
	"math"
	"strings"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/framestab/framestab/internal/units"
)

// Buckle is the result of a buckling analysis.
type Buckle struct {
	Model *frame.Model
	*analysis.Buckling
	// Sensitivity has an entry for each result, or none.
	Sensitivity []analysis.SensitivityResult
	// Require is the factor that every combination must be proven to reach, or 0.
	Require float64
	// All lists every combination and segment in the document, and every segment in CSV.
	All bool
	// Shapes adds the mode shapes to JSON.
	Shapes bool
}

// Passes reports whether every combination is proven stable up to Require.
func (b Buckle) Passes() bool { return b.weakest().Proven() >= b.Require }

func (b Buckle) weakest() *analysis.BuckleResult {
	weakest := &b.Results[0]
	for i := range b.Results {
		if b.Results[i].Proven() < weakest.Proven() {
			weakest = &b.Results[i]
		}
	}
	return weakest
}

func (b Buckle) named() bool { return len(b.Model.Combinations) > 0 }

// Document implements [Result].
func (b Buckle) Document() Document {
	d := Document{Title: b.Model.Title, Verdict: b.verdict()}
	if len(b.Results) > 1 {
		d.Sections = append(d.Sections, b.combinations())
	}
	for i := range b.Results {
		r := &b.Results[i]
		if len(r.Modes) == 0 || i != b.Governing && !b.All {
			continue
		}
		d.Sections = append(d.Sections, b.modes(r), b.segments(r))
		if len(b.Sensitivity) > 0 {
			d.Sections = append(d.Sections, b.sensitivity(&b.Sensitivity[i]))
		}
	}
	return d
}

// provenFactor shows no more digits than the bounds support.
func provenFactor(m *analysis.Mode) string {
	return Digits(m.Factor, min(10, 1+int(-math.Log10((m.Upper-m.Lower)/m.Factor))))
}

func (b Buckle) verdict() (sentences []string) {
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	loads := "these loads"
	if constant := b.Model.Analysis.Constant; len(constant) > 0 {
		loads = "the loads, with " + spelling.List(constant, "and") + " held constant"
	}
	weakest := b.weakest()
	if b.Governing >= 0 {
		r := &b.Results[b.Governing]
		mode, kind, where := &r.Modes[0], "Critical", ""
		if r.Inelastic != nil {
			kind = "Inelastic critical"
		}
		if b.named() {
			where = ", in combination " + r.Combination
		}
		say("%s load factor: %s (%s)%s", kind, provenFactor(mode), mode.Kind, where)
		if mode.Factor < 1 {
			say("It is below 1: the frame buckles under %s%% of %s.", Digits(100*mode.Factor, 3), loads)
		} else if len(b.Model.Analysis.Constant) > 0 {
			say("It multiplies %s.", loads)
		}
		sentences = append(sentences, inelasticVerdict(r.Inelastic)...)
	} else if weakest.SearchedTo == 0 {
		say("The frame does not buckle under any positive multiple of %s.", loads)
	}
	if len(weakest.Modes) == 0 && weakest.SearchedTo > 0 {
		say("%s: no mode up to the factor %s. There a tension reaches GAs and the %s theory ends, so nothing is known above it.",
			under("Search ended", weakest.Combination, b.named()), Factor(weakest.SearchedTo), b.Model.Analysis.Shear)
	}
	switch {
	case b.Require == 0:
	case b.Passes():
		say("PASS: the frame is proven stable up to the required factor of %s.", Factor(b.Require))
	default:
		say("FAIL: the required factor is %s, and the frame is proven stable only up to %s.", Factor(b.Require), Factor(weakest.Proven()))
	}
	return sentences
}

func inelasticVerdict(in *analysis.Inelastic) []string {
	if in == nil {
		return nil
	}
	sentences := []string{"Elastic factor: " + Factor(in.ElasticFactor)}
	if in.SquashGoverns {
		return append(sentences, fmt.Sprintf("Squashing governs: member %s reaches A·fy at the factor %s.", in.SquashMember, Number(in.SquashFactor)))
	} else if in.SquashMember != "" {
		return append(sentences, fmt.Sprintf("Buckling comes before squashing: member %s would reach A·fy at the factor %s.", in.SquashMember, Number(in.SquashFactor)))
	}
	return sentences
}

func drivenBy(m *analysis.Mode) string {
	var parts []string
	for _, d := range m.Drivers[:min(3, len(m.Drivers))] {
		parts = append(parts, d.Member+" "+percent(d.Share))
	}
	if len(m.Drivers) > 3 {
		parts = append(parts, "...")
	}
	return strings.Join(parts, ", ")
}

func (b Buckle) combinations() Section {
	s := newSection("Combinations", Column{Title: "combination"}, Numeric("factor", ""), Column{Title: "type"}, Column{Title: "driven by"}, Column{})
	for _, i := range mostImportant(len(b.Results), b.All, func(i int) float64 { return -b.Results[i].Proven() }) {
		switch r := &b.Results[i]; {
		case i == b.Governing:
			s.add(r.Combination, provenFactor(&r.Modes[0]), string(r.Modes[0].Kind), drivenBy(&r.Modes[0]), "governs")
		case len(r.Modes) > 0:
			s.add(r.Combination, provenFactor(&r.Modes[0]), string(r.Modes[0].Kind), drivenBy(&r.Modes[0]), "")
		case r.SearchedTo > 0:
			s.add(r.Combination, "none", none, none, "searched to "+Number(r.SearchedTo))
		default:
			s.add(r.Combination, "none", none, none, "does not buckle")
		}
	}
	s.noteOmitted(len(b.Results), "with the lowest factors")
	return s
}

func (b Buckle) modes(r *analysis.BuckleResult) Section {
	s := newSection(under("Modes", r.Combination, b.named()),
		Numeric("mode", ""), Numeric("factor", ""), Numeric("proven to", ""), Column{Title: "type"}, Column{Title: "driven by (share of the destabilising work)"})
	for i := range r.Modes {
		m := &r.Modes[i]
		kind := string(m.Kind)
		if m.Repeated {
			kind += ", repeated"
		}
		s.add(fmt.Sprint(i+1), provenFactor(m), fmt.Sprintf("%.0e", (m.Upper-m.Lower)/m.Factor), kind, drivenBy(m))
	}
	switch last := &r.Modes[len(r.Modes)-1]; {
	case r.SearchedTo > 0:
		s.Notes = append(s.Notes, fmt.Sprintf("The search ended at %s, where a tension reaches GAs and the %s theory ends.", Factor(r.SearchedTo), b.Model.Analysis.Shear))
	case last.Kind == analysis.ShearMode:
		s.Notes = append(s.Notes, "In the shear mode a compression reaches GAs. No mode lies above it.")
	case last.Kind == analysis.SquashMode:
		s.Notes = append(s.Notes, "In the squash mode a compression reaches A·fy. No mode lies above it.")
	case len(r.Modes) < b.Model.Analysis.Modes:
		s.Notes = append(s.Notes, "The frame has no more modes.")
	}
	return s
}

func (b Buckle) segments(r *analysis.BuckleResult) Section {
	length := unit(b.Model, units.Length)
	s := newSection("Segments in mode 1", Column{Title: "member"}, Column{Title: "from"}, Column{Title: "to"},
		Numeric("axial force", unit(b.Model, units.Force)), Numeric("eff. length", length), Numeric("K", ""), Numeric("member K", ""), Numeric("share", ""))
	if r.Inelastic != nil {
		s.Table.Columns = append(s.Table.Columns, Numeric("tau", ""))
	}
	s.Table.Columns = append(s.Table.Columns, Column{})
	marked := false
	for _, i := range mostImportant(len(r.Segments), b.All, func(i int) float64 { return r.Segments[i].Share }) {
		g := &r.Segments[i]
		if g.AxialForce >= 0 && !b.All {
			continue
		}
		row := []string{g.Member, g.From, g.To, Number(g.AxialForce), Digits(orNone(g.EffectiveLength), 5), Digits(orNone(g.K), 4), Digits(orNone(g.MemberK), 4), percent(g.Share)}
		if r.Inelastic != nil {
			row = append(row, Digits(g.Tau, 3))
		}
		if row = append(row, ""); g.LightlyLoaded {
			row[len(row)-1], marked = "*", true
		}
		s.add(row...)
	}
	if marked {
		s.Notes = append(s.Notes, "* Lightly loaded: this K comes from other members' buckling. Do not design with it.")
	}
	s.noteOmitted(len(r.Segments), "segments that do the most work")
	return s
}

func (b Buckle) sensitivity(r *analysis.SensitivityResult) Section {
	s := newSection("Sensitivity of mode 1", Column{Title: "parameter"}, Numeric("value", ""), Numeric("d factor / d parameter", ""), Numeric("% for 1%", ""), Column{})
	for _, e := range r.Effects {
		derivative, relative, note := Number(e.Derivative), Digits(e.Relative, 4), e.Reason
		switch {
		case e.Reason != "":
			derivative, relative = none, none
		case e.Kink:
			note = "upwards; downwards it is " + Number(e.Downward)
		case e.Side > 0:
			note = "upwards only"
		case e.Side < 0:
			note = "downwards only"
		}
		s.add(e.Parameter, Number(e.Value), derivative, relative, note)
	}
	if len(r.Effects) == 0 {
		s.Notes = append(s.Notes, "The model has no parameters.")
	} else if r.Repeated {
		s.Notes = append(s.Notes, "The factor is a repeated root: a change that parts its modes has one derivative upwards and another downwards.")
	}
	return s
}
