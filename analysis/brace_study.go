package analysis

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/numeric"
)

// braceStudy finds one combination's factor as a function of the springs' stiffness.
// Where they change the axial forces, that function need not rise throughout.
type braceStudy struct {
	ctx         context.Context
	model       *frame.Model
	at          []Restraint
	combination frame.Combination
	typical     float64
	// samples holds every factor found, by rising stiffness.
	samples []BracePoint
}

const (
	// The stiffnesses that come within these two shares of the braced factor are
	// all but equal if a finite one reaches it, and a hundredfold apart if none does.
	nearly, veryNearly = 1e-7, 1e-9
	// The search steps by a factor of stride, within span of the typical stiffness.
	stride, span = 4, 1e13
)

func (s *braceStudy) run(braced, target float64) (r BraceResult, err error) {
	r = BraceResult{Combination: s.combination.Name, Braced: braced, Target: cmp.Or(target, braced)}
	if r.Unbraced, err = s.factor(0); err != nil {
		return r, err
	}
	if r.Target == braced || math.Abs(r.Target/braced-1) < veryNearly {
		r.Stiffness, err = s.full(braced)
	} else {
		r.Stiffness, err = s.least(r.Target, 1e-10)
	}
	if err != nil {
		return r, err
	}
	r.Attainable, r.DesignStiffness = !math.IsInf(r.Stiffness, 1), designMultiple*r.Stiffness
	r.Reason = reason(&r)
	reach := 0.0
	for _, fraction := range []float64{0.9, 0.95, 0.99} {
		if math.IsInf(braced, 1) {
			break
		}
		if reach, err = s.least(fraction*braced, 1e-10); err != nil {
			return r, err
		}
		r.Levels = append(r.Levels, BraceLevel{fraction, BracePoint{reach, fraction * braced}})
	}
	r.Curve, err = s.curve(r.Stiffness, reach)
	return r, err
}

func reason(r *BraceResult) string {
	switch {
	case r.Attainable && r.Stiffness == 0 && r.Unbraced == 0:
		return "the frame needs the springs to stand, but any stiffness above zero will do"
	case r.Attainable:
		return ""
	case math.IsInf(r.Target, 1):
		return "with those directions held the frame does not buckle, and with springs it always does, at a factor that grows with their stiffness; give a target"
	case r.Target > r.Braced*(1+veryNearly):
		return fmt.Sprintf("even with those directions held the frame buckles at %.7g, below the target; brace it elsewhere, or stiffen its members", r.Braced)
	}
	return "the braced mode pushes on the braces, so a spring always gives a little; the factor approaches the braced one as 1/stiffness and never reaches it"
}

// factor is 0 for a frame that cannot stand with springs that soft.
func (s *braceStudy) factor(stiffness float64) (float64, error) {
	i, known := slices.BinarySearchFunc(s.samples, stiffness, func(p BracePoint, stiffness float64) int { return cmp.Compare(p.Stiffness, stiffness) })
	if known {
		return s.samples[i].Factor, nil
	}
	var result BuckleResult
	e, err := newEngine(s.ctx, withSprings(s.model, s.at, stiffness), s.combination.Name, false)
	if err == nil {
		result, _, err = e.lowest(s.ctx, s.combination, false)
	}
	factor := reached(&result)
	if refusal, ok := errors.AsType[*StructureError](err); ok && (collapses(refusal) || refusal.Cause == IllConditioned && stiffness < s.typical/1e4) {
		factor, err = 0, nil
	}
	if err == nil {
		s.samples = slices.Insert(s.samples, i, BracePoint{stiffness, factor})
	}
	return factor, err
}

// collapses reports whether a refusal amounts to a factor of 0.
func collapses(refusal *StructureError) bool {
	return refusal.Cause == Mechanism || refusal.Cause == Unstable
}

// least returns the least stiffness that gives a target factor, or +Inf.
func (s *braceStudy) least(target, tolerance float64) (float64, error) {
	unbraced := s.samples[0].Factor
	if unbraced >= target {
		return 0, nil
	}
	// Go down until the springs do little, and then up until they do enough.
	stiffness := s.typical
	for ; ; stiffness /= stride {
		factor, err := s.factor(stiffness)
		if err != nil {
			return 0, err
		}
		if factor < unbraced+(target-unbraced)/4 {
			break
		}
		if stiffness < s.typical/span {
			if factor >= target {
				return 0, nil
			}
			break
		}
	}
	enough := func(p BracePoint) bool { return p.Factor >= target }
	for !slices.ContainsFunc(s.samples, func(p BracePoint) bool { return p.Stiffness <= stiffness && enough(p) }) {
		if stiffness *= stride; stiffness > s.typical*span {
			return math.Inf(1), nil
		}
		if _, err := s.factor(stiffness); err != nil {
			return 0, err
		}
	}
	i := slices.IndexFunc(s.samples, enough)
	excess := func(factor float64) float64 {
		if factor == target {
			return 0
		}
		return factor/target - 1
	}
	sample := func(p BracePoint) numeric.Sample { return numeric.Sample{X: p.Stiffness, F: excess(p.Factor)} }
	_, above, err := numeric.Crossing(func(stiffness float64) (float64, error) {
		factor, err := s.factor(stiffness)
		return excess(factor), err
	}, sample(s.samples[i-1]), sample(s.samples[i]), tolerance)
	if above.F == 0 && math.IsInf(target, 1) && above.X > s.typical*1e6 {
		// The factor has only passed the range in which bars are searched.
		return math.Inf(1), err
	}
	return above.X, err
}

// full returns the least stiffness that gives the braced factor, or +Inf.
func (s *braceStudy) full(braced float64) (float64, error) {
	if math.IsInf(braced, 1) {
		return s.least(braced, 1e-10)
	}
	both := func(tolerance float64) (near, nearer float64, err error) {
		if near, err = s.least(braced*(1-nearly), tolerance); err == nil {
			nearer, err = s.least(braced*(1-veryNearly), tolerance)
		}
		return near, nearer, err
	}
	near, nearer, err := both(1e-2)
	if err != nil || nearer == 0 || math.IsInf(nearer, 1) {
		return nearer, err
	}
	if nearer > 1.05*near {
		// Springs that draw load off the frame can carry it slowly past the braced factor.
		if beyond, err := s.factor(stride * nearer); err != nil || beyond < braced*(1+veryNearly) {
			return math.Inf(1), err
		}
	}
	near, nearer, err = both(1e-10)
	return nearer + (nearer-near)*veryNearly/(nearly-veryNearly), err
}

// curve samples the factor up to twice the least stiffness, or past the last level.
func (s *braceStudy) curve(least, lastLevel float64) ([]BracePoint, error) {
	const points = 32
	var stiffnesses []float64
	end := 1.25 * lastLevel
	if math.IsInf(end, 1) {
		end = 0
	}
	if least > 0 && !math.IsInf(least, 1) {
		stiffnesses, end = append(stiffnesses, least), max(end, 2*least)
	}
	end = cmp.Or(end, 4*s.typical)
	for i := range points + 1 {
		stiffnesses = append(stiffnesses, end*float64(i*i)/(points*points))
	}
	slices.Sort(stiffnesses)
	curve := make([]BracePoint, len(stiffnesses))
	for i, stiffness := range stiffnesses {
		factor, err := s.factor(stiffness)
		if err != nil {
			return nil, err
		}
		curve[i] = BracePoint{stiffness, factor}
	}
	return curve, nil
}
