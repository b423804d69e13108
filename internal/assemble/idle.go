package assemble

import (
	"math"

	"github.com/framestab/framestab/internal/spelling"
)

// groups is a union-find forest.
type groups []int32

func newGroups(n int) groups {
	g := make(groups, n)
	for i := range g {
		g[i] = int32(i)
	}
	return g
}

func (g groups) root(i int32) int32 {
	for g[i] != i {
		g[i] = g[g[i]]
		i = g[i]
	}
	return i
}

func (g groups) join(i, j int32) { g[g.root(j)] = g.root(i) }

// holdIdle holds the directions that no member or support has a part in, such as
// the rotation of a node where only pins meet. Those that links join are held as one.
func (s *Structure) holdIdle() {
	linked := newGroups(len(s.tierOf))
	for i, nodes := range s.Linked {
		for d, stiffness := range linkStiffness(&s.Model.Links[i]) {
			if stiffness > 0 {
				linked.join(3*nodes[0]+int32(d), 3*nodes[1]+int32(d))
			}
		}
	}
	busy := make([]bool, len(linked))
	attach := func(node int32, joint float64) {
		busy[linked.root(3*node)], busy[linked.root(3*node+1)] = true, true
		if joint > 0 {
			busy[linked.root(3*node+2)] = true
		}
	}
	for i := range s.Segments {
		g := &s.Segments[i]
		attach(g.From, g.Joints.Start)
		attach(g.To, g.Joints.End)
	}
	mark := func(terms []term) {
		for _, t := range terms {
			busy[linked.root(t.dof)] = true
		}
	}
	for _, c := range s.levels[supportTier].constraints {
		mark(c.terms)
	}
	for _, spring := range s.springs {
		mark(spring.terms)
	}
	for dof := range int32(len(linked)) {
		root := linked.root(dof)
		if busy[root] {
			continue
		}
		s.idle = append(s.idle, idleDOF{dof, root})
		if dof == root {
			s.resist(supportTier, -1, math.Inf(1), term{dof, 1})
		}
	}
}

// idleDOF is a dof that nothing resists, and the first of the group that it moves with.
type idleDOF struct {
	dof, group int32
}

// checkIdle refuses a load on a direction that nothing resists.
func (s *Structure) checkIdle(nodal [][3]float64) error {
	if len(s.idle) == 0 {
		return nil
	}
	type total struct{ sum, size float64 }
	totals := map[int32]total{}
	load := func(i idleDOF) float64 { return nodal[i.dof/3][i.dof%3] }
	for _, i := range s.idle {
		if load(i) != 0 {
			totals[i.group] = total{totals[i.group].sum + load(i), totals[i.group].size + math.Abs(load(i))}
		}
	}
	for _, i := range s.idle {
		if t := totals[i.group]; load(i) == 0 || significant(t.sum, t.size) == 0 {
			continue
		}
		node := spelling.Quote(s.Model.Nodes[i.dof/3].Name)
		if i.dof%3 == 2 {
			return refuse(Mechanism, "the frame is a mechanism: a moment turns node %s, and nothing resists its rotation; make a joint there rigid, or hold rz", node)
		}
		return refuse(Mechanism, "the frame is a mechanism: a load moves node %s along %c, and no member or support is there to resist it", node, "xy"[i.dof%3])
	}
	return nil
}
