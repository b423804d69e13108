package figure

import (
	"math"
	"slices"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// drawing is one panel of a scene, being drawn.
type drawing struct {
	*scene
	picture *canvas.Picture
	// taken holds the directions in which symbols leave a node.
	taken map[int32][]canvas.Point
	// labels wait until every line is drawn, and are then placed in order.
	labels []label
	// behind is drawn under the picture, whenever it is added to.
	behind *canvas.Picture
}

type label struct {
	// text is placed if it has room, and otherwise brief, which may be "".
	text, brief string
	font        canvas.Font
	spots       []canvas.Spot
}

func (s *scene) newDrawing() *drawing {
	return &drawing{scene: s, picture: new(canvas.Picture), behind: new(canvas.Picture), taken: map[int32][]canvas.Point{}}
}

func (d *drawing) label(text string, font canvas.Font, spots ...canvas.Spot) {
	d.labels = append(d.labels, label{text: text, font: font, spots: spots})
}

// finish returns the whole picture, with the labels that have room.
func (d *drawing) finish() *canvas.Picture {
	d.placeLabels(d.behind)
	d.behind.Paste(d.picture, canvas.Point{})
	return d.behind
}

func (d *drawing) placeLabels(background *canvas.Picture) {
	if len(d.labels) == 0 {
		return
	}
	labeller := canvas.NewLabeller(d.picture, d.box.Grow(200))
	labeller.Avoid(background)
	for _, l := range d.labels {
		if !labeller.Place(l.text, l.font, l.spots...) && l.brief != "" {
			labeller.Place(l.brief, l.font, l.spots...)
		}
	}
}

// clearance returns the angle between a direction and the nearest member or symbol at a node.
func (d *drawing) clearance(node int32, direction canvas.Point) float64 {
	nearest := -1.0
	for _, segment := range d.meeting[node] {
		along, _ := d.leaving(node, segment)
		nearest = max(nearest, along.Dot(direction))
	}
	for _, other := range d.taken[node] {
		nearest = max(nearest, other.Dot(direction))
	}
	return math.Acos(min(nearest, 1))
}

// claim gives a symbol the first of some directions that is clear by an angle,
// or else the clearest.
func (d *drawing) claim(node int32, angle float64, directions ...canvas.Point) canvas.Point {
	best := slices.MaxFunc(directions, func(a, b canvas.Point) int {
		return int(100 * (min(d.clearance(node, a), angle) - min(d.clearance(node, b), angle)))
	})
	d.taken[node] = append(d.taken[node], best)
	return best
}

// bothWays returns the two directions of an axis: down before up, and outwards before inwards.
func (d *drawing) bothWays(node int32, axis canvas.Point) []canvas.Point {
	preferred := canvas.Down()
	if math.Abs(axis.Y) < 0.1 {
		preferred = d.outwards(d.nodes[node])
	}
	if axis.Dot(preferred) < 0 {
		axis = axis.Times(-1)
	}
	return []canvas.Point{axis, axis.Times(-1)}
}
