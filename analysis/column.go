package analysis

import (
	"context"
	"errors"
	"slices"

	"github.com/framestab/framestab/element"
)

// Column finds the critical loads of one column of any number of steps, by
// building its [ColumnOptions.Model] and calling [Buckle]. It also classifies a
// column with a single step, compares the shear theories where they differ, and
// compares a prismatic column's K with the design rules'.
func Column(ctx context.Context, options ColumnOptions) (*ColumnResult, error) {
	column, err := options.resolved()
	if err != nil {
		return nil, err
	}
	result := &ColumnResult{Segments: column.Segments, Model: column.model()}
	if result.Buckling, err = Buckle(ctx, result.Model, BuckleOptions{Modes: column.Modes}); err != nil {
		return nil, err
	}
	given := &result.Buckling.Results[0]
	if result.Theories, err = column.compareTheories(ctx, given); err != nil {
		return nil, err
	}
	switch len(column.Segments) {
	case 1:
		result.Estimates, err = column.estimate(ctx, given)
	case 2:
		result.Step, err = column.classify(ctx, given)
	}
	if err != nil {
		return nil, err
	}
	return result, nil
}

func (o ColumnOptions) compareTheories(ctx context.Context, given *BuckleResult) ([]ColumnTheory, error) {
	if !slices.ContainsFunc(o.Segments, func(s ColumnSegment) bool { return s.As > 0 }) {
		return nil, nil
	}
	var theories []ColumnTheory
	for _, theory := range []element.Theory{element.Engesser, element.Haringx, element.SimplifiedEuler, element.NoShear} {
		result, other := given, o
		if other.Shear = theory; theory != o.Shear {
			var err error
			if result, err = other.lowestMode(ctx); err != nil {
				return nil, err
			}
		}
		theories = append(theories, ColumnTheory{theory, result})
	}
	return theories, nil
}

// lowestMode buckles a resolved column.
func (o ColumnOptions) lowestMode(ctx context.Context) (*BuckleResult, error) {
	buckling, err := Buckle(ctx, o.model(), BuckleOptions{Modes: 1})
	if err != nil {
		return nil, err
	}
	return &buckling.Results[0], nil
}

// factorOrZero returns a resolved column's lowest factor, which is 0 for a mechanism.
func (o ColumnOptions) factorOrZero(ctx context.Context) (float64, error) {
	result, err := o.lowestMode(ctx)
	if fault, ok := errors.AsType[*StructureError](err); ok && fault.Cause == Mechanism {
		return 0, nil
	}
	if err != nil {
		return 0, err
	}
	return result.Factor(), nil
}

// sprung returns a copy of the column with another lateral spring above a segment.
func (o ColumnOptions) sprung(segment int, stiffness float64) ColumnOptions {
	o.Segments = slices.Clone(o.Segments)
	o.Segments[segment].S = stiffness
	return o
}
