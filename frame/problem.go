package frame

import (
	"fmt"
	"strings"

	"github.com/framestab/framestab/internal/spelling"
)

// Problem is an error in a model, or a warning about it.
type Problem struct {
	// Table is the table of a model file that holds the entry, such as "members",
	// "loads" or "analysis". It is "" for the model as a whole.
	Table string
	// Name is the entry's name; a support has its node's. A load has none.
	Name string
	// Index is the entry's position in its slice, from 0, or −1 where the problem
	// is with the table itself.
	Index int
	// Key is the key at fault, as a model file spells it, and Item the name at
	// fault within it, such as one of a member's nodes. Either may be "".
	Key, Item string
	// Message gives the cause and, where there is one, the fix.
	Message string
}

// String returns "entry: what is wrong". It counts loads from 1, and quotes a
// name that is not a plain word.
func (p Problem) String() string {
	switch {
	case p.Table == "":
		return "model: " + p.Message
	case p.Index < 0:
		return p.Table + ": " + p.Message
	case p.Table == "loads":
		return fmt.Sprintf("load %d: %s", p.Index+1, p.Message)
	}
	return p.Table + "." + spelling.Name(p.Name) + ": " + p.Message
}

// Problems is the error that [Model.Validate] returns.
type Problems []Problem

// Error lists the problems, one a line.
func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}

// entry is where a problem lies.
type entry struct {
	table, name string
	index       int
}

func wholeTable(table string) entry { return entry{table: table, index: -1} }

func (e entry) problem(key, item, format string, args ...any) Problem {
	return Problem{Table: e.table, Name: e.name, Index: e.index, Key: key, Item: item, Message: fmt.Sprintf(format, args...)}
}
