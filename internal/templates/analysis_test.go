package templates

import (
	"fmt"
	"testing"

	"github.com/framestab/framestab/analysis"
)

func TestEveryTemplateIsASoundStructure(t *testing.T) {
	sizes := map[string][]map[Count]int{
		"portal":      {{Bays: 4}},
		"crane":       {{Bays: 3}},
		"shoring":     {{Shores: 2}, {Shores: 30}},
		"multistorey": {{Storeys: 5, Bays: 1}, {Storeys: 12}, {Storeys: 45, Bays: 6}},
	}
	for _, template := range All() {
		for _, counts := range append(sizes[template.Name], nil) {
			t.Run(fmt.Sprint(template.Name, counts), func(t *testing.T) {
				model := build(t, template.Name, counts)
				buckling, err := analysis.Buckle(t.Context(), model, analysis.BuckleOptions{})
				if err != nil {
					t.Fatal(err)
				}
				response, err := analysis.SecondOrder(t.Context(), model, analysis.SecondOrderOptions{})
				if err != nil {
					t.Fatal(err)
				}
				if warnings := append(append(model.Warnings(), buckling.Warnings...), response.Warnings...); len(warnings) > 0 {
					t.Errorf("warnings: %v", warnings)
				}
				if factor := buckling.Results[buckling.Governing].Factor(); factor < 2 || factor > 40 {
					t.Errorf("the factor %g is not that of a real design", factor)
				}
			})
		}
	}
}
