package analysis

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/spelling"
)

// engine is a model made ready for analysis.
type engine struct {
	*assemble.Structure
	combinations []frame.Combination
	phases       []Phase
	lap          time.Time
}

// newEngine validates a model and factorises its elastic stiffness. With reuse,
// that factor is kept even where there is one combination.
func newEngine(ctx context.Context, m *frame.Model, combination string, reuse bool) (*engine, error) {
	e := &engine{lap: time.Now(), phases: make([]Phase, 0, 6)}
	err := m.Validate()
	if err != nil {
		return nil, err
	}
	if e.combinations, err = selectCombinations(m, combination); err != nil {
		return nil, err
	}
	l := layout.New(m)
	e.finish("validate")
	if e.Structure, err = assemble.New(ctx, l); err != nil {
		return nil, explain(err, "")
	}
	e.finish("assemble and order")
	return e, explain(e.Prepare(ctx, reuse || len(e.combinations) > 1), "")
}

func selectCombinations(m *frame.Model, name string) ([]frame.Combination, error) {
	all := m.LoadCombinations()
	if name == "" {
		return all, nil
	}
	known := make([]string, len(all))
	for i := range all {
		if known[i] = all[i].Name; known[i] == name {
			return all[i : i+1], nil
		}
	}
	return nil, badOption("combination", "the model has none named %s%s", spelling.Quote(name), spelling.Advice(name, slices.Values(known)))
}

// finish books the time since the last call to a phase.
func (e *engine) finish(phase string) {
	elapsed := time.Since(e.lap)
	e.lap = e.lap.Add(elapsed)
	for i := range e.phases {
		if e.phases[i].Name == phase {
			e.phases[i].Time += elapsed
			return
		}
	}
	e.phases = append(e.phases, Phase{phase, elapsed})
}

func (e *engine) stats() Stats {
	return Stats{Unknowns: e.Work.Unknowns, FactorEntries: e.Work.FactorEntries, Factorizations: e.Work.Factorizations, Phases: e.phases}
}

// label returns a combination's name for a message, or "" if the model lists none.
func (e *engine) label(c frame.Combination) string {
	if len(e.Model.Combinations) == 0 {
		return ""
	}
	return c.Name
}

// explain turns the engine's refusal into the public error.
func explain(err error, combination string) error {
	if refusal, ok := errors.AsType[*assemble.Refusal](err); ok {
		return &StructureError{Cause: Cause(refusal.Cause), Combination: combination, Message: refusal.Message}
	}
	return err
}

// stability solves for a combination's axial forces.
func (e *engine) stability(ctx context.Context, c frame.Combination) (problem assemble.Stability, err error) {
	defer e.finish("first-order solution")
	constant, scaled := e.Split(c)
	if len(constant) > 0 {
		solution, err := e.FirstOrder(ctx, e.Load(constant))
		if err != nil {
			return problem, err
		}
		problem.Constant, problem.ConstantRoundOff = solution.Compression, solution.RoundOff
	}
	solution, err := e.FirstOrder(ctx, e.Load(scaled))
	if err != nil {
		return problem, err
	}
	problem.Scaled, problem.ScaledRoundOff = solution.Compression, solution.RoundOff
	return problem, nil
}

// roots is the outcome of a search, before any mode is described.
type roots struct {
	modes []assemble.Mode
	// last is the limit that ended the search early, if one did.
	last *assemble.Limit
}

func (e *engine) search(ctx context.Context, problem assemble.Stability, wanted int) (roots, error) {
	defer e.finish("search")
	modes, limit, err := e.Buckle(ctx, problem, wanted)
	found := roots{modes: modes}
	if len(modes) < wanted && limit.Exists() {
		found.last = &limit
	}
	return found, err
}

// result returns the factors and their bounds alone.
func (r roots) result(c frame.Combination) BuckleResult {
	result := BuckleResult{Combination: c.Name, Modes: make([]Mode, len(r.modes), len(r.modes)+1)}
	for i := range r.modes {
		root := &r.modes[i]
		result.Modes[i] = Mode{Factor: root.Value, Lower: root.Lower, Upper: root.Upper, Repeated: root.Repeated}
	}
	switch {
	case r.last == nil:
	case r.last.Kind == assemble.TensionLimit:
		result.SearchedTo = r.last.Factor
	default:
		mode := Mode{Factor: r.last.Factor, Lower: r.last.Factor * (1 - assemble.LimitGap), Upper: r.last.Factor * (1 + 1e-12), Kind: ShearMode}
		if r.last.Kind == assemble.SquashLimit {
			mode.Kind = SquashMode
		}
		result.Modes = append(result.Modes, mode)
	}
	return result
}

// lowest returns a combination's first factor, with nothing else worked out.
func (e *engine) lowest(ctx context.Context, c frame.Combination, inelastic bool) (BuckleResult, assemble.Stability, error) {
	var found roots
	problem, err := e.stability(ctx, c)
	if problem.Inelastic = inelastic; err == nil {
		found, err = e.search(ctx, problem, 1)
	}
	if err != nil {
		return BuckleResult{}, problem, explain(err, e.label(c))
	}
	return found.result(c), problem, nil
}
