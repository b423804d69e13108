package sparse

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
)

// ErrNotFinite reports a matrix with an infinite or NaN entry, or with entries
// so large that their products overflow.
var ErrNotFinite = errors.New("sparse: the matrix has an entry that is not finite")

// Elements supplies the element matrices whose sum is factorised.
type Elements interface {
	// Matrix overwrites dst with the lower triangle of element e, row by row.
	// A factorisation that succeeds calls it exactly once for each element that
	// has unknowns, concurrently for different elements.
	Matrix(e int, dst []float64)
}

// LDL is the factorisation of a symmetric matrix, which may be indefinite or
// singular. It owns its workspace, so its methods must not run concurrently.
type LDL struct {
	plan    *Plan
	states  []frontState
	factor  []float64
	updates []float64 // Schur complements that wait for their parents
	vectors []float64 // each front's part of a solution
	summary pivotSummary
	valid   bool

	root       task
	workspaces []workspace
	idle       chan *workspace // nil if there is only one

	// The call in progress.
	ctx      context.Context
	elements Elements
	failed   atomic.Bool
	x, b     []float64
}

type frontState struct {
	update  int           // offset into LDL.updates
	pivoted bool          // the factor is in dense, not in LDL.factor
	dense   *pivotedFront // kept for reuse
}

// workspace is what one goroutine needs to eliminate a front.
type workspace struct {
	front   []float64 // the assembled lower triangle
	scaled  []float64 // two strips of L·D
	element []float64
	packed  []float64 // strips of L and L·D from a pivoted front
	summary pivotSummary
}

// NewLDL returns storage for factorising matrices with the plan's pattern.
func NewLDL(p *Plan) *LDL {
	f := &LDL{plan: p, states: make([]frontState, len(p.fronts))}
	f.root.last = p.root()
	workers := 1
	if len(p.fronts) > 1 {
		if cores := runtime.GOMAXPROCS(0); cores > 1 {
			f.root.divide(p, cores)
			workers = min(cores, f.root.width())
		}
	}
	updates := f.root.placeUpdates(p, f.states, 0)
	front, scaled := triangleSize(p.mostStrips), 2*p.mostPivotStrips*tileSize
	element := p.largestElement * (p.largestElement + 1) / 2
	element += -element & (tileSize - 1) // keeps the tiles after it on cache lines

	free := make([]float64, updates+workers*(front+scaled+element)+p.entries+p.vectorSize)
	preferHugePages(free)
	f.updates = carve(&free, updates)
	f.workspaces = make([]workspace, workers)
	for i := range f.workspaces {
		w := &f.workspaces[i]
		w.front, w.scaled, w.element = carve(&free, front), carve(&free, scaled), carve(&free, element)
	}
	f.factor, f.vectors = carve(&free, p.entries), carve(&free, p.vectorSize)
	if len(f.root.below) > 0 {
		f.idle = make(chan *workspace, workers)
		for i := range f.workspaces {
			f.idle <- &f.workspaces[i]
		}
	}
	return f
}

// Factorize factorises the sum of the elements. It fails only with ctx's error
// or [ErrNotFinite]. A pivot smaller than about 1e-18 is replaced by one of that
// size and the same sign; zero counts as positive.
//
// Apart from goroutines, it allocates only when a front needs more room for
// pivoting than it has needed before.
func (f *LDL) Factorize(ctx context.Context, a Elements) error {
	for i := range f.workspaces {
		f.workspaces[i].summary = pivotSummary{}
	}
	f.ctx, f.elements = ctx, a
	f.run(&f.root, factorizing)
	f.ctx, f.elements = nil, nil

	f.summary, f.valid = pivotSummary{}, !f.failed.Load()
	if !f.valid {
		f.failed.Store(false)
		if err := ctx.Err(); err != nil {
			return err
		}
		return ErrNotFinite
	}
	for i := range f.workspaces {
		f.summary.merge(f.workspaces[i].summary)
	}
	return nil
}

// Negative returns the number of negative eigenvalues.
func (f *LDL) Negative() int { return f.summary.negative }

// Growth returns the most that one front adds to a diagonal entry of
// |L|·|D|·|Lᵀ|. The factors and the count are exact for a matrix that differs
// from the given one by a modest multiple of Growth times 1e-16. It is about
// 1 for a definite matrix with a unit diagonal, and pivoting seldom lets it
// exceed a few hundred times the largest entry.
func (f *LDL) Growth() float64 { return f.summary.growth }

func (f *LDL) factorizeTask(t *task) {
	w := &f.workspaces[0]
	if f.idle != nil {
		w = <-f.idle
		defer func() { f.idle <- w }()
	}
	for s := t.first; s <= t.last && !f.failed.Load(); s++ {
		if f.ctx.Err() != nil || !f.factorizeFront(s, w) {
			f.failed.Store(true)
		}
	}
}

// factorizeFront reports whether the front was finite.
func (f *LDL) factorizeFront(s int32, w *workspace) bool {
	front := &f.plan.fronts[s]
	f.states[s].pivoted = false
	delayed := f.assemble(s, w)
	if delayed == 0 {
		summary := w.eliminate(front.shape, f.factorOf(front), f.updateOf(s))
		if summary.growth <= growthLimit || summary.growth/inheritedGrowth <= w.largestEntry(front.shape) {
			w.summary.merge(summary)
			return true
		}
	}
	return f.eliminatePivoted(s, delayed, w)
}

func (f *LDL) factorOf(front *front) []float64 { return f.factor[front.factor:][:front.factorSize()] }

func (f *LDL) updateOf(s int32) []float64 {
	return f.updates[f.states[s].update:][:f.plan.fronts[s].updateSize()]
}

// delaying returns the factor of front s if it left pivots to its parent.
func (f *LDL) delaying(s int32) *pivotedFront {
	if state := &f.states[s]; state.pivoted && state.dense.delayed() > 0 {
		return state.dense
	}
	return nil
}
