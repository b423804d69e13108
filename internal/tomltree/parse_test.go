package tomltree

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// outline lists the values of a table as key:line, with ! after an invalid one.
func outline(table Value) string {
	var words []string
	for _, v := range table.All() {
		word := fmt.Sprintf("%s:%d", v.Key(), v.Line())
		if v.Kind() == Invalid {
			word += "!"
		} else if v.Len() > 0 {
			word += "(" + outline(v) + ")"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestOrderAndLines(t *testing.T) {
	document := Parse("z = '''\n\n'''\n[[l]]\nb = [\r\n  1, # one\n  2]\n\n[[l]]\nétage.a = 1\n")
	if got, want := outline(document.Root()), "z:1 l:4(:4(b:5(:6 :7)) :9(étage:10(a:10)))"; got != want || document.Errors != nil {
		t.Errorf("got %s with %v, want %s", got, document.Errors, want)
	}
}

func TestCauses(t *testing.T) {
	for source, want := range map[string]string{
		"a = 1,5":                "decimal comma",
		"a = 1,234.5":            "thousands separator",
		"a = { b = 1,5, c = 2 }": "decimal comma",
		"a = [0,05]":             "decimal comma",
		"a = 007":                "leading zero",
		"a = .5":                 "digit before",
		"a = [-.5]":              "digit before",
		"a = 5.":                 "digit after",
		"a = “fixed”":            "curly quote",
		"a = \"fixed”":           "curly quote",
		"“a” = 1":                "curly quote",
		"a = −1":                 "typographic minus",
		"a = [0, –1]":            "typographic minus",
		"a\u00a0= 1":             "no-break",
		"a = 2*h":                `write "2*h"`,
		"a = { E = 200 GPa }":    `write "200 GPa"`,
		"a = [max(1, 2)]":        `write "max(1, 2)"`,
		"a = fixed # comment":    `write "fixed"`,
		"a = True":               "lower case",
		"a = [0 5]":              "space between digits",
		"a = [0; 5]":             "semicolon",
		"a = 1e999":              "out of range",
		"a = -":                  "sign with no number",
		"a =":                    "expected a value",
		"a: 1":                   `expected = after "a"`,
		"left column = 1":        "double quotes",
		"// note":                "# starts a comment",
		"a = { b = 1 c = 2 }":    "comma or a closing bracket",
		`a = ["b" "c"]`:          "expected a comma or ]",
		`a = "b`:                 "quote is not closed",
		`a = """b`:               "never closed",
		`a = "C:\models"`:        "backslash",
		"a = [1,\n2":             "opened on line 1",
		"[a":                     "expected ]",
		"a = 1\na = 2":           "already defined, on line 1",
		"[a]\n[a]":               "already defined, on line 1",
		"# \x1b":                 "control character",
	} {
		if errors := Parse(source).Errors; len(errors) != 1 || !strings.Contains(errors[0].Message, want) {
			t.Errorf("%q: got %+v, want one error with %q", source, errors, want)
		}
	}
}

func TestRecovery(t *testing.T) {
	for _, test := range []struct {
		source, outline string
		lines           []int
		partial         bool
	}{
		{"a = [.5, 1]\nb = 2*h\nc = 3", "a:1(:1! :1) b:2! c:3", []int{1, 2}, false},
		{"a = [0, 5\nb = 1", "a:1! b:2", []int{1}, false},
		{"a = { b = \"c }\nd = 1", "a:1! d:2", []int{1}, false},
		{"a = [\"b\" \"c\",\n  1,\n]\nd = 1", "a:1! d:4", []int{1}, false},
		{"a = 1\na = [.5]\nb = 1", "a:1 b:3", []int{2, 2}, false},
		{"a = [0,\nb = 1\nc = 2", "a:1! c:3", []int{2}, true},
		{"[a\nb = .5\n[c]\nd = 1", "c:3(d:4)", []int{1, 2}, true},
		{"a b = 1\nc = 1", "c:2", []int{1}, true},
	} {
		document := Parse(test.source)
		var lines []int
		for _, e := range document.Errors {
			lines = append(lines, e.Line)
		}
		if got := outline(document.Root()); got != test.outline || !cmp.Equal(lines, test.lines) || document.Partial != test.partial {
			t.Errorf("%q: got %s, errors on %v, partial %t; want %+v", test.source, got, lines, document.Partial, test)
		}
	}
}

func TestDepthLimit(t *testing.T) {
	for name, nest := range map[string]func(depth int) string{
		"arrays": func(n int) string { return "a = " + strings.Repeat("[", n) + strings.Repeat("]", n) },
		"tables": func(n int) string { return strings.Repeat("a = {", n) + strings.Repeat("}", n) },
		"keys":   func(n int) string { return strings.Repeat("a.", n-1) + "a = 1" },
		"header": func(n int) string { return "[" + strings.Repeat("a.", n-1) + "a]" },
	} {
		if errors := Parse(nest(32)).Errors; errors != nil {
			t.Errorf("%s, 32 deep: %+v", name, errors)
		}
		for _, depth := range []int{33, 1_000_000} {
			if errors := Parse(nest(depth)).Errors; len(errors) != 1 || !strings.Contains(errors[0].Message, "32 deep") {
				t.Errorf("%s, %d deep: %+v", name, depth, errors)
			}
		}
	}
}

func TestRepeatedKeyInTablesOfEverySize(t *testing.T) {
	var source string
	for size := 1; size <= 3*indexedFrom; size++ {
		source += fmt.Sprintf("k%d = 0\n", size)
		for repeated := 1; repeated <= size; repeated++ {
			errors := Parse(source + fmt.Sprintf("'k%d' = 1", repeated)).Errors
			if len(errors) != 1 || !strings.Contains(errors[0].Message, fmt.Sprintf("on line %d;", repeated)) {
				t.Fatalf("key %d of %d: %+v", repeated, size, errors)
			}
		}
	}
}

func TestErrorsAreBounded(t *testing.T) {
	if document := Parse(strings.Repeat("?\n", 10_000)); len(document.Errors) != maxErrors+1 || !document.Partial {
		t.Errorf("%d errors, partial %t", len(document.Errors), document.Partial)
	}
}
