package modelfile_test

import (
	"fmt"
	"log"
	"math"
	"os"
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/frame/modelfile"
)

const mast = `units = { force = "kN", length = "m" }

[parameters]
h = 3

[sections]
pipe = { E = "200 GPa", shape = "tube", d = "60 mm", t = "3 mm" }

[nodes]
foot = [0, 0]
head = [0, "2*h"]

[supports]
foot = "fixed"

[members]
mast = { nodes = ["foot", "head"], section = "pipe" }

[[loads]]
node = "head"
fy = "-500 N"
`

func ExampleFile_Model() {
	file, err := modelfile.Read("mast.toml", strings.NewReader(mast))
	if err != nil {
		log.Fatal(err)
	}
	for _, text := range []string{"2", "3500 mm"} {
		h, err := file.Value("h", text)
		if err != nil {
			log.Fatal(err)
		}
		model, err := file.Model(frame.Parameter{Name: "h", Value: h})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(model.Loads[0].FY, "kN at", model.Nodes[1].Y, "m")
	}
	// Output:
	// -0.5 kN at 4 m
	// -0.5 kN at 7 m
}

func ExampleRead_errors() {
	slips := strings.NewReplacer(`"3 mm"`, `"3 kN"`, `node = "head"`, `node = "heap"`)
	_, err := modelfile.Read("mast.toml", strings.NewReader(slips.Replace(mast)))
	fmt.Println(err)
	// Output:
	// mast.toml:7: sections.pipe: t = "3 kN" is a force (kN), where a length (m) is needed
	// mast.toml:20: load 1: unknown node "heap"; did you mean "head"?
}

func ExampleFile_Locate() {
	file, err := modelfile.Read("mast.toml", strings.NewReader(strings.Replace(mast, `"200 GPa"`, "200", 1)))
	if err != nil {
		log.Fatal(err)
	}
	model, err := file.Model()
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range model.Warnings() {
		fmt.Println(file.Locate(warning))
	}
	// Output:
	// mast.toml:7: sections.pipe: E = 200 kN/m^2 is 0.0002 GPa, implausible for a structural material; write its unit, as in "200 GPa"
}

func ExampleWrite() {
	err := modelfile.Write(os.Stdout, &frame.Model{
		Sections: []frame.Section{{Name: "steel", E: 2e8, I: 5e-5}},
		Nodes:    []frame.Node{{Name: "foot"}, {Name: "head", Y: 4}},
		Supports: []frame.Support{{Node: "foot", X: math.Inf(1), Y: math.Inf(1), RZ: 800}},
		Members:  []frame.Member{{Name: "post", Nodes: []string{"foot", "head"}, Sections: []string{"steel"}}},
		Loads:    []frame.Load{{Nodes: []string{"head"}, FY: -1}},
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// format = 1
	//
	// [sections]
	// steel = { E = 2e8, I = 5e-5 }
	//
	// [nodes]
	// foot = [0, 0]
	// head = [0, 4]
	//
	// [supports]
	// foot = { x = "fixed", y = "fixed", rz = 800 }
	//
	// [members]
	// post = { nodes = ["foot", "head"], section = "steel" }
	//
	// [[loads]]
	// node = "head"
	// fy = -1
}
