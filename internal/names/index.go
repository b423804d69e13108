// Package names finds entries by name.
package names

import "slices"

// scanned is the size up to which a scan beats building a map, which matters
// when a sweep builds a small model at every point.
const scanned = 16

// Index gives the position of each name in a list.
type Index struct {
	few  []string
	many map[string]int
}

// New indexes n names. Of two equal names, the first is found.
func New(n int, name func(i int) string) Index {
	if n <= scanned {
		few := make([]string, n)
		for i := range few {
			few[i] = name(i)
		}
		return Index{few: few}
	}
	many := make(map[string]int, n)
	for i := n - 1; i >= 0; i-- {
		many[name(i)] = i
	}
	return Index{many: many}
}

// Find returns the position of name, or -1.
func (x Index) Find(name string) int {
	if x.many == nil {
		return slices.Index(x.few, name)
	}
	if i, ok := x.many[name]; ok {
		return i
	}
	return -1
}
