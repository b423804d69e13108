package spelling

import (
	"slices"
	"strings"
	"testing"
)

func TestWordsInMessages(t *testing.T) {
	for _, test := range [][2]string{
		{Quote("étage"), `"étage"`},
		{Quote("a\x1b[2J\n\u202e"), `"a\x1b[2J\n\u202e"`},
		{Quote(strings.Repeat("é", 61)), `"` + strings.Repeat("é", 60) + `…"`},
		{Name("étage_2-b"), "étage_2-b"},
		{Name("a.b"), `"a.b"`},
		{Name(""), `""`},
		{List(nil, "or"), ""},
		{List([]string{"a"}, "or"), "a"},
		{List([]string{"a", "b", "c"}, "and"), "a, b and c"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %s, want %s", test[0], test[1])
		}
	}
}

func TestAdvice(t *testing.T) {
	for _, test := range []struct{ word, known, want string }{
		{"secton", "nodes section joints", `; did you mean "section"?`},
		{"COLUMN", "columns column", `; did you mean "column"?`},
		{"pots", "post beam", `; did you mean "post"?`},
		{"Z9", "B A", "; use B or A"},
		{"x", "a b", "; use a or b"},
		{"rafter", "a b c d e f g h i", ""},
		{"x", "", "; none is defined"},
	} {
		if got := Advice(test.word, slices.Values(strings.Fields(test.known))); got != test.want {
			t.Errorf("%+v: got %q", test, got)
		}
	}
}

func TestLookalike(t *testing.T) {
	for text, want := range map[string]string{
		"“a”": "curly", "‘a’": "curly", "−1": "minus", "1–2": "dash", "2×h": "multiplication", "cm⁴": "superscript",
		"30°": "deg", "1\u00a0m": "no-break", "a\u200b": "invisible",
	} {
		if got := Lookalike(text); !strings.Contains(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
	if got := Lookalike(`é = "ρ - 1"`); got != "" {
		t.Errorf("plain text gives %q", got)
	}
}
