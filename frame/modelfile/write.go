package modelfile

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/spelling"
)

// Write writes a model as TOML that reads back to the same model, with every
// number as its exact value: parameters are recorded, but nothing uses them.
//
// It writes nothing, and returns [frame.Problems], for an invalid model or one
// that a file cannot hold, such as one with a [frame.Section.Beam].
func Write(w io.Writer, m *frame.Model) error {
	if err := m.Validate(); err != nil {
		return err
	}
	var out writer
	out.model(m)
	if len(out.problems) > 0 {
		return out.problems
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// writer holds one run of Write.
type writer struct {
	strings.Builder
	problems frame.Problems
}

func (w *writer) refuse(e entry, format string, args ...any) {
	w.problems = append(w.problems, e.problem(fmt.Sprintf(format, args...)))
}

func (w *writer) model(m *frame.Model) {
	top := pairs{}.with("format", strconv.Itoa(format))
	if m.Title != "" {
		top = top.with("title", w.quote(m.Title))
	}
	if m.Units != (frame.Units{}) {
		top = top.with("units", pairs{}.with("force", w.quote(m.Units.Force)).with("length", w.quote(m.Units.Length)).inline())
	}
	w.lines(top)
	writeTable(w, "parameters", m.Parameters, func(i int, p *frame.Parameter) (string, string) {
		if !isParameterName(p.Name) {
			w.refuse(entry{"parameters", p.Name, i}, parameterNameRule)
		}
		return p.Name, spellNumber(p.Value)
	})
	writeTable(w, "sections", m.Sections, w.section)
	writeTable(w, "nodes", m.Nodes, func(_ int, n *frame.Node) (string, string) {
		return n.Name, list([]float64{n.X, n.Y}, spellNumber)
	})
	writeTable(w, "supports", m.Supports, w.support)
	writeTable(w, "members", m.Members, w.member)
	writeTable(w, "links", m.Links, func(_ int, l *frame.Link) (string, string) {
		return l.Name, pairs{}.with("nodes", list(l.Nodes[:], w.quote)).springs(l.X, l.Y, l.RZ).inline()
	})
	for i := range m.Loads {
		w.block("[[loads]]", w.load(&m.Loads[i]))
	}
	writeTable(w, "combinations", m.Combinations, func(_ int, c *frame.Combination) (string, string) {
		var factors pairs
		for _, term := range c.Cases {
			factors = factors.with(w.key(term.Case), spellNumber(term.Factor))
		}
		return c.Name, factors.inline()
	})
	w.block("[analysis]", w.analysis(&m.Analysis))
	w.block("[imperfections]", w.imperfections(&m.Imperfections))
}

func writeTable[T any](w *writer, table string, entries []T, spell func(int, *T) (name, value string)) {
	var all pairs
	for i := range entries {
		name, value := spell(i, &entries[i])
		all = all.with(w.key(name), value)
	}
	w.block("["+table+"]", all)
}

func (w *writer) block(header string, content pairs) {
	if len(content) > 0 {
		w.WriteString("\n" + header + "\n")
		w.lines(content)
	}
}

func (w *writer) lines(content pairs) {
	for _, line := range content {
		w.WriteString(line + "\n")
	}
}

func (w *writer) section(i int, s *frame.Section) (name, value string) {
	if s.Beam != nil {
		w.refuse(entry{"sections", s.Name, i}, "its Beam is Go code, which a model file cannot hold")
	}
	if t := s.Taper; t != nil {
		return s.Name, pairs{}.with("taper", list([]string{t.First, t.Last}, w.quote)).number("power", t.Power).inline()
	}
	p := pairs{}.number("E", s.E).number("G", s.G).number("weight", s.Weight).number("fy", s.Fy)
	if d := s.Shape; d != nil {
		p = p.with("shape", w.quote(string(d.Kind))).number("b", d.B).number("h", d.H).number("d", d.D).number("t", d.T).number("tw", d.TW).number("tf", d.TF)
	}
	return s.Name, p.number("A", s.A).number("I", s.I).number("As", s.As).inline()
}

func (w *writer) support(_ int, s *frame.Support) (name, value string) {
	if i := slices.Index(standardSupports, frame.Support{X: s.X, Y: s.Y, RZ: s.RZ, Angle: s.Angle}); i >= 0 {
		return s.Node, w.quote(supportKeywords[i])
	}
	return s.Node, pairs{}.springs(s.X, s.Y, s.RZ).number("angle", s.Angle).inline()
}

func (w *writer) member(index int, m *frame.Member) (name, value string) {
	p := pairs{}.with("nodes", list(m.Nodes, w.quote)).with("section", w.oneOrList(m.Sections))
	var joints pairs
	atNode := map[string]frame.Joint{}
	for i, joint := range m.Joints {
		node := m.Nodes[i]
		if earlier, visited := atNode[node]; visited && earlier != joint {
			w.refuse(entry{"members", m.Name, index}, "it has two different joints at node %s, which a model file cannot hold; split it in two", spelling.Quote(node))
		} else if !visited && joint.Kind >= frame.SpringJoint {
			joints = joints.with(w.key(node), pairs{}.with(jointKeys[joint.Kind-frame.SpringJoint], spellNumber(joint.Value)).inline())
		} else if !visited && joint.Kind == frame.PinnedJoint {
			joints = joints.with(w.key(node), w.quote(jointKeywords[joint.Kind]))
		}
		atNode[node] = joint
	}
	if len(joints) > 0 {
		p = p.with("joints", joints.inline())
	}
	return m.Name, p.flag("bar", m.Bar).inline()
}

func (w *writer) load(l *frame.Load) pairs {
	var p pairs
	if l.Case != "" {
		p = p.with("case", w.quote(l.Case))
	}
	switch {
	case len(l.Nodes) > 0:
		return p.with("node", w.oneOrList(l.Nodes)).number("fx", l.FX).number("fy", l.FY).number("mz", l.MZ).number("ex", l.EX)
	case len(l.Members) > 0:
		return p.with("member", w.oneOrList(l.Members)).number("wx", l.WX).number("wy", l.WY).number("wn", l.WN).flag("projected", l.Projected)
	}
	return p.with("self_weight", spellNumber(l.SelfWeight))
}

func (w *writer) analysis(a *frame.Analysis) pairs {
	var p pairs
	if a.Shear != element.Engesser {
		p = p.with("shear", w.quote(a.Shear.String()))
	}
	if a.AxialRigid {
		p = p.with("axial", `"rigid"`)
	}
	if len(a.Constant) > 0 {
		p = p.with("constant", list(a.Constant, w.quote))
	}
	return p.number("modes", float64(a.Modes))
}

func (w *writer) imperfections(i *frame.Imperfections) pairs {
	p := pairs{}.number("sway", i.Sway)
	for _, bow := range i.Bows {
		var terms pairs
		if len(bow.Sine) > 0 {
			terms = terms.with("sine", list(bow.Sine, spellNumber))
		}
		p = p.with("bow."+w.key(bow.Member), terms.number("parabola", bow.Parabola).inline())
	}
	if i.Mode != nil {
		p = p.with("mode", pairs{}.number("number", float64(i.Mode.Number)).with("amplitude", spellNumber(i.Mode.Amplitude)).inline())
	}
	return p
}
