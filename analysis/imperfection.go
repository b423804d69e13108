package analysis

import (
	"fmt"
	"math"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/numeric"
)

// slopes holds each segment's initial slope along it, or nil.
type slopes []func(x float64) float64

func (s slopes) add(segment int, slope func(x float64) float64) {
	if before := s[segment]; before != nil {
		s[segment] = func(x float64) float64 { return before(x) + slope(x) }
	} else {
		s[segment] = slope
	}
}

func (e *engine) imperfections(modes roots, linear *assemble.Solution) (slopes, error) {
	given := &e.Model.Imperfections
	all := make(slopes, len(e.Segments))
	for i := range e.Segments {
		if slope := -given.Sway * e.Segments[i].Sin * e.Segments[i].Sin; slope != 0 {
			all.add(i, func(float64) float64 { return slope })
		}
	}
	if len(given.Bows) > 0 {
		members := e.Members()
		for _, bow := range given.Bows {
			e.addBow(all, members.Find(bow.Member), bow)
		}
	}
	if given.Mode != nil {
		return all, e.addMode(all, *given.Mode, modes, linear.Field())
	}
	return all, nil
}

// imperfectionWaves returns a bound on the half-waves, beyond the first, in each member's initial shape.
func (e *engine) imperfectionWaves() func(member string) int {
	ofMode, ofBows := 0, map[string]int{}
	if mode := e.Model.Imperfections.Mode; mode != nil {
		ofMode = mode.Number
	}
	for _, bow := range e.Model.Imperfections.Bows {
		ofBows[bow.Member] = max(ofBows[bow.Member], len(bow.Sine)-1)
	}
	return func(member string) int { return ofMode + ofBows[member] }
}

func (e *engine) addBow(all slopes, member int, bow frame.Bow) {
	length, before := e.MemberLength(member), 0.0
	for i, g := range e.Of(member) {
		start := before
		all.add(int(e.First[member])+i, func(x float64) float64 {
			t := (start + x) / length
			slope := 4 * bow.Parabola * (1 - 2*t)
			// Chebyshev's recurrence gives each cos nπt from the two before it.
			first := math.Cos(math.Pi * t)
			cos, last := first, 1.0
			for n, amplitude := range bow.Sine {
				slope += amplitude * math.Pi * float64(n+1) * cos
				cos, last = 2*first*cos-last, cos
			}
			return slope / length
		})
		before += g.Length
	}
}

func (e *engine) addMode(all slopes, wanted frame.ModeImperfection, modes roots, linear *assemble.Field) error {
	refuse := func(why string) error {
		return &assemble.Refusal{Cause: assemble.Indeterminate, Message: fmt.Sprintf("imperfections.mode asks for mode %d, %s; give sway or bow instead", wanted.Number, why)}
	}
	if wanted.Number > len(modes.modes) {
		return refuse(fmt.Sprintf("but these loads give the frame %d", len(modes.modes)))
	}
	mode := &modes.modes[wanted.Number-1]
	// Next to a root this close, the last digits of the model decide the shape.
	for i := range modes.modes {
		if other := &modes.modes[i]; mode.Repeated || other != mode && math.Abs(other.Value/mode.Value-1) < 1e-8 {
			return refuse("which is a repeated root and has no one shape")
		}
	}
	shape := newShape(mode)
	shape.normalize()
	scale := wanted.Amplitude * shape.scale
	if e.alignment(shape.field, linear)*shape.scale < 0 {
		scale = -scale
	}
	for i := range e.Segments {
		all.add(i, func(x float64) float64 { return scale * shape.field.Along(i)(x).Slope })
	}
	return nil
}

// alignment returns ∫ P v₁′v′ over the frame, whose sign is that of a mode's part
// in the first-order displacements v₁, or 0 if it has none.
func (e *engine) alignment(mode, linear *assemble.Field) float64 {
	rule := numeric.Gauss()
	var product, ofMode, ofLinear float64
	for i := range e.Segments {
		length, p, panels := e.Segments[i].Length, mode.Compression(i), mode.Pieces(i)
		v, v1 := mode.Along(i), linear.Along(i)
		for panel := range panels {
			for j, xi := range rule.X {
				x := length * (float64(panel) + (1+xi)/2) / float64(panels)
				weight, a, b := rule.W[j]*length/float64(panels)*p.At(x), v(x).Slope, v1(x)
				// Axial movement sets the scale of round-off in a frame that does not bend.
				size := math.Abs(b.Slope) + math.Hypot(b.X, b.Y)/e.Size
				product, ofMode, ofLinear = product+weight*a*b.Slope, ofMode+math.Abs(weight)*a*a, ofLinear+math.Abs(weight)*size*size
			}
		}
	}
	if math.Abs(product) <= 1e-7*math.Sqrt(ofMode)*math.Sqrt(ofLinear) {
		return 0
	}
	return product
}
