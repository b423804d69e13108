package modelfile

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func roundTrip(t *testing.T, m *frame.Model) {
	t.Helper()
	var text strings.Builder
	if err := Write(&text, m); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(m, build(t, read(t, text.String())), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-written +read\n%s", diff)
	}
	if _, err := toml.Decode(text.String(), &map[string]any{}); err != nil {
		t.Errorf("it is not standard TOML: %v", err)
	}
}

func TestEveryKeyReadsBack(t *testing.T) {
	roundTrip(t, build(t, read(t, testdata(t, "format-1.toml"))))
}

func TestAwkwardNamesAndNumbersReadBack(t *testing.T) {
	names := []string{"fixity", `a "b" \ c.d`, "007", "étage\t\x7f\n"}
	roundTrip(t, &frame.Model{
		Title:      "two\nlines\x00",
		Parameters: []frame.Parameter{{Name: "ρ", Value: math.Inf(-1)}, {Name: "tiny", Value: 5e-324}},
		Sections:   []frame.Section{{Name: names[1], E: 1e21, I: 1.0 / 3, A: 123456789012345680000}},
		Nodes:      []frame.Node{{Name: names[0]}, {Name: names[1], X: 1e-5}, {Name: names[2], Y: 0.1 + 1e-16}, {Name: names[3], X: 1e6, Y: -1e5}},
		Supports:   []frame.Support{{Node: names[2]}},
		Members: []frame.Member{{Name: "ring", Nodes: append(names, names[0]), Sections: names[1:2], Joints: []frame.Joint{
			{Kind: frame.FixityJoint}, {Kind: frame.SpringJoint, Value: math.Inf(1)}, {}, {Kind: frame.PinnedJoint}, {Kind: frame.FixityJoint},
		}}},
		Loads:         []frame.Load{{Case: names[3]}, {Nodes: names}},
		Combinations:  []frame.Combination{{Name: names[2], Cases: []frame.CaseFactor{{Case: names[3]}}}},
		Imperfections: frame.Imperfections{Bows: []frame.Bow{{Member: "ring"}}, Mode: &frame.ModeImperfection{Number: 1}},
	})
}

type ownBeam struct{ element.Beam }

func TestWriteRefuses(t *testing.T) {
	for want, spoil := range map[string]func(*frame.Model){
		"no nodes":         func(m *frame.Model) { m.Nodes = nil },
		"Go code":          func(m *frame.Model) { m.Sections[0].Beam = func(float64) element.Beam { return ownBeam{} } },
		"parameter's name": func(m *frame.Model) { m.Parameters = []frame.Parameter{{Name: "a b"}} },
		"not valid UTF-8":  func(m *frame.Model) { m.Title = "\xff" },
		"two different joints": func(m *frame.Model) {
			m.Members[0].Nodes, m.Members[0].Joints = []string{"B", "A", "B"}, []frame.Joint{{Kind: frame.PinnedJoint}, {}, {}}
		},
	} {
		m := build(t, read(t, post))
		m.Sections, m.Members = slices.Clone(m.Sections), slices.Clone(m.Members)
		spoil(m)
		var text strings.Builder
		if problems, _ := errors.AsType[frame.Problems](Write(&text, m)); !strings.Contains(problems.Error(), want) || text.Len() > 0 {
			t.Errorf("want %q and no text, got %v and %q", want, problems, &text)
		}
	}
}
