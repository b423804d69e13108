package modelfile

import (
	"slices"

	"github.com/framestab/framestab/frame"
)

// template builds a model for any values of the parameters.
type template struct {
	// model has the file's own values.
	model         frame.Model
	sections      table[frame.Section]
	nodes         table[frame.Node]
	supports      table[frame.Support]
	members       table[frame.Member]
	links         table[frame.Link]
	loads         table[frame.Load]
	combinations  table[frame.Combination]
	analysis      table[frame.Analysis]
	imperfections table[frame.Imperfections]
	bows          table[frame.Bow]
}

func (t *template) build(b *builder) *frame.Model {
	m := t.model
	m.Sections = t.sections.build(b, func(s *frame.Section) { s.Shape, s.Taper = copyOf(s.Shape), copyOf(s.Taper) })
	m.Nodes = t.nodes.build(b, nil)
	m.Supports = t.supports.build(b, nil)
	m.Members = t.members.build(b, func(m *frame.Member) { m.Joints = clone(m.Joints) })
	m.Links = t.links.build(b, nil)
	m.Loads = t.loads.build(b, nil)
	m.Combinations = t.combinations.build(b, func(c *frame.Combination) { c.Cases = clone(c.Cases) })
	m.Analysis = t.analysis.build(b, nil)[0]
	m.Imperfections = t.imperfections.build(b, func(i *frame.Imperfections) { i.Mode = copyOf(i.Mode) })[0]
	m.Imperfections.Bows = t.bows.build(b, func(bow *frame.Bow) { bow.Sine = clone(bow.Sine) })
	return &m
}

func clone[T any](s []T) []T { return slices.Clip(slices.Clone(s)) }

func copyOf[T any](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}

// builder holds one evaluation of a template.
type builder struct {
	report
	// values are those of the parameters, or nil for the file's own.
	values []float64
}

// table holds entries with the file's own values, and knows which of their
// numbers to compute again for other values of the parameters.
type table[T any] struct {
	entries  []T
	bindings []binding[T]
}

type binding[T any] struct {
	index   int
	formula *formula
	assign  func(*T, float64)
}

// add appends an entry, which the pointer refers to until the next is added.
func (t *table[T]) add(entry T) *T {
	t.entries = append(t.entries, entry)
	return &t.entries[len(t.entries)-1]
}

func (t *table[T]) reserve(count int) { t.entries = slices.Grow(t.entries, count) }

// set gives a number to the last entry.
func (t *table[T]) set(n number, assign func(*T, float64)) {
	last := len(t.entries) - 1
	assign(&t.entries[last], n.value)
	if n.formula != nil {
		t.bindings = append(t.bindings, binding[T]{last, n.formula, assign})
	}
}

// build shares the entries if none varies. Otherwise detach, unless it is nil,
// gives an entry its own copy of the numbers that it holds by reference.
func (t *table[T]) build(b *builder, detach func(*T)) []T {
	if len(t.bindings) == 0 || b.values == nil {
		return slices.Clip(t.entries)
	}
	entries, detached := clone(t.entries), -1
	for _, bound := range t.bindings {
		if detach != nil && bound.index != detached {
			detached = bound.index
			detach(&entries[detached])
		}
		bound.assign(&entries[bound.index], bound.formula.evaluate(b.values, &b.report))
	}
	return entries
}
