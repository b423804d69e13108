package figure

import (
	"math"
	"strings"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// labelNames names the nodes and the members of a frame that has room for it.
func (d *drawing) labelNames() {
	if !d.roomy() {
		return
	}
	for node := range d.nodes {
		d.labelNode(node)
	}
	for member := range d.Model.Members {
		d.label(short(d.Model.Members[member].Name), labelFont(quiet), d.besideMember(member, nil)...)
	}
}

// labelNode gives nodes at one place one label, and keeps that of a node close
// to another on its own side.
func (d *drawing) labelNode(node int) {
	at := d.nodes[node]
	var names []string
	var away canvas.Point
	for other, place := range d.nodes {
		switch distance := place.To(at).Length(); {
		case distance < 0.5 && other < node:
			return
		case distance < 0.5:
			names = append(names, d.Model.Nodes[other].Name)
		case distance < 12:
			away = away.Plus(1, place.To(at).Unit())
		}
	}
	spots := canvas.Around(at, canvas.Point{X: math.Copysign(1, d.outwards(at).X), Y: -1})
	if away.Length() > 0.5 {
		spots = canvas.Around(at, away)[:3]
	}
	d.label(short(strings.Join(names, ", ")), canvas.Font{Size: 8.5, Bold: true, Color: ink}, spots...)
}

// beside returns spots on both sides of a line, from its middle to its ends, one side first.
func beside(at func(t float64) canvas.Point, first canvas.Point) []canvas.Spot {
	var spots []canvas.Spot
	for _, t := range [...]float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8} {
		side := at(t - 0.01).To(at(t + 0.01)).Unit().Normal()
		if side.Dot(first) < 0 {
			side = side.Times(-1)
		}
		spots = append(spots, canvas.Spot{At: at(t), Side: side}, canvas.Spot{At: at(t), Side: side.Times(-1)})
	}
	return spots
}

// besideMember returns spots along a member's longest segment, where an offset puts it, which may be nil.
func (d *drawing) besideMember(member int, offset func(segment int, t float64) canvas.Point) []canvas.Spot {
	longest := int(d.First[member])
	for segment := longest; segment < int(d.First[member+1]); segment++ {
		if d.Segments[segment].Length > d.Segments[longest].Length {
			longest = segment
		}
	}
	return d.besideSegment(longest, offset)
}

func (d *drawing) besideSegment(segment int, offset func(segment int, t float64) canvas.Point) []canvas.Spot {
	if offset == nil {
		return d.besideLine(d.ends(segment))
	}
	// The far side is the one that the undeformed frame leaves free.
	far := offset(segment, 0.5).Plus(0.5, d.outwards(d.at(segment, 0.5)))
	return beside(func(t float64) canvas.Point { return d.at(segment, t).Plus(1, offset(segment, t)) }, far)
}

func (d *drawing) besideLine(from, to canvas.Point) []canvas.Spot {
	return beside(func(t float64) canvas.Point { return from.Towards(to, t) }, d.outwards(from.Towards(to, 0.5)))
}
