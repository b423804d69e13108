package figure

import (
	"math"
	"slices"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
	"github.com/framestab/framestab/internal/layout"
)

// scene is a frame fitted to one panel of a grid. All the panels of a figure share it.
type scene struct {
	*layout.Layout
	units Units
	// columns is the number of panels side by side.
	columns int
	// scale is the points for a unit of length.
	scale float64
	// nodes holds each node's place, and box lies around them.
	nodes []canvas.Point
	box   canvas.Box
	// spacing is the length of a typical member, in points.
	spacing float64
	// symbolSize is 1 where there is room, and shrinks with the spacing.
	symbolSize float64
	// meeting lists the segments that end at each node.
	meeting [][]int32
	// rotationRestrained marks the nodes whose rotation a support or a link resists.
	rotationRestrained map[int32]bool
	weights            lineWeights
	runs               []run

	key   key
	notes []string
}

const (
	// roomySpacing is the least at which members and nodes are labelled, and
	// denseSpacing the least at which joints are drawn.
	roomySpacing, denseSpacing = 26, 7
	// mostLabelled bounds the nodes of a frame that has every entry labelled.
	mostLabelled = 80
)

// newScene fits a frame to a grid of panels. A simple frame may shrink a good
// deal, to keep the sheet from being a long strip.
func newScene(m *frame.Model, panels int) *scene { return newSceneOf(m, panels, len(m.Members) <= 8) }

func newSceneOf(m *frame.Model, panels int, mayShrink bool) *scene {
	s := &scene{Layout: layout.New(m), units: UnitsOf(m), meeting: make([][]int32, len(m.Nodes))}
	for i, g := range s.Segments {
		s.meeting[g.From], s.meeting[g.To] = append(s.meeting[g.From], int32(i)), append(s.meeting[g.To], int32(i))
	}
	s.rotationRestrained = map[int32]bool{}
	for i, node := range s.Supported {
		s.rotationRestrained[node] = m.Supports[i].RZ > 0
	}
	shown := make([]bool, len(m.Nodes))
	for node := range shown {
		shown[node] = len(s.meeting[node]) > 0
	}
	for i, ends := range s.Linked {
		for _, node := range ends {
			shown[node], s.rotationRestrained[node] = true, s.rotationRestrained[node] || m.Links[i].RZ > 0
		}
	}
	s.fit(panels, mayShrink, shown)
	s.measureSpacing()
	s.weights = s.newLineWeights()
	s.runs = s.findRuns(s.drawnAlike)
	return s
}

// fit chooses the widest grid in which the frame comes out nearly as large as
// in any, and places the nodes.
func (s *scene) fit(panels int, mayShrink bool, shown []bool) {
	extent := canvas.NoBox()
	for i, node := range s.Model.Nodes {
		if shown[i] {
			extent = extent.With(canvas.Point{X: node.X, Y: -node.Y})
		}
	}
	// A frame of few members needs less of the page than a tall building does.
	tallest := min(240+2*float64(len(s.Model.Members)), 600)
	best := 0.0
	for columns := 1; columns <= min(panels, 6); columns++ {
		rows := math.Ceil(float64(panels) / float64(columns))
		if int(rows)*(columns-1) >= panels {
			continue
		}
		width := sheetWidth/float64(columns) - min(90, 140/float64(columns)+10)
		height := max(min(660/rows-60, tallest), 50)
		tolerance := 0.72
		if columns == 2 && mayShrink {
			tolerance = 0.38
		}
		if scale := min(width/extent.Width(), height/extent.Height()); scale >= tolerance*best {
			s.scale, s.columns, best = scale, columns, max(best, scale)
		}
	}
	s.box = canvas.Box{Max: extent.Min.To(extent.Max).Times(s.scale)}
	s.nodes = make([]canvas.Point, len(s.Model.Nodes))
	for i, node := range s.Model.Nodes {
		s.nodes[i] = extent.Min.To(canvas.Point{X: node.X, Y: -node.Y}).Times(s.scale)
		if !shown[i] {
			// No picture accepts this place, so a stray node cannot stretch the sheet.
			s.nodes[i].X = math.NaN()
		}
	}
}

func (s *scene) measureSpacing() {
	lengths := make([]float64, len(s.Model.Members))
	for _, g := range s.Segments {
		lengths[g.Member] += g.Length * s.scale
	}
	slices.Sort(lengths)
	// Where members run on through many junctions, the room for each of those says more.
	junctions := 0
	for node := range s.nodes {
		if !s.passesThrough(int32(node)) {
			junctions++
		}
	}
	room := max(s.box.Width(), 60) * max(s.box.Height(), 60) / float64(junctions)
	s.spacing = min(lengths[len(lengths)/2], 2*math.Sqrt(room))
	s.symbolSize = min(max(s.spacing/45, 0.4), 1)
}

func (s *scene) roomy() bool { return s.spacing >= roomySpacing && len(s.nodes) <= mostLabelled }

func (s *scene) dense() bool { return s.spacing < denseSpacing }

// ends returns the places of a segment's two nodes.
func (s *scene) ends(segment int) (from, to canvas.Point) {
	return s.nodes[s.Segments[segment].From], s.nodes[s.Segments[segment].To]
}

// along returns a segment's direction on the sheet.
func (s *scene) along(segment int) canvas.Point {
	return vector(s.Segments[segment].Cos, s.Segments[segment].Sin)
}

// leaving returns the direction in which a segment leaves one of its nodes, and
// the fraction of the segment at which that node is.
func (s *scene) leaving(node, segment int32) (direction canvas.Point, t float64) {
	if s.Segments[segment].To == node {
		return s.along(int(segment)).Times(-1), 1
	}
	return s.along(int(segment)), 0
}

// passesThrough reports whether a node lies between two segments in a line, and has no other.
func (s *scene) passesThrough(node int32) bool {
	meeting := s.meeting[node]
	return len(meeting) == 2 && math.Abs(s.along(int(meeting[0])).Dot(s.along(int(meeting[1])))) > 0.9999
}

// at returns the place a fraction of the way along a segment.
func (s *scene) at(segment int, t float64) canvas.Point {
	from, to := s.ends(segment)
	return from.Towards(to, t)
}

// locate returns the segment, and the fraction of it, at a distance along a member.
func (s *scene) locate(member int, distance float64) (segment int, t float64) {
	segment = int(s.First[member])
	for segment+1 < int(s.First[member+1]) && distance > s.Segments[segment].Length {
		distance -= s.Segments[segment].Length
		segment++
	}
	return segment, min(max(distance/s.Segments[segment].Length, 0), 1)
}

// outwards returns the direction from the frame's middle to a place, and left for the middle itself.
func (s *scene) outwards(at canvas.Point) canvas.Point {
	return s.box.Centre().To(at).Plus(0.01, canvas.Point{X: -1, Y: -0.5}).Unit()
}

// vector turns a vector of the model, whose y runs up, into one of the sheet.
func vector(x, y float64) canvas.Point { return canvas.Point{X: x, Y: -y} }

func (s *scene) note(text string) {
	if !slices.Contains(s.notes, text) {
		s.notes = append(s.notes, text)
	}
}

func (s *scene) figure(subject string, panels ...panel) Figure {
	return Figure{Subject: subject, Drawing: s.arrange(panels), Notes: s.notes}
}
