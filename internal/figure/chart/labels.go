package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/framestab/framestab/internal/figure/canvas"
)

func (p *plot) label() {
	labeller := canvas.NewLabeller(p.picture, canvas.Box{Min: canvas.Point{Y: -p.Height}, Max: canvas.Point{X: p.Width}})
	for _, rule := range p.Rules {
		from, to, ok := p.ends(rule)
		if !ok {
			continue
		}
		var spots []canvas.Spot
		side := from.To(to).Unit().Normal()
		for _, t := range [...]float64{0.08, 0.16, 0.25, 0.35, 0.5, 0.65, 0.8} {
			at := from.Towards(to, t)
			spots = append(spots, canvas.Spot{At: at, Side: side}, canvas.Spot{At: at, Side: side.Times(-1)})
		}
		if rule.Vertical {
			// Curves rise, so the room is to the right.
			spots = append([]canvas.Spot{spots[1]}, spots...)
		}
		labeller.Place(rule.Label, canvas.Font{Size: textSize, Color: rule.Color}, spots...)
	}
	// Marks follow a rising curve, so from the right their labels step down and no leaders cross.
	marks := slices.SortedFunc(slices.Values(p.Marks), func(a, b Mark) int { return cmp.Compare(b.X, a.X) })
	lowest := math.Inf(-1)
	for _, mark := range marks {
		if mark.Label != "" {
			lowest = p.labelMark(labeller, mark, lowest)
		}
	}
}

// labelMark writes a label close to its mark or else, on a leader, below a level.
// It returns the level that the next leader must pass.
func (p *plot) labelMark(labeller *canvas.Labeller, mark Mark, level float64) float64 {
	font, at := canvas.Font{Size: textSize, Color: mark.Color}, p.at(mark.Datum)
	for _, side := range []canvas.Point{canvas.Polar(-math.Pi / 4), canvas.Right()} {
		if labeller.PlaceAt(mark.Label, font, canvas.Spot{At: at, Side: side}, 6) {
			return max(level, at.Y+22)
		}
	}
	for y := max(level, at.Y+12); y < 0; y += 3 {
		for x := at.X + 5; x < at.X+90; x += 2 {
			if end := (canvas.Point{X: x, Y: y}); labeller.PlaceAt(mark.Label, font, canvas.Spot{At: end, Side: canvas.Right()}, 3) {
				p.picture.Line(canvas.Pen{Stroke: mark.Color, Width: 0.5}, at.Plus(3.5, canvas.Down()), canvas.Point{X: at.X, Y: y}, end)
				labeller.Avoid(p.picture)
				return y + 1.4*textSize
			}
		}
	}
	labeller.Place(mark.Label, font, canvas.Around(at, canvas.Up())...)
	return level
}

func (p *plot) legend() *canvas.Picture {
	var entries []*canvas.Picture
	font := canvas.Font{Size: textSize, Color: ink}
	for _, curve := range p.Curves {
		if curve.Name != "" {
			sample := new(canvas.Picture)
			sample.Line(curve.Pen, canvas.Point{}, canvas.Point{X: 22})
			entries = append(entries, canvas.Captioned(sample, font.Shorten(curve.Name, p.Width-30), font))
		}
	}
	return canvas.Flow(p.Width, 14, entries...)
}
