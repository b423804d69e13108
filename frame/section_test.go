package frame

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestProperties(t *testing.T) {
	rectangle := &Shape{Kind: Rectangle, B: 2, H: 6}
	for name, test := range map[string]struct {
		section Section
		// want is A, I and As; flanged shapes are summed plate by plate.
		want [3]float64
	}{
		"given":       {Section{A: 1, I: 2, As: 3}, [3]float64{1, 2, 3}},
		"rectangle":   {Section{G: 1, Shape: rectangle}, [3]float64{12, 36, 10}},
		"with no G":   {Section{Shape: rectangle}, [3]float64{12, 36, 0}},
		"with its As": {Section{G: 1, As: 7, Shape: rectangle}, [3]float64{12, 36, 7}},
		"circle":      {Section{G: 1, Shape: &Shape{Kind: Circle, D: 4}}, [3]float64{4 * math.Pi, 4 * math.Pi, 3.6 * math.Pi}},
		"tube":        {Section{G: 1, Shape: &Shape{Kind: Tube, D: 4, T: 1}}, [3]float64{3 * math.Pi, 15 * math.Pi / 4, 1.5 * math.Pi}},
		"box":         {Section{G: 1, Shape: &Shape{Kind: Box, B: 6, H: 8, T: 1}}, [3]float64{24, 2*18 + 2*(0.5+6*3.5*3.5), 16}},
		"I":           {Section{G: 1, Shape: &Shape{Kind: IShape, B: 6, H: 10, TW: 1, TF: 2}}, [3]float64{30, 18 + 2*(4+12*16), 10}},
	} {
		area, inertia, shearArea := test.section.Properties()
		if got := [3]float64{area, inertia, shearArea}; !cmp.Equal(got, test.want, cmpopts.EquateApprox(1e-15, 0)) {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}
