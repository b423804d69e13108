package sparse

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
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
	if relative := floats.Norm(residual, 2) / size; !(relative < 1e-14*min(max(f.Growth(), 10), 1000)) || math.IsInf(size, 0) {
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
	problems := map[string]*problem{"grid": gridFrame(12, 7), "column": gridFrame(60, 0), "hubs": swayFrame(8, 30), "fan": fan(50), "clique": clique(70)}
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
				checkSolution(t, p, f)
				p.shift(-shift)
			}
		})
	}
}

func TestAgreesWithDenseSolution(t *testing.T) {
	for _, p := range []*problem{gridFrame(2, 1), gridFrame(9, 9), tangle(7, 90).shift(0.7)} {
		b, x := p.vector(), make([]float64, p.N)
		p.newLDL(t).SolveTo(x, b)
		var want mat.VecDense
		if err := want.SolveVec(p.dense(), mat.NewVecDense(p.N, b)); err != nil {
			t.Fatal(err)
		}
		if !floats.EqualApprox(x, want.RawVector().Data, 1e-9) {
			t.Errorf("%d unknowns: the solutions are %g apart", p.N, floats.Distance(x, want.RawVector().Data, 2))
		}
	}
}

// Many pieces of a uniform chain share each of its roots, so whole fronts are
// singular there, and only delaying their pivots keeps the count sharp.
func TestCountsWherePartsShareARootWithTheWhole(t *testing.T) {
	const n = 359
	p := springChain(n, true)
	f := NewLDL(p.analyze(t))
	delayed := false
	for k := 1; k <= n; k++ {
		for below, offset := range map[int]float64{k - 1: -1e-12, k: 1e-12} {
			p := springChain(n, true).shift(1 - math.Cos(float64(k)*math.Pi/(n+1)) + offset)
			if got := p.factorize(t, f).Negative(); got != below || f.Growth() > 1000 {
				t.Errorf("root %d%+g: count %d, growth %g", k, offset, got, f.Growth())
			}
			checkSolution(t, p, f)
			for s := range f.plan.root() {
				delayed = delayed || f.delaying(s) != nil
			}
		}
	}
	if !delayed {
		t.Error("no pivot was delayed, so the chain no longer tests that")
	}
}

func TestSingularMatrixGivesItsNullVector(t *testing.T) {
	for _, n := range []int{2, 9, 500} {
		p := springChain(n, false)
		f := p.newLDL(t)
		x := checkSolution(t, p, f)
		if spread := (slices.Max(x) - slices.Min(x)) / math.Abs(x[0]); !(spread < 1e-9) {
			t.Errorf("%d nodes: the rigid movement varies by %g", n, spread)
		}
	}
}

func TestUnknownInNoElementIsAZeroPivot(t *testing.T) {
	for _, p := range []*problem{newProblem(1), gridFrame(2, 1), gridFrame(10, 5)} {
		loose := p.node(3, 3, 2)
		f := p.newLDL(t)
		x := checkSolution(t, p, f)
		if f.Negative() != 0 || math.Abs(x[loose[0]]) < 1e15 {
			t.Errorf("%d unknowns: count %d, movement %g", p.N, f.Negative(), x[loose[0]])
		}
	}
}

func TestSummary(t *testing.T) {
	for _, c := range []struct {
		name     string
		n        int
		matrix   []float64
		negative int
		growth   float64
	}{
		{"no unknowns", 0, nil, 0, 0},
		{"definite", 2, []float64{1, 0.5, 1}, 0, 1},
		{"large but stable", 2, []float64{1e9, 0, -2}, 1, 1e9},
		{"tiny and negative", 1, []float64{-1e-200}, 1, tinyPivot},
		{"negative zero", 1, []float64{math.Copysign(0, -1)}, 0, tinyPivot},
		{"2×2 pivot", 2, []float64{0, 2, 0}, 1, 2},
		{"exchange", 2, []float64{0, 1, 32}, 1, 32},
	} {
		p := newProblem(1)
		p.add(c.matrix, p.node(0, 0, c.n)...)
		f := p.newLDL(t)
		f.SolveTo(p.vector(), p.vector())
		if f.Negative() != c.negative || f.Growth() != c.growth {
			t.Errorf("%s: count %d, growth %g", c.name, f.Negative(), f.Growth())
		}
	}
}

