package report

import (
	"encoding/csv"
	"io"
	"math"
	"strings"
)

// CSV writes one table, a cell at a time. Write errors surface when the writer
// beneath it is flushed.
type CSV struct {
	out *csv.Writer
	row []string
}

// NewCSV starts a table.
func NewCSV(w io.Writer) *CSV { return &CSV{out: csv.NewWriter(w)} }

// Text adds cells that a spreadsheet will not take for formulas.
func (c *CSV) Text(cells ...string) *CSV {
	for _, text := range cells {
		text = Printable(text)
		if start := strings.TrimLeft(text, " "); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
			text = "'" + text
		}
		c.row = append(c.row, text)
	}
	return c
}

// Number adds numbers in full precision; one that is not finite is left empty.
func (c *CSV) Number(values ...float64) *CSV {
	for _, value := range values {
		cell := ""
		if finite(value) {
			cell = string(appendExact(make([]byte, 0, 24), value))
		}
		c.row = append(c.row, cell)
	}
	return c
}

// Optional is Number, but leaves 0 empty, which results use for what does not exist.
func (c *CSV) Optional(values ...float64) *CSV {
	for _, value := range values {
		c.Number(orNone(value))
	}
	return c
}

// Parameter is Number, but writes inf or -inf for an infinite value.
func (c *CSV) Parameter(value float64) *CSV {
	if math.IsInf(value, 0) {
		c.row = append(c.row, Number(value))
		return c
	}
	return c.Number(value)
}

// End ends the row.
func (c *CSV) End() {
	_ = c.out.Write(c.row)
	c.row = c.row[:0]
}

// Flush passes the rows on to the writer.
func (c *CSV) Flush() { c.out.Flush() }
