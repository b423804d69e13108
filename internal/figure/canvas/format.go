package canvas

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
)

// Format is a kind of picture file, named by its extension.
type Format string

// The formats.
const (
	SVG Format = ".svg"
	PNG Format = ".png"
	PDF Format = ".pdf"
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	switch format := Format(strings.ToLower(filepath.Ext(path))); format {
	case SVG, PNG, PDF:
		return format, nil
	}
	return "", fmt.Errorf("%q must end in .svg, .png or .pdf", path)
}

// Encode writes the picture as a file. The same picture gives the same bytes.
func (p *Picture) Encode(w io.Writer, format Format) error {
	switch format {
	case PNG:
		return p.encodePNG(w)
	case PDF:
		return p.encodePDF(w)
	}
	_, err := io.WriteString(w, p.SVG())
	return err
}
