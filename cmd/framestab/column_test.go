package main

import (
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"
)

// typed runs a command line whose words hold no spaces.
func typed(t *testing.T, line, stdin string) (stdout, stderr string, status int) {
	t.Helper()
	var out, errs strings.Builder
	status = run(t.Context(), strings.Fields(line), strings.NewReader(stdin), &out, &errs)
	return out.String(), errs.String(), status
}

// expectOutput checks a command line's status, and that its output or message has each phrase.
func expectOutput(t *testing.T, line string, status int, phrases ...string) {
	t.Helper()
	stdout, stderr, got := typed(t, line, "")
	said := strings.Join(strings.Fields(stdout+stderr), " ")
	if got != status {
		t.Errorf("%s: exit %d, want %d: %s", line, got, status, stderr)
	}
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			t.Errorf("%s does not say %q:\n%s%s", line, phrase, stdout, stderr)
		}
	}
}

const (
	unitStrut  = "column --segment h=1,E=1,I=1,P=1"
	twoHalves  = "column --segment h=1,E=1,I=1 --segment h=1,E=1,I=1,P=1"
	stockyStep = "column --segment h=2,E=200,I=2,G=80,As=20,P=3,S=15,kappa=40,fixity=0.8 --segment h=1.5,E=100,I=1,G=40,As=15,P=1,S=4,fixity=0.6 --top-fixity 0.25"
)

func TestColumnOutput(t *testing.T) {
	for line, phrases := range map[string][]string{
		unitStrut + " --ends Fixed-Pinned":                 {"factor: 20.19072856", "exact 0.69916", "Eurocode 2, braced k = 0, inf 0.70711 +1.14%"},
		unitStrut + " --ends pinned-pinned --modes 2":      {"2 39.4784176 "},
		unitStrut + ",S=1/5,kappa=1/5 --base-kappa 1/5":    {"exact 4.1005", "Eurocode 2, unbraced k = 5, 5 5.099 +24.35%"},
		"column --segment H=max(1,2),e=1,i=1,p=1,":         {"factor: 0.6168502751"},
		"column --segment h=1,E=1,I=1":                     {"has no load"},
		"column --segment h=1,E=1,I=1,P=-1":                {"does not buckle"},
		twoHalves:                                          {"is unbraced", "A held 5.047682 5.04768 0 none is finite -", "no finite Sa reaches"},
		twoHalves + " --ends pinned-pinned":                {"is braced at A:", "A and C held 9.869604 9.8696 0 9.869604 19.73921"},
		twoHalves + " --ends pinned-pinned --format csv":   {"quantity,of,value", "least_sc,braced_both,19.7392", "matrix,K33,inf"},
		twoHalves + " --ends pinned-pinned --format json":  {`"class": "braced", "braced_as": "braced_top"`, `"theories": null`},
		stockyStep + " --shear haringx":                    {"partially braced", "engesser 58.908 -9.30%", "haringx 59.579 -8.27% used above"},
		unitStrut + " --ends fixed-free --format json":     {`"types": null`, `"rule": "eurocode2", "braced": false, "base": 0, "top": "inf", "k": 2,`},
		twoHalves + ",G=1,As=1 --format csv --shear euler": {"factor,shear none,0.61685"},
	} {
		expectOutput(t, line, 0, phrases...)
	}
}

func TestColumnMistakes(t *testing.T) {
	for line, phrase := range map[string]string{
		"column":                               "--segment: a column needs",
		"column model.toml":                    "reads no file",
		"column --segment h=2,5,E=1,I=1":       "decimals with a point",
		"column --segment h=1":                 "it needs E and I",
		unitStrut + ",L=1":                     `unknown key "L"`,
		unitStrut + ",H=2":                     "h is given twice",
		unitStrut + ",S=stiff":                 "segment 1: S:",
		twoHalves + ",fixity=2":                "segment 2: fixity must be from 0",
		unitStrut + ",fixity=1 --base-kappa 3": "only one of them",
		unitStrut + " --base-kappa -1":         "must be from 0",
		unitStrut + " --top-fixity half":       "--top-fixity:",
		unitStrut + " --ends pinned":           "name the base, then the top",
		unitStrut + " --modes 0":               "at least 1",
		unitStrut + " --write -":               "give a file's name",
	} {
		expectOutput(t, line, exitBadInput, phrase)
	}
	expectOutput(t, unitStrut+",fixity=0", exitStructure, "mechanism")
	if _, err := parseSegment("h=1,E=200 GPa,I=1"); err == nil || !strings.Contains(err.Error(), "give bare numbers") {
		t.Errorf("a unit gives %v", err)
	}
}

func TestColumnWritesTheModelThatItRuns(t *testing.T) {
	t.Chdir(t.TempDir())
	var answer struct {
		Factor  float64
		Results []struct{ Modes []struct{ Factor float64 } }
	}
	for _, line := range []string{stockyStep + " --shear haringx --write saved.toml", "buckle saved.toml"} {
		stdout, stderr, _ := typed(t, line+" --format json", "")
		if err := json.Unmarshal([]byte(stdout), &answer); err != nil || stderr != "" {
			t.Fatalf("%s: %v %s", line, err, stderr)
		}
	}
	// The lowest root of Aristizabal-Ochoa's Eq. 13.
	const want = 59.5790022
	if saved := answer.Results[0].Modes[0].Factor; math.Abs(answer.Factor-want) > 1e-7 || saved != answer.Factor {
		t.Errorf("column gives %v and its model %v, want %v", answer.Factor, saved, want)
	}
	expectOutput(t, unitStrut+" --write "+filepath.Join("missing", "saved.toml"), exitBadInput, "folder does not exist")
}
