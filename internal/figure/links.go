package figure

import (
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
)

// drawLinks draws each link between its nodes: as a spring if it has one along
// x or y, else as a broken line, and as a diamond where the nodes are too close for either.
func (d *drawing) drawLinks(p *canvas.Picture, look restraints) {
	crowd := newThinning(len(d.Linked), 5)
	for i, ends := range d.Linked {
		link, from, to := &d.Model.Links[i], d.nodes[ends[0]], d.nodes[ends[1]]
		middle, length := from.Towards(to, 0.5), from.To(to).Length()
		if link.X+link.Y+link.RZ == 0 || !crowd.admits(middle) {
			continue
		}
		s := stencil{picture: p, origin: from, along: from.To(to).Unit(), size: d.symbolSize, color: look.spring}
		if length > 0 {
			d.claim(ends[0], 0, s.along)
			d.claim(ends[1], 0, s.along.Times(-1))
		}
		spots := d.besideLine(from, to)
		switch broken := (canvas.Pen{Stroke: look.spring, Width: s.pen().Width, Dash: 6, Gap: 2}); {
		case length < 12*s.size:
			s.origin, s.along = middle, canvas.Right()
			s.diamond()
			spots = canvas.Around(middle, d.outwards(middle))
			d.key.explain("link at one place", func(sample *canvas.Picture) {
				stencil{picture: sample, along: canvas.Right(), size: 0.9, color: look.spring}.diamond()
			})
		case sprung(link.X) || sprung(link.Y):
			s.zigzag(length / s.size)
		default:
			p.Line(broken, from, to)
			d.key.explainLine("link", broken)
		}
		d.labelSpring(spots, look, d.describeLink(link))
	}
	if crowd.skipped {
		d.note("Links lie too close together for all to be drawn.")
	}
}

func (s stencil) diamond() {
	s.picture.Polygon(s.hollow(), s.at(-4.5, 0), s.at(0, 4.5), s.at(4.5, 0), s.at(0, -4.5))
}

func (d *drawing) describeLink(link *frame.Link) string {
	var tied, parts []string
	add := func(direction string, stiffness float64, unit string) {
		if held(stiffness) {
			tied = append(tied, direction)
		} else if stiffness > 0 {
			parts = append(parts, direction+" "+Quantity(stiffness, unit))
		}
	}
	add("x", link.X, d.units.PerLength)
	add("y", link.Y, d.units.PerLength)
	add("rz", link.RZ, d.units.PerRadian)
	if len(tied) > 0 {
		parts = append(parts, strings.Join(tied, ", ")+" tied")
	}
	return strings.Join(parts, "; ")
}
