package analysis

import "github.com/framestab/framestab/frame"

// Bracing is the answer of [Brace].
type Bracing struct {
	// At repeats where the springs are.
	At []Restraint
	// Results has one entry for each combination.
	Results []BraceResult
	// Governing is the position of the result that needs the stiffest brace.
	Governing int
	// Warnings come from the analysis; [frame.Model.Warnings] has those of the model.
	Warnings []frame.Problem
}

// Restraint is a direction of a node, in global axes.
type Restraint struct {
	Node      string
	Direction Direction
}

// Direction is one of a node's three.
type Direction string

// The directions.
const (
	X  Direction = "x"
	Y  Direction = "y"
	RZ Direction = "rz"
)

// BraceResult is the bracing that one combination needs.
type BraceResult struct {
	Combination string
	// Unbraced is the factor without the springs: 0 for a frame that cannot stand
	// without them. Braced is the factor with those directions held. Either is
	// +Inf for a frame that does not buckle.
	Unbraced, Braced float64
	// Target is the factor that was aimed at: the option's, or else Braced.
	Target float64
	// Attainable says whether a finite stiffness reaches Target. If not, Reason says why.
	Attainable bool
	Reason     string
	// Stiffness is the least stiffness of each spring, or +Inf. DesignStiffness is
	// 2/0.75 times it, for a real brace (AISC 360-22, Appendix 6 Commentary).
	Stiffness, DesignStiffness float64
	// Levels gives the least stiffness for 90, 95 and 99 % of a finite Braced.
	Levels []BraceLevel
	// Curve is the factor against the stiffness, which rises from 0.
	Curve []BracePoint
}

// BracePoint is the critical factor with springs of one stiffness. It may be +Inf.
type BracePoint struct {
	Stiffness, Factor float64
}

// BraceLevel is the point at which a fraction of the braced factor is reached.
type BraceLevel struct {
	Fraction float64
	BracePoint
}
