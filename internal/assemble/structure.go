// Package assemble turns a laid-out frame into matrices: it condenses stepped
// members, eliminates constraints exactly, solves for the axial forces, and
// presents K(λ) to the search for its roots.
package assemble

import (
	"context"
	"errors"
	"fmt"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/sparse"
)

// Structure is a frame that is no mechanism, with its elastic stiffness
// factorised. It is not safe for concurrent use.
type Structure struct {
	*layout.Layout
	// Warnings lists what makes the answer sensitive to the model's last digits.
	Warnings []frame.Problem
	Work     Work

	// chain lists the segments run by run, and inner marks the nodes within runs.
	chain   []int32
	inner   []bool
	runs    []run
	springs []spring
	freedoms
	// base has one cell for each run.
	base    *mesh
	elastic []stiffness
	// ldl holds the elastic stiffness if isElastic. spare, where there is more
	// than one loading to solve for, holds all others so that it can stay.
	ldl, spare *sparse.LDL
	isElastic  bool
}

// Work counts what an analysis has cost.
type Work struct {
	Unknowns, FactorEntries, Factorizations int
}

// Cause is why a structure is refused.
type Cause string

// The causes, spelt as package analysis exports them.
const (
	Mechanism      Cause = "mechanism"
	Unstable       Cause = "unstable"
	Indeterminate  Cause = "indeterminate"
	IllConditioned Cause = "ill-conditioned"
)

// Refusal is the error for a structure that has no trustworthy answer.
type Refusal struct {
	Cause   Cause
	Message string
}

func (r *Refusal) Error() string { return r.Message }

func refuse(cause Cause, format string, args ...any) error {
	return &Refusal{cause, fmt.Sprintf(format, args...)}
}

// New chooses a frame's unknowns and orders them.
func New(ctx context.Context, l *layout.Layout) (*Structure, error) {
	s := &Structure{Layout: l}
	s.findRuns()
	if err := s.restrain(ctx); err != nil {
		return nil, err
	}
	cells := make([]cell, len(s.runs))
	for i := range cells {
		cells[i] = s.wholeCell(int32(i))
	}
	var err error
	s.base, s.elastic, err = s.newMesh(ctx, cells)
	return s, err
}

// Prepare factorises the elastic stiffness, and refuses a mechanism. With reuse,
// a second factor's memory is spent to keep that one for many loadings.
func (s *Structure) Prepare(ctx context.Context, reuse bool) error {
	softest, err := s.softestMotion(ctx)
	if err == nil && softest < nearlySingular {
		err = s.checkStands(ctx)
	}
	// A large frame takes wider bounds rather than the fill of isolation, while it can.
	if err == nil && (softest < nearlySingular || softest < illConditioned && s.base.size() <= 300) {
		var isolated bool
		if isolated, err = s.isolateStiff(ctx); isolated {
			softest, err = s.softestMotion(ctx)
		}
	}
	if err != nil {
		return err
	}
	if softest < 0 || softest < nearlySingular && s.hidesSoftMotion() {
		return errIllConditioned()
	}
	if reuse {
		s.spare = sparse.NewLDL(s.base.plan)
	}
	return nil
}

func (s *Structure) factorizeElastic(ctx context.Context) error {
	if s.isElastic {
		return nil
	}
	_, err := s.factorize(ctx, s.ldl, s.base, s.elastic)
	s.isElastic = err == nil
	return err
}

// scratch returns a factor on the base mesh that may be overwritten.
func (s *Structure) scratch() *sparse.LDL {
	if s.spare != nil {
		return s.spare
	}
	s.isElastic = false
	return s.ldl
}

// factorize returns the Wittrick-Williams count of a mesh with these stiffnesses.
func (s *Structure) factorize(ctx context.Context, factor *sparse.LDL, m *mesh, k []stiffness) (count int, err error) {
	s.Work.Factorizations++
	if m.size() >= s.Work.Unknowns {
		s.Work.Unknowns, s.Work.FactorEntries = m.size(), m.plan.Entries()
	}
	if err := m.factorize(ctx, factor, k); err != nil {
		return 0, err
	}
	for i := range k {
		count += k[i].Count
	}
	return count + factor.Negative(), nil
}

func outOfRange(err error) error {
	if errors.Is(err, sparse.ErrNotFinite) {
		return refuse(IllConditioned, "a stiffness overflows; check the sizes of the sections, springs and loads, and their units")
	}
	return err
}
