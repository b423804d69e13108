package modelfile

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/framestab/framestab/frame"
)

func set(name string, value float64) frame.Parameter {
	return frame.Parameter{Name: name, Value: value}
}

// Setting a parameter must equal editing it in the file, for every number that a
// file can hold, and must leave the models built before it alone.
func TestSettingEqualsEditing(t *testing.T) {
	plain := testdata(t, "format-1.toml")
	head, tail, _ := strings.Cut(plain, "[materials]")
	numbers := regexp.MustCompile(`\b(E|G|nu|weight|fy|A|I|As|b|h|d|t|tw|tf|power|x|rz|angle|fixity|stiffness|fx|mz|ex|w[xyn]|self_weight|snow|sway|sine|parabola|amplitude) = "?([-\dPh][^",}\n]*)"?`)
	tail = numbers.ReplaceAllString(tail, `$1 = "k*($2)"`)
	text := head + "k = 1\nn = 1\n[materials]" + edited(t, tail, "modes = 3", "modes = '3*n'", "number = 2", "number = '2*n'", `nu = "k*(0.25)"`, "nu = 0.25")
	f := read(t, text)
	first := build(t, f, set("k", 1))
	var group sync.WaitGroup
	for _, k := range []float64{0.5, 0.75, 1.125} {
		want := build(t, read(t, edited(t, text, "k = 1", fmt.Sprint("k = ", k), "n = 1", "n = 2", `"3000 mm"`, `"4 m"`)))
		group.Go(func() {
			if got, err := f.Model(set("k", 9), set("n", 2), set("h", 4), set("k", k)); err != nil {
				t.Error(err)
			} else {
				sameModel(t, want, got)
			}
		})
	}
	group.Wait()
	sameModel(t, build(t, read(t, text)), first)
	sameModel(t, first, build(t, f))
}

func TestSettingADerivedParameter(t *testing.T) {
	m := build(t, read(t, testdata(t, "format-1.toml")), set("top", 7))
	if c, a := m.Nodes[1].Y, m.Nodes[2].Y; c != 3 || a != 7 || m.Parameters[0] != set("top", 7) {
		t.Errorf("C is at %g and A at %g, with %v", c, a, m.Parameters)
	}
}

func TestTheCallerMayAssignAndAppend(t *testing.T) {
	text := testdata(t, "format-1.toml")
	f := read(t, text)
	a, b := build(t, f), build(t, f)
	a.Title, a.Analysis.Modes, a.Imperfections.Sway = "", 9, 9
	a.Supports = append(a.Supports, frame.Support{Node: "a"})
	b.Supports = append(b.Supports, frame.Support{Node: "b"})
	a.Analysis.Constant = append(a.Members[0].Nodes, "a")
	if last := a.Supports[len(a.Supports)-1]; last.Node != "a" {
		t.Errorf("one model's append overwrote another's: %v", last)
	}
	sameModel(t, build(t, read(t, text)), build(t, f))
}

func TestValuesThatSpoilTheModel(t *testing.T) {
	f := read(t, edited(t, post, "[0, 5]", "[0, 'span']", "A = 100", "A = 'area'")+"[parameters]\nspan = 5\narea = 'sqrt(square)'\nsquare = 4")
	for want, p := range map[string]frame.Parameter{
		` parameters: unknown parameter "spam"; did you mean "span"?`: set("spam", 1),
		" parameters.span: |not a number":                             set("span", math.NaN()),
		"10: members.post: |zero length":                              set("span", 0),
		"6: nodes.A: y must be finite":                                set("span", math.Inf(1)),
		"3: sections.s: A must be positive":                           set("square", 0),
		"16: parameters.area: |no value":                              set("square", -1),
	} {
		_, err := f.Model(p)
		wantErrors(t, err, want)
	}
}

func TestValue(t *testing.T) {
	f := read(t, edited(t, post, title, withUnits, "[0, 5]", "['w*cos(tilt)', 'top']", `"fixed"`, `{ x = "S", angle = "a" }`, end, "fy = '-P'\nmz = 'P*0.3'\n")+
		"[parameters]\nh = 3\ntop = '2*h'\nw = '1 m'\nP = 1\nS = 0\na = 10\ntilt = 0\nunused = 1")
	for _, test := range []struct {
		parameter, text string
		want            float64
	}{
		{"h", "3500 mm", 3.5}, {"h", "2*h + w", 7}, {"w", "2", 2}, {"w", "1 ft", 0.3048}, {"P", "2 MN", 2000}, {"S", "inf", math.Inf(1)},
		{"S", "1 kN/mm", 1000}, {"a", "30 deg", 30}, {"a", "30", 30}, {"tilt", "30 deg", math.Pi / 6}, {"unused", "1 MPa", 1000},
	} {
		if got, err := f.Value(test.parameter, test.text); err != nil || got != test.want && !(math.Abs(got/test.want-1) < 1e-15) {
			t.Errorf("%+v: got %.17g, %v", test, got, err)
		}
	}
	for _, test := range [][3]string{
		{"H", "1", ` parameters: |did you mean "h"?`},
		{"w", "3 kN", ` parameters.w: "3 kN" is a force (kN), where a length (m) is needed`},
		{"h", "3 kN", ` parameters.h: "3 kN" has the wrong dimension for line 6`},
		{"S", "3 kN", " parameters.S: |line 8"},
		{"tilt", "3 m", " parameters.tilt: |take an angle"},
		{"h", "3,5", " parameters.h: |decimal comma"},
		{"h", "0/0", " parameters.h: |no value"},
		{"h", "1 m + 1 N", " parameters.h: |adds or compares"},
	} {
		_, err := f.Value(test[0], test[1])
		wantErrors(t, err, test[2])
	}
}

func TestValueOfAnAngleThatTurnsASupport(t *testing.T) {
	f := read(t, testdata(t, "format-1.toml"))
	for text, want := range map[string]float64{"45 deg": 45, "0": 0, "2*slope": 60} {
		value, err := f.Value("slope", text)
		if got := build(t, f, set("slope", value)).Supports[4].Angle; err != nil || math.Abs(got-want) > 1e-13 {
			t.Errorf("%s turns it by %g degrees, %v", text, got, err)
		}
	}
	_, err := f.Value("slope", "45")
	wantErrors(t, err, " parameters.slope: |write deg or rad")
}

func TestEvaluate(t *testing.T) {
	for text, want := range map[string]float64{"1/4": 0.25, "-2^2": -4, "inf": math.Inf(1)} {
		if got, err := Evaluate(text); got != want || err != nil {
			t.Errorf("%s: got %g, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{"": "missing", "h": "unknown parameter", "3 m": "unit", "0/0": "no value", "nan": "unknown"} {
		if _, err := Evaluate(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestBareFactorTakesTheDimensionNeededWithAWarning(t *testing.T) {
	file, err := Read("m.toml", strings.NewReader(`units = { force = "kN", length = "m" }
parameters = { P = "2000 N" }
nodes = { B = [0, 0], A = [0, 1] }
members.post = { nodes = ["B", "A"], section = "rigid" }
loads = [{ node = "A", fy = "-3*P", mz = "0.25*P" }]`))
	if err != nil {
		t.Fatal(err)
	}
	m, _ := file.Model()
	if warnings := file.Warnings(); m.Loads[0].MZ != 0.5 || len(warnings) != 1 || warnings[0].Line != 5 {
		t.Errorf("mz is %g, with the warnings %v", m.Loads[0].MZ, warnings)
	}
}
