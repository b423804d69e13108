package analysis

import (
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

// ColumnResult is the answer of [Column].
type ColumnResult struct {
	// Segments repeats those given, with Ends and TopFixity written into them.
	Segments []ColumnSegment
	// Model is the equivalent frame. Its Buckling has one result, with the
	// critical factors and each segment's K.
	Model    *frame.Model
	Buckling *Buckling
	// Step is nil unless the column has two segments.
	Step *ColumnStep
	// Theories is empty unless a segment has G and As. It then has every theory.
	Theories []ColumnTheory
	// Estimates is empty unless the column is one segment in compression.
	Estimates []ColumnEstimate
}

// ColumnStep classifies a column with a single step C below its top A, after
// Aristizabal-Ochoa 2012 (stepped columns).
type ColumnStep struct {
	// Matrix is [ColumnOptions.Matrix] at the critical load. It is nil if the
	// column has none, or if its mode is a [ShearMode].
	Matrix *[3][3]float64
	// The four types of buckling, Eqs. 10 to 13: with A and C held sideways, with
	// A, with C, and as given. A spring stays wherever its node is not held.
	BracedBoth, BracedTop, BracedStep, Sway ColumnType
	// Unbraced is the factor with no lateral spring and no rotational one at C.
	// It is 0 for a mechanism, and +Inf if no mode was found.
	Unbraced float64
	// Class places the column as given between Unbraced and the braced types.
	// It is "" if the column has no mode.
	Class ColumnClass
}

// ColumnType is one type of buckling.
type ColumnType struct {
	Result *BuckleResult
	// Reached says that the column as given has this type's factor.
	Reached bool
	// Sa and Sc give the least spring at A and at C that does as well as holding
	// that node, and are nil where this type does not hold it or has no mode.
	// Where it holds both, each is found with the other node held.
	Sa, Sc *BraceResult
}

// ColumnClass says how well a column's springs brace it.
type ColumnClass string

const (
	// BracedColumn reaches the factor of one of the three braced types.
	BracedColumn ColumnClass = "braced"
	// PartiallyBracedColumn lies between those and the unbraced factor.
	PartiallyBracedColumn ColumnClass = "partially braced"
	// UnbracedColumn gains nothing from its springs, or has none.
	UnbracedColumn ColumnClass = "unbraced"
)

// ColumnTheory is the column's lowest mode in one shear theory.
type ColumnTheory struct {
	Theory element.Theory
	Result *BuckleResult
}

// ColumnEstimate is the K that a design rule gives for a prismatic column.
// The rules know neither shear deformation nor a lateral spring, so a column
// on such a spring gets both the braced and the unbraced estimate.
type ColumnEstimate struct {
	Rule   ColumnRule
	Braced bool
	// Base and Top are the rule's own measure of each end's flexibility, from 0
	// (fixed) to +Inf (pinned): Eurocode 2's k = EI/κH, or the chart's ψ.
	Base, Top float64
	// K is +Inf where the rule sees a mechanism.
	K float64
	// Difference is how far K lies above the exact one, in per cent of it.
	// A negative one is on the unsafe side.
	Difference float64
}

// ColumnRule is a design rule for K. Later releases may add more.
type ColumnRule string

const (
	// Eurocode2 is EN 1992-1-1, Eqs. 5.15 and 5.16, with k as it is given.
	Eurocode2 ColumnRule = "eurocode2"
	// AlignmentChart is the root of the equation that the charts plot.
	AlignmentChart ColumnRule = "alignment_chart"
)
