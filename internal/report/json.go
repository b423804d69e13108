package report

import (
	"bufio"
	"encoding/json"
	"math"
	"strconv"
)

// JSON streams a document with its keys in the order written, which
// encoding/json cannot do for names that come from a model. Within an array, and
// at the top, keys are ignored. Write errors surface when the writer is flushed.
type JSON struct {
	out    *bufio.Writer
	open   []container
	buffer []byte
}

type container struct {
	closer         byte
	inline, filled bool
}

// NewJSON starts a document.
func NewJSON(out *bufio.Writer) *JSON { return &JSON{out: out} }

// Object writes an object with a key on each line.
func (j *JSON) Object(key string, fill func()) { j.nest(key, '{', '}', false, fill) }

// Row writes an object on one line.
func (j *JSON) Row(key string, fill func()) { j.nest(key, '{', '}', true, fill) }

// Array writes an array.
func (j *JSON) Array(key string, fill func()) { j.nest(key, '[', ']', false, fill) }

func (j *JSON) nest(key string, opener, closer byte, inline bool, fill func()) {
	j.key(key)
	j.out.WriteByte(opener)
	j.open = append(j.open, container{closer: closer, inline: inline || len(j.open) > 0 && j.open[len(j.open)-1].inline})
	fill()
	c := j.open[len(j.open)-1]
	if j.open = j.open[:len(j.open)-1]; c.filled && !c.inline {
		j.newLine()
	}
	if j.out.WriteByte(closer); len(j.open) == 0 {
		j.newLine()
	}
}

func (j *JSON) newLine() {
	j.out.WriteByte('\n')
	for range j.open {
		j.out.WriteString("  ")
	}
}

func (j *JSON) key(key string) {
	if len(j.open) == 0 {
		return
	}
	c := &j.open[len(j.open)-1]
	if c.filled {
		j.out.WriteByte(',')
	}
	if !c.inline {
		j.newLine()
	} else if c.filled {
		j.out.WriteByte(' ')
	}
	if c.filled = true; c.closer == '}' {
		j.quote(key)
		j.out.WriteString(": ")
	}
}

func (j *JSON) quote(text string) {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			// A string always marshals. The second pass escapes what JSON allows but a terminal acts on.
			quoted, _ := json.Marshal(text)
			j.out.WriteString(Printable(string(quoted)))
			return
		}
	}
	j.out.WriteByte('"')
	j.out.WriteString(text)
	j.out.WriteByte('"')
}

func (j *JSON) literal(key, text string) {
	j.key(key)
	j.out.WriteString(text)
}

// Null writes null.
func (j *JSON) Null(key string) { j.literal(key, "null") }

// Bool writes true or false.
func (j *JSON) Bool(key string, value bool) { j.literal(key, strconv.FormatBool(value)) }

// Int writes a count.
func (j *JSON) Int(key string, value int) { j.literal(key, strconv.Itoa(value)) }

// String writes a string.
func (j *JSON) String(key, value string) {
	j.key(key)
	j.quote(value)
}

// OptionalString writes null for "".
func (j *JSON) OptionalString(key, value string) {
	if value == "" {
		j.Null(key)
	} else {
		j.String(key, value)
	}
}

// Strings writes an array of strings.
func (j *JSON) Strings(key string, values []string) {
	j.Array(key, func() {
		for _, value := range values {
			j.String("", value)
		}
	})
}

// Number writes a number in full precision, and null for one that is not finite.
func (j *JSON) Number(key string, value float64) {
	if !finite(value) {
		j.Null(key)
		return
	}
	j.key(key)
	j.buffer = appendExact(j.buffer[:0], value)
	j.out.Write(j.buffer)
}

// Optional is Number, but writes null for 0, which results use for what does not exist.
func (j *JSON) Optional(key string, value float64) { j.Number(key, orNone(value)) }

// Parameter is Number, but writes "inf" or "-inf" for an infinite value.
func (j *JSON) Parameter(key string, value float64) {
	if math.IsInf(value, 0) {
		j.String(key, Number(value))
	} else {
		j.Number(key, value)
	}
}
