package frame

import "github.com/framestab/framestab/internal/names"

// nameList is the names of one table's entries.
type nameList struct {
	names.Index
	count int
	name  func(i int) string
}

func listNames(count int, name func(i int) string) nameList {
	return nameList{names.New(count, name), count, name}
}

func (l nameList) all(yield func(string) bool) {
	for i := 0; i < l.count && yield(l.name(i)); i++ {
	}
}

func (m *Model) nodeNames() nameList {
	return listNames(len(m.Nodes), func(i int) string { return m.Nodes[i].Name })
}

func (m *Model) sectionNames() nameList {
	return listNames(len(m.Sections), func(i int) string { return m.Sections[i].Name })
}

// sectionName returns the name of the section of a member's segment.
func (m *Member) sectionName(segment int) string {
	return m.Sections[min(segment, len(m.Sections)-1)]
}

// heldSegment returns the segment that the joint at a member's node holds.
func (m *Member) heldSegment(node int) int { return min(node, len(m.Nodes)-2) }

// sectionEnds returns the positions of a taper's two sections, or that of any
// other section twice. An unknown one is −1.
func (m *Model) sectionEnds(sections *nameList, i int) [2]int {
	if taper := m.Sections[i].Taper; taper != nil {
		return [2]int{sections.Find(taper.First), sections.Find(taper.Last)}
	}
	return [2]int{i, i}
}
