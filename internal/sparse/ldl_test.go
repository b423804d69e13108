package sparse

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// checkSolution solves in place and checks the backward error.
func checkSolution(t *testing.T, p *problem, f *LDL) (x []float64) {
	t.Helper()
	residual := p.vector()
	x = slices.Clone(residual)
	f.SolveTo(x, x)
	p.each(func(i, j int32, value *float64) {
		residual[i] -= *value * x[j]
		if i != j {
			residual[j] -= *value * x[i]
		}
	})
	size := floats.Norm(x, 2)
	if relative := floats.Norm(residual, 2) / size; !(relative < 1e-13) || math.IsInf(size, 0) {
		t.Errorf("residual %.1e of a solution of size %.1e, with growth %.1e", relative, size, f.Growth())
	}
	return x
}

// checkInertia compares the count with that of the eigenvalues below a shift.
// Those within round-off of it may go either way.
func checkInertia(t *testing.T, f *LDL, eigenvalues []float64, shift float64) {
	t.Helper()
	least, _ := slices.BinarySearch(eigenvalues, shift-1e-12)
	most, _ := slices.BinarySearch(eigenvalues, shift+1e-12)
	if got := f.Negative(); got < least || got > most {
		t.Errorf("shift %g: %d negative eigenvalues, want %d to %d", shift, got, least, most)
	}
	if f.Growth() > 2000 {
		t.Errorf("shift %g: growth %g", shift, f.Growth())
	}
}

func TestAgreesWithDenseEigenvalues(t *testing.T) {
	problems := map[string]*problem{"grid": gridFrame(12, 7), "column": gridFrame(60, 0), "hubs": swayFrame(8, 30)}
	for seed := range uint64(60) {
		problems[fmt.Sprint("tangle", seed)] = tangle(seed, 1+int(seed*seed)/30)
	}
	for name, p := range problems {
		t.Run(name, func(t *testing.T) {
			eigenvalues := p.eigenvalues(t)
			f := NewLDL(p.analyze(t))
			lowest, inner := eigenvalues[0], eigenvalues[p.N/3]
			// A shift of 1 leaves no diagonal at all.
			for _, shift := range []float64{0, lowest, 0.3, inner - 1e-10, inner, inner + 1e-10, 1, 1 + 1e-9, 0} {
				p.shift(shift).factorize(t, f)
				checkInertia(t, f, eigenvalues, shift)
				if p.N > 1 {
					checkSolution(t, p, f)
				}
				p.shift(-shift)
			}
		})
	}
}
