package frame

// Default names the load case of a load that gives none, and the combination
// of a model that lists none.
const Default = "default"

// Load acts on nodes, on members, or is the frame's own weight: one of the three.
type Load struct {
	// Case is the load case; "" means [Default].
	Case string

	// Nodes each take the forces FX and FY, and the moment MZ + FY·EX.
	Nodes          []string
	FX, FY, MZ, EX float64

	// Members each take the uniform loads WX and WY along the global axes and WN
	// towards their left, per unit of their length.
	Members    []string
	WX, WY, WN float64
	// Projected takes WY per horizontal and WX per vertical length.
	Projected bool

	// SelfWeight is a multiple of every member's weight, downwards.
	SelfWeight float64
}

// CaseName returns the load's case, with "" read as [Default].
func (l *Load) CaseName() string {
	if l.Case == "" {
		return Default
	}
	return l.Case
}

// Combination is a sum of load cases.
type Combination struct {
	Name  string
	Cases []CaseFactor
}

// CaseFactor is one term of a combination.
type CaseFactor struct {
	Case   string
	Factor float64
}
