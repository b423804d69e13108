package modelfile

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func testdata(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func read(t testing.TB, text string) *File {
	t.Helper()
	f, err := Read("m.toml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func build(t testing.TB, f *File, set ...frame.Parameter) *frame.Model {
	t.Helper()
	m, err := f.Model(set...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// edited replaces each old text, which must be there, by the new one after it.
func edited(t testing.TB, text string, oldNew ...string) string {
	t.Helper()
	for i := 0; i < len(oldNew); i += 2 {
		if !strings.Contains(text, oldNew[i]) {
			t.Fatalf("the model has no %q", oldNew[i])
		}
		text = strings.Replace(text, oldNew[i], oldNew[i+1], 1)
	}
	return text
}

func sameModel(t testing.TB, want, got *frame.Model) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-15, 0), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-want +got\n%s", diff)
	}
}

// A file that is valid in format 1 must always give this model.
func TestFormat1IsFrozen(t *testing.T) {
	inf := math.Inf(1)
	pinned, spring := frame.Joint{Kind: frame.PinnedJoint}, frame.Joint{Kind: frame.SpringJoint, Value: 300}
	sameModel(t, &frame.Model{
		Title: "Every key of format 1",
		Units: frame.Units{Force: "kN", Length: "m"},
		Parameters: []frame.Parameter{
			{Name: "top", Value: 6}, {Name: "h", Value: 3}, {Name: "P", Value: 100}, {Name: "slope", Value: math.Pi / 6}, {Name: "brace", Value: inf},
		},
		Sections: []frame.Section{
			{Name: "plain", E: 2e8, G: 8e7, Weight: 78.5, Fy: 355e3, A: 91e-4, I: 11260e-8, As: 24e-4},
			{Name: "plank", E: 1e7, G: 6e5, Weight: 5, Shape: &frame.Shape{Kind: frame.Rectangle, B: 0.1, H: 0.3}},
			{Name: "rod", E: 2e8, G: 8e7, Weight: 78.5, Fy: 5e5, Shape: &frame.Shape{Kind: frame.Circle, D: 0.02}},
			{Name: "pipe", E: 7e7, G: 2.8e7, Weight: 27, As: 2e-4, Shape: &frame.Shape{Kind: frame.Tube, D: 0.06, T: 0.003}},
			{Name: "hollow", E: 2e8, G: 7.7e7, Weight: 78.5, Fy: 355e3, Shape: &frame.Shape{Kind: frame.Box, B: 0.1, H: 0.2, T: 0.005}},
			{Name: "deep", E: 2e8, G: 8e7, Weight: 78.5, Fy: 355e3, Shape: &frame.Shape{Kind: frame.IShape, H: 0.6, B: 0.2, TW: 0.01, TF: 0.015}},
			{Name: "haunch", Taper: &frame.Taper{First: "deep", Last: "plain", Power: 2}},
		},
		Nodes: []frame.Node{
			{Name: "B"}, {Name: "C", Y: 3}, {Name: "A", Y: 6}, {Name: "1", X: 4}, {Name: "2", X: 4, Y: 6},
			{Name: "far end", X: 8, Y: 6}, {Name: "D", X: 8}, {Name: "E", X: 12},
		},
		Supports: []frame.Support{
			{Node: "B", X: inf, Y: inf, RZ: inf}, {Node: "1", X: inf, Y: inf}, {Node: "D", Y: inf}, {Node: "E", Y: inf, RZ: inf},
			{Node: "far end", X: inf, RZ: 5e4, Angle: 30}, {Node: "C", X: 2000, Y: inf, Angle: -45},
		},
		Members: []frame.Member{
			{Name: "left", Nodes: []string{"B", "C", "A"}, Sections: []string{"plain", "pipe"}, Joints: []frame.Joint{{}, {Kind: frame.FixityJoint, Value: 0.8}, pinned}},
			{Name: "right", Nodes: []string{"1", "2"}, Sections: []string{"hollow"}, Joints: []frame.Joint{spring, spring}},
			{Name: "beam", Nodes: []string{"A", "2", "far end"}, Sections: []string{"haunch", frame.Rigid}},
			{Name: "tie", Nodes: []string{"B", "2"}, Sections: []string{"rod"}, Bar: true},
			{Name: "sill", Nodes: []string{"1", "D", "E"}, Sections: []string{"plank"}, Joints: []frame.Joint{pinned, {}, pinned}},
		},
		Links: []frame.Link{{Name: "strap", Nodes: [2]string{"D", "far end"}, X: 250, Y: inf}},
		Loads: []frame.Load{
			{Nodes: []string{"A", "2"}, FX: 5, FY: -100, MZ: 2, EX: 0.05},
			{Case: "snow", Members: []string{"beam"}, WX: 1, WY: -6, WN: -2, Projected: true},
			{Case: "dead", SelfWeight: 1},
		},
		Combinations: []frame.Combination{
			{Name: "winter", Cases: []frame.CaseFactor{{Case: "snow", Factor: 1.5}, {Case: "dead", Factor: 1.25}}},
			{Name: "7", Cases: []frame.CaseFactor{{Case: "default", Factor: 1}, {Case: "dead", Factor: 1}}},
		},
		Analysis: frame.Analysis{Shear: element.Haringx, AxialRigid: true, Modes: 3, Constant: []string{"dead"}},
		Imperfections: frame.Imperfections{
			Sway: 0.005,
			Bows: []frame.Bow{{Member: "left", Sine: []float64{0.006, -0.001}, Parabola: 0.002}, {Member: "right", Sine: []float64{0.004}}},
			Mode: &frame.ModeImperfection{Number: 2, Amplitude: 0.01},
		},
	}, build(t, read(t, testdata(t, "format-1.toml"))))
}

func TestOtherSpellingsOfOneModel(t *testing.T) {
	plain := testdata(t, "format-1.toml")
	want := build(t, read(t, plain))
	for name, edits := range map[string][]string{
		"keys in any case": {"[nodes]", "[NODES]", "title", "Title", "As =", "as =", "nu =", "NU =", "fixity", "Fixity", "self_weight", "Self_Weight", "force", "Force"},
		"keywords in any case": {`"kN"`, `"KN"`, `"fixed"`, `"FIXED"`, `"free"`, `"Free"`, `"pinned" }`, `"Pinned" }`, `"rigid"]`, `"Rigid"]`,
			`"haringx"`, `"Haringx"`, `"i"`, `"I"`, "GPa", "gpa"},
		"names quoted or not": {"[1, 2]", `["1", '2']`, "\n1 = [", "\n\"1\" = ["},
		"one name or a list":  {`member = "beam"`, `member = ["beam"]`, `["dead"]`, `"dead"`, `section = "rod"`, `section = ["rod"]`},
		"headers and dots": {"strap = { nodes = [\"D\", \"far end\"], x = 250, y = \"fixed\", rz = \"free\" }", "[links.strap]\nnodes = [\n  'D',\n  'far end',\n]\nx = 2_50\ny = inf",
			`{ force = "kN", length = "m" }`, "{\n  force = 'kN',\n  length = 'm',\n}", `joints = { stiffness = "P*h" }`, `joints.1.stiffness = 300, joints.2.stiffness = 3e2`},
	} {
		t.Run(name, func(t *testing.T) { sameModel(t, want, build(t, read(t, edited(t, plain, edits...)))) })
	}
}

func TestShearKeywords(t *testing.T) {
	for keyword, want := range map[string]element.Theory{"engesser": element.Engesser, "euler": element.SimplifiedEuler, "none": element.NoShear} {
		if got := build(t, read(t, post+"[analysis]\naxial = 'elastic'\nshear = '"+keyword+"'")).Analysis; got.Shear != want || got.AxialRigid {
			t.Errorf("%s gives %+v", keyword, got)
		}
	}
}

func TestJointsOfUnusualMembers(t *testing.T) {
	pinned, half := frame.Joint{Kind: frame.PinnedJoint}, frame.Joint{Kind: frame.FixityJoint, Value: 0.5}
	for member, want := range map[string][]frame.Joint{
		`nodes = ["B", "fixity"], joints = { fixity = "pinned" }`:      {{}, pinned},
		`nodes = ["B", "A"], joints = { fixity = 0.5 }`:                {half, half},
		`nodes = ["B", "A", "fixity", "B"], joints = { B = "pinned" }`: {pinned, {}, {}, pinned},
		`nodes = ["B", "A", "fixity"], joints = "pinned", bar = true`:  {pinned, pinned, pinned},
		`nodes = ["B", "A"], joints = { B = "rigid", A = "rigid" }`:    nil,
		`nodes = ["B", "A"], joints = {}`:                              nil,
	} {
		text := edited(t, post, `nodes = ["B", "A"]`, member, "[supports]", "fixity = [3, 3]\n[supports]")
		if got := build(t, read(t, text)).Members[0].Joints; !cmp.Equal(got, want) {
			t.Errorf("%s gives %v, want %v", member, got, want)
		}
	}
}
