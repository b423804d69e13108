package modelfile

import (
	"fmt"
	"math"
	"slices"

	"github.com/framestab/framestab/internal/expr"
	"github.com/framestab/framestab/internal/spelling"
)

// Value evaluates text, such as "3500 mm", "2*h" or "inf", as a new value of a
// parameter, in the model's units. Parameters in it have the file's values.
// A unit must have the dimension of the parameter or, if the file gives that as
// a bare number, the one that its uses need. The error is [Errors].
func (f *File) Value(parameter, text string) (float64, error) {
	r, ps := report{file: f.name}, &f.parameters
	i, ok := ps.find(parameter, &r)
	if !ok {
		return 0, r.err()
	}
	value, err := f.value(i, text)
	if err != nil {
		r.fail(ps.place(i), 0, "%v", err)
		return 0, r.err()
	}
	return value, nil
}

func (f *File) value(i int, text string) (float64, error) {
	ps := &f.parameters
	scope := ps.scope
	scope.Advise = func(word string) string { return spelling.Advice(word, slices.Values(ps.names)) }
	program, err := expr.Parse(text, scope)
	if err != nil {
		return 0, inExpression(text, err)
	}
	found, err := program.Check(ps.types, scope.System)
	if err != nil {
		return 0, inExpression(text, err)
	}
	if dimension, settled := ps.types[i].Dimension(); settled {
		err = found.Fit(dimension, scope.System)
	} else if given := found.AsParameter(); given != ps.types[i] && given != (expr.Type{}) {
		var degrees bool
		if degrees, err = f.tryType(i, given); degrees {
			program = program.InDegrees(ps.types)
		}
	}
	if err != nil {
		return 0, fmt.Errorf("%s %w", spelling.Quote(text), err)
	}
	value := program.Eval(ps.values)
	if math.IsNaN(value) {
		return 0, inExpression(text, errNoValue)
	}
	if value != 0 && found.Angle == 0 && f.turnsSupport(i) {
		return 0, fmt.Errorf("%s could be in degrees or in radians; write deg or rad after the number", spelling.Quote(text))
	}
	return value, nil
}

// turnsSupport reports whether a parameter has an angle's unit in the file, and
// is used where a bare number would be in degrees.
func (f *File) turnsSupport(parameter int) bool {
	ps := &f.parameters
	if ps.types[parameter].Angle == 0 {
		return false
	}
	types, _ := ps.retype(parameter, expr.Type{})
	return slices.ContainsFunc(f.formulas, func(use *formula) bool {
		return use.degrees && use.program.Angles(types) < use.program.Angles(ps.types)
	})
}

// retype returns the parameters' types with one replaced, and the first clash
// that this causes among them.
func (ps *parameters) retype(parameter int, given expr.Type) (types []expr.Type, clash error) {
	types = slices.Clone(ps.types)
	for _, i := range ps.order {
		d := &ps.definitions[i]
		if i == parameter {
			types[i] = given
		} else if found, err := d.program.Check(types, ps.scope.System); err == nil {
			types[i] = found.AsParameter()
		} else if clash == nil {
			clash = clashOn(d.line, inExpression(d.text, err))
		}
	}
	return types, clash
}

func clashOn(line int, err error) error {
	return fmt.Errorf("has the wrong dimension for line %d; with it, %w", line, err)
}

// tryType gives a bare parameter a type, and refuses it if some use clashes with
// it and none bears it out. It also reports whether the parameter is an angle
// that the file takes in degrees.
func (f *File) tryType(parameter int, given expr.Type) (degrees bool, clash error) {
	ps, system := &f.parameters, f.parameters.scope.System
	types, clash := ps.retype(parameter, given)
	borneOut := false
	for _, use := range f.formulas {
		before, _ := use.program.Check(ps.types, system)
		after, err := use.program.Check(types, system)
		if err != nil {
			err = inExpression(use.text, err)
		} else if err = after.Fit(use.dimension, system); err != nil {
			err = fmt.Errorf("%s %w", spelling.Quote(use.text), err)
		} else if _, settled := after.Dimension(); settled && after != before {
			borneOut = true
		}
		if err != nil && clash == nil {
			clash = clashOn(use.line, err)
		}
		degrees = degrees || use.degrees && use.program.Angles(types) > use.program.Angles(ps.types)
	}
	if borneOut {
		return degrees, nil
	}
	return degrees, clash
}
