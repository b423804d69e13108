package canvas

import (
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Font is a size, weight and colour of Liberation Sans, which has Arial's widths.
type Font struct {
	Size  float64
	Bold  bool
	Color Color
}

// Anchor is the share of a text's width that lies before its position.
type Anchor float64

// The anchors.
const (
	Start  Anchor = 0
	Middle Anchor = 0.5
	End    Anchor = 1
)

// Text is one line of plain text.
type Text struct {
	Text string
	Font Font
	// At lies on the baseline.
	At     Point
	Anchor Anchor
	// Upright turns the text to read from the bottom up.
	Upright bool

	layer int
}

// The reach of letters above and below the baseline, as shares of the size.
const ascent, descent = 0.76, 0.21

// Bounds returns the box around the letters.
func (t Text) Bounds() Box {
	along, start := t.direction(), t.start()
	top := start.Plus(ascent*t.Font.Size, along.Normal())
	bottom := start.Plus(-descent*t.Font.Size, along.Normal()).Plus(t.Font.Width(t.Text), along)
	return NoBox().With(top).With(bottom)
}

func (t Text) direction() Point {
	if t.Upright {
		return Up()
	}
	return Right()
}

func (t Text) start() Point {
	return t.At.Plus(-float64(t.Anchor)*t.Font.Width(t.Text), t.direction())
}

// The fonts are parsed on first use, which keeps them out of the command's start-up time.
var (
	regular = sync.OnceValue(func() *sfnt.Font { return mustParse(liberationsansregular.TTF) })
	bold    = sync.OnceValue(func() *sfnt.Font { return mustParse(liberationsansbold.TTF) })
)

func mustParse(embedded []byte) *sfnt.Font {
	parsed, err := sfnt.Parse(embedded)
	if err != nil {
		panic(err)
	}
	return parsed
}

func (f Font) outlines() *sfnt.Font {
	if f.Bold {
		return bold()
	}
	return regular()
}

// Width returns the length of a line of text. A character that the font lacks
// counts as a square, as wide as any that a viewer might put in its place.
func (f Font) Width(text string) float64 {
	const em = 1000
	var buffer sfnt.Buffer
	var total fixed.Int26_6
	for _, r := range text {
		advance := fixed.I(em)
		if glyph, err := f.outlines().GlyphIndex(&buffer, r); err == nil && glyph != 0 {
			advance, _ = f.outlines().GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		}
		total += advance
	}
	return f.Size * float64(total) / float64(fixed.I(em))
}

// Shorten cuts a text to a width, and ends it with an ellipsis if it did.
func (f Font) Shorten(text string, width float64) string {
	used := 0.0
	for i, r := range text {
		if used += f.Width(string(r)); used > width {
			return text[:i] + "…"
		}
	}
	return text
}

// Wrap breaks a text into lines of a width, at spaces other than no-break ones,
// and cuts off what does not fit in three.
func (f Font) Wrap(text string, width float64) []string {
	var lines []string
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) && r != '\u00a0' }) {
		last := len(lines) - 1
		switch {
		case last >= 0 && f.Width(lines[last]+" "+word) <= width:
			lines[last] += " " + word
		case len(lines) == 3:
			lines[last] += " …"
			return lines
		default:
			lines = append(lines, f.Shorten(word, width))
		}
	}
	return lines
}

const missing = '□'

// printable replaces control characters, which XML forbids, and those that reorder text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return missing
		}
		return r
	}, text)
}

// drawable replaces the characters that the font lacks, for formats that have no other to fall back on.
func (f Font) drawable(text string) string {
	var buffer sfnt.Buffer
	return strings.Map(func(r rune) rune {
		if glyph, err := f.outlines().GlyphIndex(&buffer, r); err != nil || glyph == 0 || r > 0xffff {
			return missing
		}
		return r
	}, text)
}
