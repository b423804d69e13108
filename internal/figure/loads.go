package figure

import (
	"math"
	"strings"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// drawLoads draws one case, and returns in words what its arrows and labels cannot show.
func (d *drawing) drawLoads(sum loadSum) string {
	var forces, moments, spans extent
	length := min(max(0.55*d.spacing, 8), 28)
	crowd := newThinning(len(sum.forces), 1.15*length)
	for _, load := range sum.forces {
		forces.add(load.fx)
		forces.add(load.fy)
		moments.add(load.mz)
		if (load.fx != 0 || load.fy != 0 || load.mz != 0) && crowd.admits(d.nodes[load.node]) {
			d.drawNodalLoad(load, length)
		}
	}
	spanCrowd := newThinning(len(sum.spans), denseSpacing)
	stacked := map[int]float64{}
	for _, load := range sum.spans {
		spans.add(load.intensity)
		if load.intensity != 0 && (stacked[load.member] > 0 || spanCrowd.admits(d.at(int(d.First[load.member]), 0.5))) {
			stacked[load.member] = d.drawSpanLoad(load, stacked[load.member])
		}
	}
	if crowd.skipped || spanCrowd.skipped {
		d.note("Loads lie too close together for all to be drawn.")
	}
	var summary []string
	// Of more than a few labels, some may find no room.
	if !d.roomy() || len(sum.forces)+len(sum.spans) > 8 {
		summary = forces.describe(summary, "forces of ", d.units.Force)
		summary = moments.describe(summary, "moments of ", d.units.Moment)
		summary = spans.describe(summary, "distributed loads of ", d.units.PerLength)
	}
	if sum.selfWeight != 0 {
		summary = append(summary, sum.describeWeight())
	}
	return strings.Join(summary, "; ")
}

func (sum loadSum) describeWeight() string {
	switch sum.selfWeight {
	case 0:
		return ""
	case 1:
		return "self-weight"
	}
	return Quantity(sum.selfWeight, "× self-weight")
}

// extent is the range of the magnitudes that are not 0.
type extent struct{ least, most float64 }

func (e *extent) add(value float64) {
	if value = math.Abs(value); value > 0 && (e.most == 0 || value < e.least) {
		e.least = value
	}
	e.most = max(e.most, value)
}

func (e extent) describe(list []string, what, unit string) []string {
	switch {
	case e.most == 0:
		return list
	case e.least < e.most:
		what += Quantity(e.least, "") + " to "
	}
	return append(list, what+Quantity(e.most, unit))
}

func (d *drawing) labelLoad(text string, spots ...canvas.Spot) {
	if d.roomy() {
		d.label(text, labelFont(loadRed), spots...)
	}
}

func (d *drawing) drawNodalLoad(load nodalLoad, length float64) {
	if load.fy != 0 {
		d.drawForce(load.nodalPlace, vector(0, load.fy), length)
	}
	if load.fx != 0 {
		d.drawForce(load.nodalPlace, vector(load.fx, 0), length)
	}
	if load.mz != 0 {
		d.drawMoment(load.node, load.mz)
	}
}

// drawForce pushes on the node where that side is free, pulls where the other
// is, and otherwise draws the arrow close beside the member.
func (d *drawing) drawForce(place nodalPlace, force canvas.Point, length float64) {
	at, ahead := d.nodes[place.node], force.Unit()
	behind, gap := ahead.Times(-1), d.weights.heaviest/2+1.5*d.symbolSize
	text := Quantity(force.Length(), d.units.Force)
	tip, labelled, side := at.Plus(gap, behind), length, behind
	const clear = math.Pi / 9
	switch {
	case place.eccentricity != 0:
		// The bracket is to scale only where that leaves room for the arrow.
		reach := min(max(math.Abs(place.eccentricity)*d.scale, 11*d.symbolSize), 60)
		end := at.Plus(math.Copysign(reach, place.eccentricity), canvas.Right())
		d.picture.Line(thinPen(loadRed), at, end)
		tip, text = end, text+", e = "+Quantity(math.Abs(place.eccentricity), d.units.Length)
		side = at.To(end).Unit()
	case d.clearance(place.node, behind) > clear:
		d.claim(place.node, clear, behind)
	case d.clearance(place.node, ahead) > clear && d.roomy():
		tip, labelled, side = at.Plus(gap+length, d.claim(place.node, clear, ahead)), 0, ahead
	default:
		// In a crowd, arrows that all keep to one side look tidier.
		if side = ahead.Normal(); d.roomy() {
			side = d.claim(place.node, math.Pi/4, d.bothWays(place.node, side)...)
		}
		tip = tip.Plus(gap+2*d.symbolSize, side)
	}
	s := stencil{picture: d.picture, origin: tip, along: behind, size: d.symbolSize, color: loadRed}
	s.arrow(length/s.size, 7)
	if side.Dot(ahead) == 0 {
		labelled *= 0.7
	}
	d.labelLoad(text, canvas.Around(tip.Plus(labelled, behind), side)...)
}

func (d *drawing) drawMoment(node int32, moment float64) {
	const sweep, pieces = 1.35 * math.Pi, 28
	centre, radius, sense := d.nodes[node], 12*d.symbolSize, math.Copysign(1, moment)
	middle := d.claim(node, math.Pi, canvas.Up(), canvas.Polar(math.Pi/4), canvas.Polar(3*math.Pi/4), canvas.Left(), canvas.Right(), canvas.Down())
	arc := make([]canvas.Point, pieces+1)
	for i := range arc {
		arc[i] = centre.Plus(radius, canvas.Polar(middle.Angle()+sense*sweep*(float64(i)/pieces-0.5)))
	}
	d.picture.Line(canvas.Pen{Stroke: loadRed, Width: 1.1 * d.symbolSize}, arc[:pieces-1]...)
	stencil{picture: d.picture, origin: arc[pieces], along: arc[pieces].To(arc[pieces-3]).Unit(), size: d.symbolSize, color: loadRed}.arrowhead(6)
	var spots []canvas.Spot
	for _, spot := range canvas.Around(centre, middle) {
		spots = append(spots, canvas.Spot{At: centre.Plus(radius, spot.Side), Side: spot.Side})
	}
	d.labelLoad(Quantity(math.Abs(moment), d.units.Moment), spots...)
}
