package analysis

import (
	"cmp"
	"slices"

	"github.com/framestab/framestab/internal/assemble"
	"github.com/framestab/framestab/internal/layout"
	"github.com/framestab/framestab/internal/parallel"
	"gonum.org/v1/gonum/floats"
)

// straightness is the angle within which segments count as one straight line.
// It allows for coordinates rounded to a few digits.
const straightness = 1e-3

// destabilisingWork returns each segment's in a mode.
func destabilisingWork(field *assemble.Field) []float64 {
	work := make([]float64, len(field.Layout().Segments))
	parallel.Blocks(len(work), func(from, to int) {
		for i := from; i < to; i++ {
			work[i] = field.Work(i)
		}
	})
	return work
}

func toShares(work []float64) {
	if total := floats.Sum(work); total > 0 {
		floats.Scale(1/total, work)
	}
}

// memberShares sums the segments' shares by member.
func (e *engine) memberShares(ofSegments []float64) []float64 {
	shares := make([]float64, len(e.Model.Members))
	for i, share := range ofSegments {
		shares[e.Segments[i].Member] += share
	}
	return shares
}

func (e *engine) drivers(shares []float64) []Driver {
	const most = 100
	var top []int
	// Shares that differ by round-off keep the model's order.
	trim := func() {
		slices.SortStableFunc(top, func(a, b int) int { return cmp.Compare(int(shares[b]*1e8+0.3), int(shares[a]*1e8+0.3)) })
		top = top[:min(len(top), most)]
	}
	least := slices.Max(shares) / 100
	for i, share := range shares {
		if share > least {
			if top = append(top, i); len(top) == 2*most {
				trim()
				least = shares[top[most-1]]
			}
		}
	}
	trim()
	drivers := make([]Driver, len(top))
	for i, member := range top {
		drivers[i] = Driver{e.Model.Members[member].Name, shares[member]}
	}
	return drivers
}

// classify compares the work with what the members would do if they stayed
// straight between their joints. A joint is where a member ends, turns, or meets
// another; a spring or a pin along it makes none, and nor does a splice in line.
func classify(field *assemble.Field, work []float64) ModeKind {
	l := field.Layout()
	meeting := make([]int32, len(l.Model.Nodes))
	for i := range l.Segments {
		meeting[l.Segments[i].From]++
		meeting[l.Segments[i].To]++
	}
	leaning := func(from, to int32) float64 {
		length, cos, sin := l.Line(from, to)
		a, b := field.Node(int(from)), field.Node(int(to))
		chord := ((b[1]-a[1])*cos - (b[0]-a[0])*sin) / length
		return chord * chord
	}
	var byMember, byRun float64
	for first, last := 0, 0; first < len(l.Segments); first = last {
		head := &l.Segments[first]
		for last++; last < len(l.Segments); last++ {
			if g := &l.Segments[last]; g.Member != head.Member || meeting[g.From] > 2 || !layout.InLine(head, g, straightness) {
				break
			}
		}
		for i := first; i < last; i++ {
			if work[i] > 0 {
				length := l.Segments[i].Length
				force := length * max(field.Compression(i).Mean(0, length), 0)
				byMember += force * leaning(head.From, l.Segments[last-1].To)
				byRun += force * leaning(field.RunEnds(i))
			}
		}
	}
	if min(byMember, byRun) > floats.Sum(work)/2 {
		return SwayMode
	}
	return LocalMode
}
