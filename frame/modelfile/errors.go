package modelfile

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/framestab/framestab/internal/tomltree"
)

// Error is one thing that is wrong with a model file.
type Error struct {
	File string
	// Line counts from 1. It is 0 where no line is at fault.
	Line int
	// Entry is such as "members.beam" or "load 2". It is "" for the file as a whole.
	Entry string
	// Message gives the cause and, where there is one, the fix.
	Message string
}

// Error returns "file:line: entry: message", without the parts that it lacks.
func (e Error) Error() string {
	text := e.File
	if e.Line > 0 {
		text += ":" + strconv.Itoa(e.Line)
	}
	if e.Entry != "" {
		text += ": " + e.Entry
	}
	return strings.TrimPrefix(text+": "+e.Message, ": ")
}

// Errors lists what is wrong with a model file, in the order of its lines.
type Errors []Error

// Error lists the errors, one a line.
func (es Errors) Error() string {
	lines := make([]string, len(es))
	for i, e := range es {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

func located(file string, line int, p frame.Problem) Error {
	e := Error{File: file, Line: line, Message: p.Message}
	if p.Table != "" {
		e.Entry = strings.TrimSuffix(p.String(), ": "+p.Message)
	}
	return e
}

var errNoValue = errors.New("it has no value, as with 0/0, 0*inf or the root of a negative number")

func inExpression(text string, err error) error {
	return fmt.Errorf("%s: %w", spelling.Quote(text), err)
}

// entry is where a value lies, in the terms of a [frame.Problem].
type entry struct {
	table, name string
	index       int
}

func wholeTable(table string) entry { return entry{table: table, index: -1} }

func (e entry) problem(message string) frame.Problem {
	return frame.Problem{Table: e.table, Name: e.name, Index: e.index, Message: message}
}

// place is a key of an entry. With no key it is the whole entry.
type place struct {
	entry
	key string
}

func (e entry) at(key string) place { return place{e, key} }

const (
	// maxErrors keeps the refusal of a large, broken file quick and readable.
	maxErrors = 200
	// maxEchoes bounds the work on one error that spoils many entries.
	maxEchoes = 20_000
	// maxAdvised bounds the searches for a nearest name, each of which reads every name.
	maxAdvised = 20
)

// report collects errors.
type report struct {
	file   string
	errors Errors
	// warnings holds the first few.
	warnings []Error
	// doubted holds the places without a true value, where a complaint from
	// validation would only echo an error that is already listed.
	doubted map[place]bool
	// overflowed is true once errors go unlisted.
	overflowed bool
	// attempts counts errors with their repeats, and advised the searches for a name.
	attempts, advised int
}

func (r *report) failed() bool { return len(r.errors) > 0 }

func (r *report) doubt(p place) {
	if r.doubted == nil {
		r.doubted = map[place]bool{}
	}
	r.doubted[p] = true
	r.overflowed = r.overflowed || len(r.doubted) > maxEchoes
}

func (r *report) fail(p place, line int, format string, args ...any) {
	if !r.overflowed {
		r.doubt(p)
		r.add(line, p.problem(fmt.Sprintf(format, args...)))
	}
}

func (r *report) warn(p place, line int, format string, args ...any) {
	if len(r.warnings) < maxAdvised {
		r.warnings = append(r.warnings, located(r.file, line, p.problem(fmt.Sprintf(format, args...))))
	}
}

func (r *report) add(line int, p frame.Problem) {
	r.attempts++
	if e := located(r.file, line, p); len(r.errors) == maxErrors || r.attempts > maxEchoes {
		r.overflowed = true
	} else if !slices.Contains(r.errors, e) {
		r.errors = append(r.errors, e)
	}
}

// validate adds the model's problems, at their lines in the tree.
func (r *report) validate(m *frame.Model, tree func() tomltree.Value) {
	problems, _ := errors.AsType[frame.Problems](m.Validate())
	for _, p := range problems {
		e := entry{p.Table, p.Name, p.Index}
		// A problem with one name in a sound key stands, whatever else the entry lacks.
		if r.doubted[e.at(p.Key)] || p.Item == "" && r.doubted[e.at("")] {
			// The count of unlisted problems, which comes last, would include echoes.
			r.doubt(wholeTable("").at(""))
		} else {
			r.add(lineOf(tree(), p), p)
		}
	}
}

// err returns nil, or the errors by line, with those that have none last.
func (r *report) err() error {
	if !r.failed() {
		return nil
	}
	slices.SortStableFunc(r.errors, func(a, b Error) int {
		return cmp.Compare(cmp.Or(a.Line, math.MaxInt), cmp.Or(b.Line, math.MaxInt))
	})
	if r.overflowed {
		return append(r.errors, Error{File: r.file, Message: "there may be more errors; mend these first"})
	}
	return r.errors
}

// advise ends a message about an unknown name.
func (r *report) advise(name string, known iter.Seq[string]) string {
	if r.advised++; r.advised > maxAdvised {
		return ""
	}
	return spelling.Advice(name, known)
}
