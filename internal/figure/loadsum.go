package figure

import (
	"github.com/framestab/framestab/internal/names"
)

// loadSum holds the loads of one case, added up where they act alike, in the model's order.
type loadSum struct {
	forces     []nodalLoad
	spans      []spanLoad
	selfWeight float64
}

type nodalLoad struct {
	nodalPlace
	fx, fy, mz float64
}

type nodalPlace struct {
	node         int32
	eccentricity float64
}

type spanLoad struct {
	spanPlace
	intensity float64
}

type spanPlace struct {
	member    int
	axis      spanAxis
	projected bool
}

type spanAxis int

const (
	globalY spanAxis = iota
	globalX
	normal
)

func (s *scene) sumLoads(loadCase string, members names.Index) loadSum {
	var sum loadSum
	forces, spans := map[nodalPlace]int{}, map[spanPlace]int{}
	force := func(place nodalPlace) *nodalLoad {
		if _, found := forces[place]; !found {
			forces[place], sum.forces = len(sum.forces), append(sum.forces, nodalLoad{nodalPlace: place})
		}
		return &sum.forces[forces[place]]
	}
	spread := func(place spanPlace, intensity float64) {
		if intensity == 0 {
			return
		}
		if _, found := spans[place]; !found {
			spans[place], sum.spans = len(sum.spans), append(sum.spans, spanLoad{spanPlace: place})
		}
		sum.spans[spans[place]].intensity += intensity
	}
	for _, load := range s.Model.Loads {
		if load.CaseName() != loadCase {
			continue
		}
		sum.selfWeight += load.SelfWeight
		for _, name := range load.Nodes {
			node := int32(s.Nodes.Find(name))
			force(nodalPlace{node, load.EX}).fy += load.FY
			centric := force(nodalPlace{node: node})
			centric.fx, centric.mz = centric.fx+load.FX, centric.mz+load.MZ
		}
		for _, name := range load.Members {
			member := members.Find(name)
			spread(spanPlace{member, globalY, load.Projected}, load.WY)
			spread(spanPlace{member, globalX, load.Projected}, load.WX)
			spread(spanPlace{member, normal, false}, load.WN)
		}
	}
	return sum
}
