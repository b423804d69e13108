package element

import (
	"fmt"
	"strings"
)

// Theory says how shear deformation and axial force interact.
type Theory int

const (
	// Engesser takes the axial force's shear component from the slope of the axis.
	Engesser Theory = iota
	// Haringx takes it from the rotation of the cross-section.
	Haringx
	// SimplifiedEuler leaves it out. It overestimates critical loads, and is
	// here for comparison with the literature.
	SimplifiedEuler
	// NoShear ignores shear deformation.
	NoShear
)

// String returns the theory's keyword in a model file.
func (t Theory) String() string {
	switch t {
	case Engesser:
		return "engesser"
	case Haringx:
		return "haringx"
	case SimplifiedEuler:
		return "euler"
	case NoShear:
		return "none"
	}
	return fmt.Sprintf("Theory(%d)", int(t))
}

// ParseTheory reads a theory's keyword, in any letter case.
func ParseTheory(keyword string) (Theory, error) {
	for t := Engesser; t <= NoShear; t++ {
		if strings.EqualFold(keyword, t.String()) {
			return t, nil
		}
	}
	return 0, fmt.Errorf("unknown shear theory %q; use engesser, haringx, euler or none", keyword)
}

// shearing reduces every theory to Engesser's form, 2U = ∫ EIψ′² + Sγ² − Pv′².
// Haringx's has S = GAs + P; the simplified one has the load P/(1 + P/GAs).
type shearing struct {
	p    float64 // the compression that does work on the slope
	gain float64 // 1/β = S/(S − P)
	slip float64 // 1/(S − P): shear strain for a unit of transverse force
}

func (t Theory) shearing(p, gas float64) shearing {
	if t == NoShear || gas == 0 {
		return shearing{p: p, gain: 1}
	}
	c := 1 / gas
	switch t {
	case Haringx:
		return shearing{p: p, gain: 1 + p*c, slip: c}
	case SimplifiedEuler:
		gain := 1 + p*c
		return shearing{p: p / gain, gain: gain, slip: c * gain}
	}
	gain := 1 / (1 - p*c)
	return shearing{p: p, gain: gain, slip: c * gain}
}
