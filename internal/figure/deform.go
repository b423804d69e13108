package figure

import (
	"math"

	"github.com/framestab/framestab/internal/figure/canvas"
)

// movement gives the displacement a fraction of the way along a segment, in the model's axes.
type movement func(segment int, t float64) (x, y float64)

// deformation is a movement, magnified for the sheet.
type deformation struct {
	movement
	sampled offsets
	// magnification is the points for a unit of the movement.
	magnification float64
}

// mostReach bounds the drawn displacement, in points.
const mostReach = 36

// deform magnifies a movement as far as it stays legible: to a tenth of the
// frame's size, but with no member turned much more than 25°, so that in a tall
// frame one storey does not run into the next.
func (s *scene) deform(m movement) deformation {
	d := deformation{movement: m, magnification: 1}
	d.sampled = s.sample(d.offset)
	var largest, steepest float64
	for segment, along := range d.sampled {
		step := s.Segments[segment].Length * s.scale / float64(len(along)-1)
		for i, offset := range along {
			largest = max(largest, offset.Length())
			if i > 0 {
				steepest = max(steepest, along[i-1].To(offset).Length()/step)
			}
		}
	}
	if largest > 0 {
		reach := min(0.1*max(s.box.Width(), s.box.Height()), mostReach)
		d.magnification = min(reach/largest, max(0.47/steepest, 7/largest))
	}
	return d
}

func (d *deformation) offset(segment int, t float64) canvas.Point {
	offset := vector(d.movement(segment, t)).Times(d.magnification)
	if length := offset.Length(); math.IsNaN(length) || math.IsInf(length, 0) {
		return canvas.Point{}
	}
	return offset
}

// drawBackground draws the frame as it stands unloaded, under a result.
func (d *drawing) drawBackground() {
	d.drawMembers(d.behind, nil, allIn(faint))
	d.drawRestraints(d.behind, asBackground())
}

func (d *drawing) drawDeformed(shape deformation, colorOf func(segment int) canvas.Color) {
	shape.sampled.magnify(shape.magnification)
	d.drawMembers(d.picture, shape.sampled, colorOf)
	d.drawJoints(shape.offset, asBackground())
}
