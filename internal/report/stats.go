package report

import (
	"bufio"
	"fmt"
	"io"

	"github.com/framestab/framestab/analysis"
)

// WriteStats writes what an analysis cost.
func WriteStats(w io.Writer, stats analysis.Stats) error {
	s := newSection("", Column{Title: "phase"}, Numeric("time", "ms"))
	for _, phase := range stats.Phases {
		s.add(phase.Name, fmt.Sprintf("%.3f", 1000*phase.Time.Seconds()))
	}
	s.Notes = []string{fmt.Sprintf("%d unknowns, %d entries in the factor, %d factorisations of K", stats.Unknowns, stats.FactorEntries, stats.Factorizations)}
	out := bufio.NewWriter(w)
	writeText(out, Document{Sections: []Section{s}})
	return out.Flush()
}
