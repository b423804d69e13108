package frame_test

import (
	"fmt"

	"github.com/framestab/framestab/frame"
)

func ExampleModel_Validate() {
	model := frame.Model{
		Sections: []frame.Section{{Name: "steel", E: 2e8, I: -5e-5}},
		Nodes:    []frame.Node{{Name: "foot"}, {Name: "head", Y: 4}},
		Members:  []frame.Member{{Name: "post", Nodes: []string{"foot", "Head"}, Sections: []string{"steel"}}},
	}
	fmt.Println(model.Validate())
	// Output:
	// sections.steel: I must be positive, not -5e-05
	// members.post: unknown node "Head"; did you mean "head"?
}

func ExampleModel_LoadCombinations() {
	model := frame.Model{Loads: []frame.Load{{Case: "snow"}, {}, {Case: "snow"}}}
	fmt.Println(model.LoadCombinations())

	model.Combinations = []frame.Combination{{Name: "winter", Cases: []frame.CaseFactor{{Case: "snow", Factor: 1.5}}}}
	fmt.Println(model.LoadCombinations())
	// Output:
	// [{default [{snow 1} {default 1}]}]
	// [{winter [{snow 1.5}]}]
}
