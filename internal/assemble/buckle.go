package assemble

import (
	"context"
	"errors"
	"math"

	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/internal/eigen"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/spelling"
)

// Stability is a buckling problem: the compression is Constant + λ·Scaled.
type Stability struct {
	Constant, Scaled Compression
	// ConstantRoundOff and ScaledRoundOff are as in [Solution].
	ConstantRoundOff, ScaledRoundOff []float64
	Inelastic                        bool
}

// Doubt returns the relative error that round-off in the axial forces gives a
// factor, given the segments' shares of its mode's destabilising work.
func (b *Stability) Doubt(l *layout.Layout, λ float64, shares []float64) (float64, error) {
	var wrong, scaled float64
	for i, share := range shares {
		peak, x := b.At(i, λ).Peak(0, l.Segments[i].Length)
		if share == 0 || peak <= 0 {
			continue
		}
		wrong, scaled = wrong+share/peak*λ*b.ScaledRoundOff[i], scaled+share/peak*λ*math.Abs(b.Scaled[i].At(x))
		if b.Constant != nil {
			wrong += share / peak * b.ConstantRoundOff[i]
		}
	}
	switch {
	case scaled == 0:
		return 0, nil
	case wrong > scaled/100:
		return 0, errIllConditioned()
	}
	return wrong / scaled, nil
}

// At returns a segment's compression at a load factor.
func (b *Stability) At(segment int, λ float64) element.Curve {
	return b.Constant.Of(int32(segment)).Plus(λ, b.Scaled[segment])
}

// Mode is a root and the means to draw it.
type Mode struct {
	eigen.Root
	state state
	mesh  *mesh
}

const (
	// LimitGap is how far below a [Limit] the search stops, relatively.
	LimitGap = 1e-7
	// farthest is the multiple of a frame's own scale of load beyond which bars
	// and rigid segments, which have few roots or none, are taken not to buckle.
	farthest = 1e9
	// The expansion's error in a root is far below these; τ's kink costs it a digit.
	variedSlack, inelasticSlack = 5e-9, 4e-8
)

// Buckle returns the lowest modes. If they are fewer than wanted, the limit is
// what ended the search.
func (s *Structure) Buckle(ctx context.Context, problem Stability, wanted int) ([]Mode, Limit, error) {
	p := &pencil{state: state{Structure: s, constant: problem.Constant, scaled: problem.Scaled, inelastic: problem.Inelastic}, reach: -1}
	p.limit = p.state.limit()
	if err := p.start(ctx); err != nil {
		return nil, p.limit, err
	}
	survey := p.survey()
	if math.IsInf(survey.scale, 1) {
		return nil, p.limit, nil
	}
	options := eigen.Options{
		Modes: wanted, Scale: min(survey.scale, p.limit.Factor) / 8, Limit: p.limit.Factor * (1 - LimitGap),
		// Only the simplified theory lets a tension win a mode back as the load grows.
		Scan: s.Model.Analysis.Shear == element.SimplifiedEuler && survey.relieved,
	}
	if !survey.bows {
		options.Limit = min(options.Limit, farthest*survey.scale)
	}
	if s.Model.Analysis.Shear == element.SimplifiedEuler {
		options.Limit = min(options.Limit, 1e6*farthest*survey.scale)
	}
	if survey.varies {
		if options.Slack = variedSlack; problem.Inelastic {
			options.Slack = inelasticSlack
		}
	}
	// The search numbers its generations from the mesh that it starts on.
	p.meshes = p.meshes[len(p.meshes)-1:]
	roots, err := eigen.Lowest(ctx, p, options)
	if errors.Is(err, eigen.ErrBlurred) {
		err = errIllConditioned()
	}
	if err == nil && len(roots) > 0 {
		err = p.checkShearStrain(roots[len(roots)-1].Value)
	}
	modes := make([]Mode, len(roots))
	for i, root := range roots {
		modes[i] = Mode{root, p.at(root.Value), p.meshes[root.Generation]}
	}
	return modes, p.limit, err
}

// start factorises K(0), and refuses constant loads that leave nothing to scale.
func (p *pencil) start(ctx context.Context) error {
	if p.constant == nil {
		p.use(p.base)
		p.current = p.ldl
		return p.factorizeElastic(ctx)
	}
	if p.limit.Factor == 0 {
		return refuse(Unstable, "the constant loads alone %s", p.beyond(p.limit))
	}
	p.use(p.base)
	reached, err := p.Reach(ctx, 0, 0)
	count := 1
	if err == nil && reached != eigen.Crowded {
		count, err = p.Factorize(ctx, 0)
	}
	if errors.Is(err, eigen.ErrBlurred) || err == nil && count > 0 {
		return refuse(Unstable, "the frame buckles under its constant loads alone; reduce them, or take those cases out of analysis.constant to see by how much")
	}
	return err
}

// beyond completes a sentence about loads that pass a limit.
func (s *Structure) beyond(limit Limit) string {
	member := spelling.Quote(s.MemberName(limit.Segment))
	switch limit.Kind {
	case ShearLimit:
		return "buckle member " + member + " in shear: its compression reaches GAs"
	case SquashLimit:
		return "squash member " + member + ": its compression reaches A·fy"
	}
	return "stretch member " + member + " with more than GAs, where the " + s.Model.Analysis.Shear.String() + " theory ends; use shear = \"engesser\""
}
