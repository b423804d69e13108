package modelfile

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/framestab/framestab/frame"
)

type endlessComment struct{}

func (endlessComment) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = '#'
	}
	return len(p), nil
}

func TestEndlessInput(t *testing.T) {
	_, err := Read("m.toml", endlessComment{})
	wantErrors(t, err, " the file is larger than 64 MiB")
}

func TestNestingLimits(t *testing.T) {
	wantErrors(t, refusal("x = "+strings.Repeat("{a=", 5000)), "1: |32 deep")
	wantErrors(t, refusal(edited(t, post, "1000", `"`+strings.Repeat("(", 5000)+`"`)), "3: sections.s|32 deep")
}

func TestSegmentLimit(t *testing.T) {
	nodes := `["A",` + strings.Repeat(`"B","A",`, frame.MaxSegments/2) + `"B"]`
	wantErrors(t, refusal(edited(t, post, `["B", "A"]`, nodes)), "9: members: the model has 1000001 segments")
}

func TestLongChainOfParameters(t *testing.T) {
	const length = 50_000
	var chain strings.Builder
	for i := range length {
		fmt.Fprintf(&chain, "p%d = 'p%d + 1'\n", i, i+1)
	}
	text := edited(t, post, "[0, 5]", "[0, 'p0']") + "[parameters]\n" + chain.String()
	f := read(t, text+"p50000 = 0")
	if y := build(t, f, frame.Parameter{Name: "p50000", Value: 7}).Nodes[1].Y; y != length+7 {
		t.Errorf("y is %g", y)
	}
	wantErrors(t, refusal(text+"p50000 = 'p0'"), "15: parameters.p0|p7 → … → p0")
}

func TestOneBadParameterInManyEntries(t *testing.T) {
	var nodes strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&nodes, "n%d = ['h', %[1]d]\n", i)
	}
	wantErrors(t, refusal(edited(t, post, title, "parameters.h = '1+'", "[supports]", nodes.String()+"[supports]")), "1: parameters.h")
}

func TestErrorsAreBounded(t *testing.T) {
	for name, entry := range map[string]string{"syntax": "{ bar = no }", "keys": "{ a = 1 }", "validation": "{ nodes = [1, 2], section = 's' }"} {
		var members strings.Builder
		for i := range 5000 {
			fmt.Fprintf(&members, "m%d = %s\n", i, entry)
		}
		got, _ := errors.AsType[Errors](refusal(edited(t, post, "[[loads]]", members.String()+"[[loads]]")))
		if len(got) != maxErrors+1 || !strings.Contains(got[maxErrors].Message, "more errors") {
			t.Errorf("%s: %d errors", name, len(got))
		}
	}
}

// Whatever is read must be valid, and must survive being written. Whatever is
// refused must be explained in plain lines.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{post, testdata(f, "format-1.toml"), testdata(f, "bent-frame.toml")} {
		f.Add(seed, "h", "3500 mm")
	}
	f.Fuzz(func(t *testing.T, text, parameter, value string) {
		var m *frame.Model
		file, err := Read("m.toml", strings.NewReader(text))
		if err == nil {
			m = build(t, file)
			for _, warning := range m.Warnings() {
				wantPlainLine(t, text, file.Locate(warning))
			}
			roundTrip(t, m)
			set := frame.Parameter{Name: parameter}
			if set.Value, err = file.Value(parameter, value); err == nil {
				m, err = file.Model(set)
			}
		}
		if err == nil {
			roundTrip(t, m)
			return
		}
		listed, _ := errors.AsType[Errors](err)
		if len(listed) == 0 {
			t.Fatalf("the error is a %T", err)
		}
		for _, e := range listed {
			wantPlainLine(t, text+parameter+value, e.Error())
		}
	})
}

func wantPlainLine(t *testing.T, input, message string) {
	t.Helper()
	invented := func(word string) bool { return strings.Contains(message, word) && !strings.Contains(input, word) }
	if strings.ContainsFunc(message, func(r rune) bool { return r < ' ' }) || invented("NaN") || invented("%!") {
		t.Fatalf("the message is %q", message)
	}
}
