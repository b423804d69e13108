package analysis

import (
	"cmp"
	"context"
	"slices"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/assemble"
)

// BuckleOptions holds the options of [Buckle]. The zero value takes the model's own settings.
type BuckleOptions struct {
	// Modes is the number of modes to find, up to [frame.MaxModes]; 0 means the model's.
	Modes int
	// Combination names the one to run; "" means all.
	Combination string
	// Inelastic gives each compressed section that has Fy and an area its
	// tangent stiffness τEI (AISC 360-22, C2.3).
	Inelastic bool
}

// Buckle returns the lowest factors on the loads at which the frame buckles,
// with their shapes and the members' effective lengths. A frame that does not
// buckle is no error: its result has no modes.
func Buckle(ctx context.Context, m *frame.Model, o BuckleOptions) (*Buckling, error) {
	if o.Modes < 0 || o.Modes > frame.MaxModes {
		return nil, badOption("modes", "it must be from 1 to %d, not %d", frame.MaxModes, o.Modes)
	}
	e, err := newEngine(ctx, m, o.Combination, false)
	if err != nil {
		return nil, err
	}
	if o.Inelastic {
		if err := e.checkInelastic(); err != nil {
			return nil, err
		}
	}
	b := &Buckling{Results: make([]BuckleResult, len(e.combinations)), Governing: -1}
	cautions := newCautions(e, o.Inelastic)
	for i, c := range e.combinations {
		result := &b.Results[i]
		problem, err := e.buckle(ctx, result, c, cmp.Or(o.Modes, m.Analysis.Modes, 1), o.Inelastic)
		if err != nil {
			return nil, explain(err, e.label(c))
		}
		cautions.review(result, &problem, e.label(c))
		if len(result.Modes) > 0 && (b.Governing < 0 || result.Factor() < b.Results[b.Governing].Factor()) {
			b.Governing = i
		}
		e.finish("describe the modes")
	}
	b.Warnings, b.Stats = slices.Concat(e.Warnings, cautions.warnings), e.stats()
	return b, nil
}

func (e *engine) buckle(ctx context.Context, result *BuckleResult, c frame.Combination, wanted int, inelastic bool) (assemble.Stability, error) {
	problem, err := e.stability(ctx, c)
	if err != nil {
		return problem, err
	}
	problem.Inelastic = inelastic
	found, err := e.search(ctx, problem, wanted)
	if err != nil {
		return problem, err
	}
	*result = found.result(c)
	for i := range result.Modes {
		if err := ctx.Err(); err != nil {
			return problem, err
		}
		mode, work := &result.Modes[i], []float64(nil)
		if i < len(found.modes) {
			field := found.modes[i].Field()
			work = destabilisingWork(field)
			mode.Kind, mode.Shape = classify(field, work), newShape(&found.modes[i])
		} else {
			work = make([]float64, len(e.Segments))
			work[found.last.Segment] = 1
		}
		toShares(work)
		doubt, err := problem.Doubt(e.Layout, mode.Factor, work)
		if err != nil {
			return problem, err
		}
		mode.Lower, mode.Upper = mode.Lower*(1-doubt), mode.Upper*(1+doubt)
		shares := e.memberShares(work)
		mode.Drivers = e.drivers(shares)
		if i == 0 {
			result.Segments = e.effectiveLengths(&problem, mode.Factor, work, shares)
		}
	}
	if inelastic {
		result.Inelastic, err = e.compareInelastic(ctx, problem, result.Factor())
	}
	return problem, err
}
