package analysis_test

import (
	"context"
	"fmt"
	"log"

	"github.com/framestab/framestab/analysis"
)

// A mast of three segments, in kN and m.
func ExampleColumn() {
	result, err := analysis.Column(context.Background(), analysis.ColumnOptions{
		Ends: analysis.FixedFree,
		Segments: []analysis.ColumnSegment{
			{H: 4, E: 210e6, I: 8e-5, P: 20},
			{H: 4, E: 210e6, I: 4e-5, P: 20},
			{H: 3, E: 210e6, I: 1e-5, P: 10},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	buckling := result.Buckling.Results[0]
	fmt.Printf("factor %.3f\n", buckling.Factor())
	for _, segment := range buckling.Segments {
		fmt.Printf("%s to %s: K = %.3f\n", segment.From, segment.To, segment.K)
	}
	// Output:
	// factor 12.262
	// B to C1: K = 4.111
	// C1 to C2: K = 3.753
	// C2 to A: K = 4.334
}
