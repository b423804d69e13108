package report

import (
	"bufio"
	"io"

	"github.com/framestab/framestab/frame"
)

// Result is an answer that can be written in every format.
type Result interface {
	Document() Document
	// JSON writes the keys of the top-level object.
	JSON(j *JSON)
	CSV(c *CSV)
}

// Format is a way of writing a result.
type Format string

// The formats.
const (
	TextFormat Format = "text"
	JSONFormat Format = "json"
	CSVFormat  Format = "csv"
)

// Write writes a result. Only JSON repeats the warnings.
func Write(w io.Writer, format Format, r Result, warnings []string) error {
	out := bufio.NewWriterSize(w, 64<<10)
	switch format {
	case JSONFormat:
		j := NewJSON(out)
		j.Object("", func() {
			r.JSON(j)
			j.Strings("warnings", warnings)
		})
	case CSVFormat:
		c := NewCSV(out)
		r.CSV(c)
		c.Flush()
	default:
		writeText(out, r.Document())
	}
	return out.Flush()
}

// modelJSON writes what every result of a model starts with.
func modelJSON(j *JSON, m *frame.Model) {
	j.OptionalString("title", m.Title)
	if m.Units == (frame.Units{}) {
		j.Null("units")
	} else {
		j.Row("units", func() {
			j.String("force", m.Units.Force)
			j.String("length", m.Units.Length)
		})
	}
	j.Row("parameters", func() {
		for _, p := range m.Parameters {
			j.Parameter(p.Name, p.Value)
		}
	})
	j.String("shear", m.Analysis.Shear.String())
	j.String("axial", axialKeyword(m))
}

func axialKeyword(m *frame.Model) string {
	if m.Analysis.AxialRigid {
		return "rigid"
	}
	return "elastic"
}
