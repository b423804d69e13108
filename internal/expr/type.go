package expr

import (
	"fmt"
	"math"

	"github.com/framestab/framestab/internal/units"
)

// Type is what is known of an expression's dimension. The zero value is that of
// a bare parameter, which takes whichever dimension is needed.
type Type struct {
	kind      kind
	dimension units.Dimension
	// scaled is true where a bare number has been taken as a pure factor.
	scaled bool
	// Angle is the power of the radian in the units that were written.
	Angle float64
}

type kind uint8

const (
	open     kind = iota // leaves any product open too
	bare                 // takes any dimension by itself, but is pure as a factor
	measured             // has a dimension
)

// Dimension returns the dimension, if the expression's units settle it.
func (t Type) Dimension() (d units.Dimension, settled bool) {
	// In 6*a/b the units cancel, which leaves the 6 to take any.
	return t.dimension, t.kind == measured && !(t.scaled && t.dimension.Equal(units.None))
}

// AsParameter returns the type of a parameter that the expression defines.
func (t Type) AsParameter() Type {
	if _, settled := t.Dimension(); !settled {
		return Type{Angle: t.Angle}
	}
	return t
}

// Scaled reports whether a bare factor could take up a dimension that does not fit.
func (t Type) Scaled() bool { return t.scaled }

// Fit returns an error unless the type can have the wanted dimension. The error
// continues a sentence that begins with the expression.
func (t Type) Fit(wanted units.Dimension, system units.System) error {
	if d, settled := t.Dimension(); !settled || d.Equal(wanted) {
		return nil
	}
	return fmt.Errorf("is %s, where %s is needed", t.describe(system), system.Describe(wanted))
}

func (t Type) describe(system units.System) string {
	if t.Angle == 1 && t.dimension.Equal(units.None) {
		return "an angle"
	}
	return system.Describe(t.dimension)
}

func (s *step) typeOf(parameters []Type) Type {
	switch {
	case s.op == pushParameter:
		return parameters[s.parameter]
	case s.unit != nil:
		return *s.unit
	}
	return Type{kind: bare}
}

// operand is a type, with its value if that depends on no parameter, or else NaN.
type operand struct {
	Type
	value float64
}

// Check returns the expression's type, or an error where its dimensions clash.
func (p Program) Check(parameters []Type, system units.System) (Type, error) {
	stack := make([]operand, 0, 8)
	for i := range p.steps {
		s := &p.steps[i]
		if s.op <= pushParameter {
			stack = append(stack, operand{s.typeOf(parameters), s.value})
			continue
		}
		var b operand
		if s.op.binary() {
			b, stack = stack[len(stack)-1], stack[:len(stack)-1]
		}
		a := &stack[len(stack)-1]
		result, err := s.op.resultType(a.Type, b, system)
		if err != nil {
			return Type{}, err
		}
		*a = operand{result, s.op.apply(a.value, b.value)}
	}
	return stack[0].Type, nil
}

func (op operation) resultType(a Type, b operand, system units.System) (Type, error) {
	switch op {
	case negate:
		return a, nil
	case squareRoot:
		return a.raised(0.5), nil
	case sine, cosine, tangent:
		if d, settled := a.Dimension(); settled && !d.Equal(units.None) {
			return a, fmt.Errorf("sin, cos and tan take an angle, not %s", a.describe(system))
		}
		return Type{kind: bare}, nil
	case multiply:
		return a.times(b.Type), nil
	case divide:
		return a.times(b.raised(-1)), nil
	case power:
		if d, settled := b.Dimension(); settled && !d.Equal(units.None) {
			return a, fmt.Errorf("a power must be a pure number, not %s", b.describe(system))
		}
		return a.raised(b.value), nil
	}
	return a.alongside(b.Type, system)
}

func (t Type) times(u Type) Type {
	angle := t.Angle + u.Angle
	if t.kind == open || u.kind == open {
		return Type{Angle: angle}
	}
	scaled := t.scaled || u.scaled || t.kind != u.kind
	return Type{max(t.kind, u.kind), t.dimension.Times(u.dimension, 1), scaled, angle}
}

func (t Type) raised(power float64) Type {
	const highest = 1e3
	d, angle := units.None.Times(t.dimension, power), t.Angle*power
	switch {
	case math.Abs(d.Force)+math.Abs(d.Length)+math.Abs(angle) < highest:
		t.dimension, t.Angle = d, angle
	case !t.dimension.Equal(units.None) || t.Angle != 0:
		// The power is absurd, or changes with a parameter.
		return Type{}
	}
	return t
}

// alongside returns the type of a sum or a comparison.
func (t Type) alongside(u Type, system units.System) (Type, error) {
	d, settled := t.Dimension()
	e, otherSettled := u.Dimension()
	clash := settled && otherSettled && !d.Equal(e)
	if clash && !t.scaled && !u.scaled {
		return t, fmt.Errorf("it adds or compares %s and %s", t.describe(system), u.describe(system))
	}
	result := t
	if !settled && (otherSettled || u.kind == open) || otherSettled && t.scaled && !u.scaled {
		result = u
	}
	if result.Angle = t.Angle; t.Angle == 0 {
		result.Angle = u.Angle
	}
	return result, nil
}