func TestRefusesEveryEntryThatIsNotFinite(t *testing.T) {
	for _, p := range []*problem{gridFrame(2, 1), gridFrame(6, 3), gridFrame(6, 3).shift(1)} {
		f := p.newLDL(t)
		p.each(func(i, j int32, value *float64) {
			sound := *value
			*value = []float64{math.NaN(), math.Inf(1), math.Inf(-1)}[p.random.IntN(3)]
			if err := f.Factorize(t.Context(), p); !errors.Is(err, ErrNotFinite) {
				t.Fatalf("%g at (%d, %d): got %v", *value, i, j, err)
			}
			*value = sound
		})
		x := p.vector()
		if f.SolveTo(x, x); !math.IsNaN(x[0]) {
			t.Errorf("a failed factorisation gave the solution %g", x[0])
		}
		checkSolution(t, p, p.factorize(t, f))
	}
}

// watched tells of each call for an element's matrix.
type watched struct {
	*problem
	called func(e int)
}

func (w watched) Matrix(e int, dst []float64) {
	w.called(e)
	w.problem.Matrix(e, dst)
}

func TestAsksOnceForEachElementWithUnknowns(t *testing.T) {
	for _, p := range []*problem{tangle(1, 10).shift(1), tangle(1, 2000).shift(1)} {
		calls := make([]atomic.Int32, len(p.matrices))
		if err := NewLDL(p.analyze(t)).Factorize(t.Context(), watched{p, func(e int) { calls[e].Add(1) }}); err != nil {
			t.Fatal(err)
		}
		for e, matrix := range p.matrices {
			if got := int(calls[e].Load()); got != min(len(matrix), 1) {
				t.Errorf("element %d, with %d entries, was asked for %d times", e, len(matrix), got)
			}
		}
	}
}

func TestCancellation(t *testing.T) {
	for _, p := range []*problem{gridFrame(2, 1), gridFrame(60, 20)} {
		f := p.newLDL(t)
		ctx, cancel := context.WithCancel(t.Context())
		var calls atomic.Int32
		err := f.Factorize(ctx, watched{p, func(int) { calls.Add(1); cancel() }})
		if p.N > denseLimit && (!errors.Is(err, context.Canceled) || int(calls.Load()) > len(p.matrices)/2) {
			t.Errorf("cancelled at the first element, Factorize took %d and returned %v", calls.Load(), err)
		}
		if err := f.Factorize(ctx, p); !errors.Is(err, context.Canceled) {
			t.Errorf("Factorize returned %v", err)
		}
		if _, err := Analyze(ctx, p.Pattern); !errors.Is(err, context.Canceled) {
			t.Errorf("Analyze returned %v", err)
		}
		checkSolution(t, p, p.factorize(t, f))
	}
}

func TestSameBitsOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, p := range []*problem{gridFrame(70, 30), gridFrame(70, 30).shift(0.9), fan(5000).shift(0.5)} {
		b := p.vector()
		var want []float64
		for _, cores := range []int{1, 2, 3, 16} {
			runtime.GOMAXPROCS(cores)
			f := p.newLDL(t)
			if shared := len(f.workspaces) > 1; shared != (cores > 1) {
				t.Errorf("%d cores have %d workspaces", cores, len(f.workspaces))
			}
			got := make([]float64, p.N)
			f.SolveTo(got, b)
			got = append(got, float64(f.Negative()), f.Growth())
			if want == nil {
				want = got
				checkSolution(t, p, f)
			}
			if !slices.Equal(got, want) {
				t.Errorf("%d unknowns: the results on %d cores differ from those on one", p.N, cores)
			}
		}
	}
}

func TestRepeatedCallsDoNotAllocate(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, p := range []*problem{gridFrame(2, 1), gridFrame(20, 10), gridFrame(20, 10).shift(1)} {
		f, x, b := p.newLDL(t), p.vector(), p.vector()
		if n := testing.AllocsPerRun(3, func() { p.factorize(t, f).SolveTo(x, b) }); n > 0 {
			t.Errorf("%d unknowns: %g allocations", p.N, n)
		}
	}
}
