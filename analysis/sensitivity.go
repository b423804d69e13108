package analysis

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/framestab/framestab/frame"
)

// SensitivityOptions holds the options of [Sensitivity].
type SensitivityOptions struct {
	// Combination names the one to run; "" means all.
	Combination string
	// Inelastic is as in [BuckleOptions].
	Inelastic bool
}

// SensitivityResult holds the derivatives of one combination's lowest factor.
type SensitivityResult struct {
	Combination string
	// Repeated says that the factor is a repeated root, where a change that parts
	// the modes has one derivative upwards and another downwards.
	Repeated bool
	// Effects has an entry for each parameter, largest relative effect first. It
	// is empty for a frame that does not buckle.
	Effects []Effect
}

// Effect is how the lowest factor moves with one parameter, those defined by it following.
type Effect struct {
	Parameter string
	Value     float64
	// Derivative is d factor / d parameter, and Relative is that times Value / factor.
	Derivative, Relative float64
	// Side is 0 for a derivative that holds both ways. It is +1 or −1 for one taken
	// only upwards or downwards: at a bound, such as a spring of 0, or at a kink.
	Side int
	// Kink says that the factor has a corner here. Derivative is then the upward one, and Downward the other.
	Kink     bool
	Downward float64
	// Reason, unless it is "", says why there is no derivative.
	Reason string
}

// Sensitivity returns the derivatives of the lowest factor with respect to the
// parameters that the model records, by finite differences.
func Sensitivity(ctx context.Context, build Builder, o SensitivityOptions) ([]SensitivityResult, error) {
	m, err := baseModel(build)
	if err != nil {
		return nil, err
	}
	e, err := buildEngine(ctx, build, nil, o.Combination, o.Inelastic)
	if err != nil {
		return nil, err
	}
	var results []SensitivityResult
	for _, c := range e.combinations {
		base, _, err := e.lowest(ctx, c, o.Inelastic)
		if err != nil {
			return nil, err
		}
		result := SensitivityResult{Combination: c.Name, Repeated: len(base.Modes) > 0 && base.Modes[0].Repeated}
		for i := 0; i < len(m.Parameters) && len(base.Modes) > 0; i++ {
			p := m.Parameters[i]
			result.Effects = append(result.Effects, differentiate(p, base.Factor(), func(value float64) float64 {
				moved, err := buildEngine(ctx, build, []frame.Parameter{{Name: p.Name, Value: value}}, c.Name, o.Inelastic)
				if err != nil {
					return math.NaN()
				}
				result, _, err := moved.lowest(ctx, moved.combinations[0], o.Inelastic)
				if err != nil || len(result.Modes) == 0 {
					return math.NaN()
				}
				return result.Factor()
			}))
		}
		slices.SortStableFunc(result.Effects, func(a, b Effect) int {
			return cmp.Compare(math.Round(math.Abs(b.Relative)*1e6), math.Round(math.Abs(a.Relative)*1e6))
		})
		results = append(results, result)
	}
	return results, ctx.Err()
}

// differentiate takes five-point differences of a factor that is NaN where there is none.
func differentiate(p frame.Parameter, base float64, factor func(value float64) float64) Effect {
	effect := Effect{Parameter: p.Name, Value: p.Value}
	if math.IsInf(p.Value, 0) {
		effect.Reason = "it is infinite"
		return effect
	}
	h, smooth := differenceStep(p.Value, func(h float64) float64 {
		if up := factor(p.Value + h); !math.IsNaN(up) {
			return math.Abs(up/base - 1)
		}
		return math.Abs(factor(p.Value-h)/base - 1)
	})
	rise := func(steps float64) float64 { return factor(p.Value+steps*h) - base }
	up1, up2, down1, down2 := rise(1), rise(2), rise(-1), rise(-2)
	upward, downward := (4*up1-up2)/(2*h), (down2-4*down1)/(2*h)
	noise := 1e-11 * base / h
	switch {
	case math.IsNaN(upward) && math.IsNaN(downward):
		effect.Reason = "the model has no factor on either side of this value"
	case !smooth:
		effect.Reason = "the factor jumps at this value"
	case math.IsNaN(downward):
		effect.Derivative, effect.Side = upward, 1
	case math.IsNaN(upward):
		effect.Derivative, effect.Side = downward, -1
	case math.Abs(upward-downward) > noise+1e-3*(math.Abs(up2)+math.Abs(down2))/h:
		effect.Derivative, effect.Side, effect.Kink, effect.Downward = upward, 1, true, downward
	default:
		effect.Derivative = (8*(up1-down1) - (up2 - down2)) / (12 * h)
	}
	for _, derivative := range []*float64{&effect.Derivative, &effect.Downward} {
		if math.Abs(*derivative) < noise/100 {
			*derivative = 0
		}
	}
	effect.Relative = effect.Derivative*p.Value/base + 0
	return effect
}

// differenceStep returns a step that changes the factor well above round-off and
// well below its curvature. A value of 0 has no scale but what that change gives.
func differenceStep(value float64, change func(h float64) float64) (h float64, smooth bool) {
	h, least, most := 1e-6, 1e-30, 1e15
	if size := math.Abs(value); size > 0 {
		h, least, most = 1e-4*size, 1e-10*size, 1e-2*size
	}
	for {
		switch relative := change(h); {
		case !(relative <= 5e-4) && h > 10*least:
			h, most = h/10, h/10
		case relative < 5e-6 && 10*h <= most:
			h *= 10
		default:
			return h, !(relative > 5e-4)
		}
	}
}
