package analysis

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/spelling"
)

// BraceOptions holds the options of [Brace].
type BraceOptions struct {
	// At lists where equal springs to the ground are added. It needs one or more.
	At []Restraint
	// Target is the critical factor to reach; 0 means that of the fully braced frame.
	Target float64
	// Combination names the one to run; "" means all.
	Combination string
}

// designMultiple turns an ideal brace into a real one (AISC 360-22, Appendix 6 Commentary).
const designMultiple = 2 / 0.75

// Brace returns the least stiffness of equal springs that braces a frame fully,
// or up to a target factor. The springs take part in the first-order analysis
// too. The frame may be a mechanism without them.
func Brace(ctx context.Context, m *frame.Model, o BraceOptions) (*Bracing, error) {
	if err := m.Validate(); err != nil {
		return nil, err
	}
	if err := o.check(m); err != nil {
		return nil, err
	}
	braced, err := newEngine(ctx, withSprings(m, o.At, math.Inf(1)), o.Combination, false)
	if err != nil {
		return nil, err
	}
	b := &Bracing{At: slices.Clone(o.At), Warnings: slices.Clone(braced.Warnings)}
	if turns := func(r Restraint) bool { return r.Direction == RZ }; slices.ContainsFunc(o.At, turns) && slices.ContainsFunc(o.At, func(r Restraint) bool { return !turns(r) }) {
		b.Warnings = append(b.Warnings, frame.Problem{Index: -1, Message: "rotational and lateral springs share one number, so the answer depends on the unit of length"})
	}
	for i, c := range braced.combinations {
		var held BuckleResult
		problem, err := braced.buckle(ctx, &held, c, 1, false)
		if err != nil {
			return nil, explain(err, braced.label(c))
		}
		cautions := newCautions(braced, false)
		cautions.review(&held, &problem, braced.label(c))
		b.Warnings = append(b.Warnings, cautions.warnings...)
		if held.SearchedTo > 0 {
			b.Warnings = append(b.Warnings, frame.Problem{Index: -1, Message: inCombination(braced.label(c),
				"the braced factor is where a tension reaches GAs and the shear theory ends, not a buckling load")})
		}
		study := braceStudy{ctx: ctx, model: m, at: o.At, combination: c, typical: braced.typicalStiffness(o.At[0], &held)}
		result, err := study.run(reached(&held), o.Target)
		if err != nil {
			return nil, err
		}
		if b.Results = append(b.Results, result); result.Stiffness > b.Results[b.Governing].Stiffness {
			b.Governing = i
		}
	}
	return b, nil
}

func (o *BraceOptions) check(m *frame.Model) error {
	if !(o.Target >= 0) || math.IsInf(o.Target, 1) {
		return badOption("target", "it must be a positive, finite factor, not %g", o.Target)
	}
	if len(o.At) == 0 {
		return badOption("at", "name at least one node and direction, such as A:x")
	}
	nodes, seen := make(map[string]bool, len(m.Nodes)), map[Restraint]bool{}
	for _, node := range m.Nodes {
		nodes[node.Name] = true
	}
	for _, r := range o.At {
		switch {
		case !nodes[r.Node]:
			return badOption("at", "unknown node %s%s", spelling.Quote(r.Node), spelling.Advice(r.Node, func(yield func(string) bool) {
				for i := 0; i < len(m.Nodes) && yield(m.Nodes[i].Name); i++ {
				}
			}))
		case r.Direction != X && r.Direction != Y && r.Direction != RZ:
			return badOption("at", "the direction at %s must be x, y or rz, not %s", spelling.Quote(r.Node), spelling.Quote(string(r.Direction)))
		case seen[r]:
			return badOption("at", "%s:%s is listed twice", spelling.Name(r.Node), r.Direction)
		}
		seen[r] = true
	}
	return nil
}

// withSprings returns the model with springs added. They are links to a fixed
// node, so that they act along the global axes beside any inclined support.
func withSprings(m *frame.Model, at []Restraint, stiffness float64) *frame.Model {
	if stiffness == 0 {
		return m
	}
	ground := "brace"
	for slices.ContainsFunc(m.Nodes, func(n frame.Node) bool { return n.Name == ground }) ||
		slices.ContainsFunc(m.Links, func(l frame.Link) bool { return strings.HasPrefix(l.Name, ground) }) {
		ground += "'"
	}
	braced, fixed := *m, math.Inf(1)
	braced.Nodes = append(slices.Clip(m.Nodes), frame.Node{Name: ground, X: m.Nodes[0].X, Y: m.Nodes[0].Y})
	braced.Supports = append(slices.Clip(m.Supports), frame.Support{Node: ground, X: fixed, Y: fixed, RZ: fixed})
	braced.Links = slices.Clip(m.Links)
	for i, r := range at {
		link := frame.Link{Name: fmt.Sprint(ground, i), Nodes: [2]string{r.Node, ground}}
		switch r.Direction {
		case X:
			link.X = stiffness
		case Y:
			link.Y = stiffness
		default:
			link.RZ = stiffness
		}
		braced.Links = append(braced.Links, link)
	}
	return &braced
}

// reached returns the factor or, without one, how far the search went.
func reached(r *BuckleResult) float64 {
	if len(r.Modes) == 0 {
		return r.Proven()
	}
	return r.Factor()
}

// typicalStiffness is where the search starts: P/L of the segment that drives the
// braced mode or, without one, the largest load over the frame's size.
func (e *engine) typicalStiffness(at Restraint, braced *BuckleResult) float64 {
	force, length, share := 0.0, e.Size, 0.0
	for _, s := range braced.Segments {
		if s.Share > share {
			force, length, share = -s.AxialForce, s.Length, s.Share
		}
	}
	for i := 0; share == 0 && i < len(e.Model.Loads); i++ {
		load := &e.Model.Loads[i]
		force = max(force, math.Hypot(load.FX, load.FY), (math.Hypot(load.WX, load.WY)+math.Abs(load.WN))*e.Size)
	}
	if force == 0 {
		force = 1
	}
	if at.Direction == RZ {
		return force * length
	}
	return force / length
}
