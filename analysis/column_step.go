package analysis

import (
	"context"
	"math"
)

// The segments whose tops are the step C and the top A of a column with a single step.
const belowStep, belowTop = 0, 1

// sameColumnFactor is the relative gap within which two factors are one. It
// lets a least stiffness that is typed back as printed count as bracing.
const sameColumnFactor = 1e-6

func (o ColumnOptions) classify(ctx context.Context, given *BuckleResult) (*ColumnStep, error) {
	step := &ColumnStep{Sway: ColumnType{Result: given, Reached: true}}
	var err error
	if step.BracedBoth, err = o.bracedType(ctx, given, belowStep, belowTop); err != nil {
		return nil, err
	}
	if step.BracedTop, err = o.bracedType(ctx, given, belowTop); err != nil {
		return nil, err
	}
	if step.BracedStep, err = o.bracedType(ctx, given, belowStep); err != nil {
		return nil, err
	}
	bare := o.sprung(belowStep, 0).sprung(belowTop, 0)
	bare.Segments[belowStep].Kappa = 0
	if step.Unbraced, err = bare.factorOrZero(ctx); err != nil {
		return nil, err
	}
	if len(given.Modes) == 0 {
		return step, nil
	}
	switch {
	case step.BracedBoth.Reached || step.BracedTop.Reached || step.BracedStep.Reached:
		step.Class = BracedColumn
	case given.Factor() > step.Unbraced*(1+sameColumnFactor):
		step.Class = PartiallyBracedColumn
	default:
		step.Class = UnbracedColumn
	}
	if given.Modes[0].Kind != ShearMode {
		matrix := o.matrix(given.Factor())
		step.Matrix = &matrix
	}
	return step, nil
}

// bracedType holds the tops of the given segments sideways.
func (o ColumnOptions) bracedType(ctx context.Context, given *BuckleResult, held ...int) (ColumnType, error) {
	for _, segment := range held {
		o = o.sprung(segment, math.Inf(1))
	}
	result, err := o.lowestMode(ctx)
	if err != nil || len(result.Modes) == 0 {
		return ColumnType{Result: result}, err
	}
	kind := ColumnType{Result: result, Reached: given.Factor() >= result.Factor()*(1-sameColumnFactor)}
	for _, segment := range held {
		at := []Restraint{{Node: o.nodeAbove(segment), Direction: X}}
		bracing, err := Brace(ctx, o.sprung(segment, 0).model(), BraceOptions{At: at})
		if err != nil {
			return ColumnType{}, err
		}
		if segment == belowTop {
			kind.Sa = &bracing.Results[0]
		} else {
			kind.Sc = &bracing.Results[0]
		}
	}
	return kind, nil
}
