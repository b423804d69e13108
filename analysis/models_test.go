package analysis_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/frame/modelfile"
)

// strutFile is a pinned column with E = I = L = 1 and a node C at mid-height.
// Its parameters turn it into most of the textbook cases.
const strutFile = `
parameters = { P = 1, H = 0, q = 0, base = 0, top = "inf", clamp = 0, S = 0 }
sections.s = { E = 1, I = 1 }
nodes = { B = [0, 0], C = [0, 0.5], A = [0, 1] }
supports = { B = { x = "fixed", y = "fixed", rz = "base" }, C = { x = "S" }, A = { x = "top", rz = "clamp" } }
members.post = { nodes = ["B", "C", "A"], section = "s" }
loads = [{ node = "A", fx = "H", fy = "-P" }, { member = "post", wx = "q", case = "wind" }]
`

const eulerLoad = math.Pi * math.Pi

var held = math.Inf(1)

// settings holds parameters by name.
type settings map[string]float64

// fileOf reads a model, after replacing each of some texts by the next.
func fileOf(t testing.TB, text string, replacements ...string) *modelfile.File {
	t.Helper()
	file, err := modelfile.Read("test", strings.NewReader(strings.NewReplacer(replacements...).Replace(text)))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func modelOf(t testing.TB, text string, values settings, replacements ...string) *frame.Model {
	t.Helper()
	var set []frame.Parameter
	for name, value := range values {
		set = append(set, frame.Parameter{Name: name, Value: value})
	}
	m, err := fileOf(t, text, replacements...).Model(set...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func buckled(t testing.TB, m *frame.Model, o analysis.BuckleOptions) *analysis.Buckling {
	t.Helper()
	b, err := analysis.Buckle(t.Context(), m, o)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// agree compares relatively, and absolutely where the value wanted is 0.
func agree(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= tolerance*math.Abs(want) && !math.IsInf(want, 0) || want == 0 && math.Abs(got) <= tolerance) {
		t.Errorf("%s = %.15g, want %.15g", what, got, want)
	}
}

func wantRefusal(t *testing.T, err error, cause analysis.Cause, words ...string) {
	t.Helper()
	refusal, ok := errors.AsType[*analysis.StructureError](err)
	if !ok || refusal.Cause != cause {
		t.Fatalf("got %v, want a refusal as %s", err, cause)
	}
	wantWords(t, err.Error(), words...)
}

func wantWords(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q lacks %q", text, word)
		}
	}
}
