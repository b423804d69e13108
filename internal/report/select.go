package report

import (
	"fmt"
	"slices"
)

// screenRows is the length to which a table is cut, unless all is asked for.
const screenRows = 10

// mostImportant returns, in order, the positions from 0 to n with the largest
// weights: all of them, or a screen's worth.
func mostImportant(n int, all bool, weight func(i int) float64) []int {
	var top []int
	for i := range n {
		if all || n <= screenRows+2 {
			top = append(top, i)
			continue
		}
		at := len(top)
		for at > 0 && weight(i) > weight(top[at-1]) {
			at--
		}
		if at < screenRows {
			top = slices.Insert(top[:min(len(top), screenRows-1)], at, i)
		}
	}
	slices.Sort(top)
	return top
}

// noteOmitted says that a section's table was cut, if it was.
func (s *Section) noteOmitted(total int, which string) {
	if len(s.Table.Rows) < total {
		s.Notes = append(s.Notes, fmt.Sprintf("These are the %d of %d %s; --all lists every one.", len(s.Table.Rows), total, which))
	}
}

func (s *Section) add(cells ...string) { s.Table.Rows = append(s.Table.Rows, cells) }

func newSection(heading string, columns ...Column) Section {
	return Section{Heading: heading, Table: Table{Columns: columns}}
}

// under adds a combination's name to a heading, where there is one to tell apart.
func under(heading, combination string, named bool) string {
	if !named {
		return heading
	}
	return heading + ", combination " + combination
}
