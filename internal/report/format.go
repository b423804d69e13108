package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/units"
)

// none stands in a table for what does not exist.
const none = "-"

func finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

func orNone(value float64) float64 {
	if value == 0 {
		return math.NaN()
	}
	return value
}

// appendExact appends the shortest text that reads back as the same number.
func appendExact(dst []byte, value float64) []byte {
	if size := math.Abs(value); size != 0 && (size < 1e-5 || size >= 1e15) {
		return strconv.AppendFloat(dst, value, 'e', -1, 64)
	}
	// Adding 0 turns −0 into 0.
	return strconv.AppendFloat(dst, value+0, 'f', -1, 64)
}

// Digits formats a number to some significant digits, with an exponent only where it is very large or small.
func Digits(value float64, digits int) string {
	switch size := math.Abs(value); {
	case math.IsNaN(value):
		return none
	case math.IsInf(value, 1):
		return "inf"
	case math.IsInf(value, -1):
		return "-inf"
	case size >= 1 && size < 1e9:
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return strconv.FormatFloat(value+0, 'g', digits, 64)
}

// Number formats a force, a length or the like for reading.
func Number(value float64) string { return Digits(value, 6) }

// Optional is Number, but gives a dash for 0, which results use for what does not exist.
func Optional(value float64) string { return Number(orNone(value)) }

// Factor formats a load factor, and gives "none" for +Inf.
func Factor(value float64) string {
	if math.IsInf(value, 1) {
		return "none"
	}
	return Digits(value, 10)
}

// against formats a number, as 0 if it is round-off beside the largest of its kind.
func against(value, largest float64) string {
	if math.Abs(value) < 1e-10*largest {
		return "0"
	}
	return Number(value)
}

func percent(share float64) string {
	if share < 0.0095 && share >= 5e-6 {
		return Digits(100*share, 1) + "%"
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// unit returns the model's unit of a dimension, or "" if it names none.
func unit(m *frame.Model, d units.Dimension) string {
	if system := units.NewSystem(m.Units.Force, m.Units.Length); system.Named() {
		return system.Spell(d)
	}
	return ""
}

// withUnit formats a number with its unit, if there is one.
func withUnit(value float64, unit string) string {
	return strings.TrimSpace(Number(value) + " " + unit)
}

// Numeric returns a column of numbers, with its unit if there is one.
func Numeric(title, unit string) Column {
	if unit != "" {
		title += " [" + unit + "]"
	}
	return Column{Title: title, Numeric: true}
}

// Printable escapes what a terminal would act on, or use to reorder a line.
func Printable(text string) string {
	unsafe := func(r rune) bool {
		return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029'
	}
	if text = strings.ToValidUTF8(text, "\uFFFD"); !strings.ContainsFunc(text, unsafe) {
		return text
	}
	var safe strings.Builder
	for _, r := range text {
		if unsafe(r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}
