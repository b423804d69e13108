package analysis_test

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame/modelfile"
)

// Whatever the reader accepts is answered with ordered, finite numbers, or refused.
func FuzzReadThenBuckle(f *testing.F) {
	f.Add(strutFile)
	f.Add(twinsFile)
	paths, _ := filepath.Glob("../cases/*.toml")
	for _, path := range paths {
		if text, err := os.ReadFile(path); err == nil && len(text) < 2500 {
			f.Add(string(text))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := modelfile.Read("fuzz", strings.NewReader(text))
		if err != nil {
			return
		}
		m, err := file.Model()
		if err != nil {
			t.Fatalf("a file that was read has no model: %v", err)
		}
		// Only a search that never ends could use this up.
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		b, err := analysis.Buckle(ctx, m, analysis.BuckleOptions{Modes: 2})
		if err == nil {
			checkBuckling(t, b)
		}
		if r, err := analysis.SecondOrder(ctx, m, analysis.SecondOrderOptions{}); err == nil {
			for _, result := range r.Results {
				if sum := result.State.MaxMoment + result.State.MaxDisplacement; math.IsNaN(sum - sum) {
					t.Errorf("second-order extremes sum to %g", sum)
				}
			}
		}
		if ctx.Err() != nil {
			t.Error("the analysis does not end")
		}
	})
}

func checkBuckling(t *testing.T, b *analysis.Buckling) {
	for _, r := range b.Results {
		last := 0.0
		for _, m := range r.Modes {
			if !(m.Lower > 0 && m.Lower <= m.Factor && m.Factor <= m.Upper && m.Upper < math.MaxFloat64 && m.Factor >= last) {
				t.Errorf("mode %+v follows the factor %g", m, last)
			}
			if last = m.Factor; m.Shape != nil {
				if x, y := m.Shape.At(0, 0.5); !(math.Hypot(x, y) < 1.001) {
					t.Errorf("the shape has the translation %g, %g", x, y)
				}
			}
		}
		for _, s := range r.Segments {
			if sum := s.AxialForce + s.K + s.MemberK + s.Share; math.IsNaN(sum - sum) {
				t.Errorf("segment %+v", s)
			}
		}
	}
}
