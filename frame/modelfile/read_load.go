package modelfile

import (
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/tomltree"
	"github.com/framestab/framestab/internal/units"
)

var (
	loadFields = []field[frame.Load]{
		{quantity{key: "fx", dimension: units.Force}, func(l *frame.Load, x float64) { l.FX = x }},
		{quantity{key: "fy", dimension: units.Force}, func(l *frame.Load, x float64) { l.FY = x }},
		{quantity{key: "mz", dimension: units.Moment}, func(l *frame.Load, x float64) { l.MZ = x }},
		{quantity{key: "ex", dimension: units.Length}, func(l *frame.Load, x float64) { l.EX = x }},
		{quantity{key: "wx", dimension: units.ForceByLength}, func(l *frame.Load, x float64) { l.WX = x }},
		{quantity{key: "wy", dimension: units.ForceByLength}, func(l *frame.Load, x float64) { l.WY = x }},
		{quantity{key: "wn", dimension: units.ForceByLength}, func(l *frame.Load, x float64) { l.WN = x }},
		{quantity{key: "self_weight"}, func(l *frame.Load, x float64) { l.SelfWeight = x }},
	}
	loadKeys = keysOf(loadFields, "node", "member", "case", "projected")

	caseFactor = quantity{key: "a factor"}
)

func (r *reader) readLoads() {
	list, loads := lookup(r.root, "loads"), &r.template.loads
	if list.Exists() && list.Kind() != tomltree.Array {
		r.failKind(wholeTable("loads").at(""), list, "it", "a list of tables, each headed [[loads]] in double brackets")
		r.lose("loads")
		return
	}
	loads.reserve(list.Len())
	for i, v := range list.All() {
		if r.overflowed {
			return
		}
		e := entry{"loads", "", i}
		load := loads.add(frame.Load{})
		if !r.open(e.at(""), v, "it", loadKeys) {
			r.doubtCases()
			continue
		}
		if name := lookup(v, "case"); name.Exists() {
			load.Case = r.name(e.at("case"), name)
		}
		if r.doubted[e.at("case")] || r.doubted[e.at("")] && load.Case == "" {
			r.doubtCases()
		}
		load.Nodes = r.names(e.at("node"), lookup(v, "node"))
		load.Members = r.names(e.at("member"), lookup(v, "member"))
		load.Projected = r.flag(e, v, "projected")
		readFields(r, loads, e, v, loadFields)
		if len(load.Nodes)+len(load.Members) == 0 && !lookup(v, "self_weight").Exists() && !r.doubted[e.at("")] {
			r.fail(e.at(""), v.Line(), "it acts on nothing; give it a node, a member or self_weight")
		}
	}
}

// doubtCases notes that a load's case is lost, so that any case may exist.
func (r *reader) doubtCases() {
	r.casesInDoubt = true
	r.doubt(wholeTable("analysis").at("constant"))
}

func (r *reader) readCombinations() {
	combinations := &r.template.combinations
	for e, v := range r.entries("combinations") {
		combination := combinations.add(frame.Combination{Name: e.name})
		if r.casesInDoubt {
			r.doubt(e.at(""))
		}
		if v.Kind() != tomltree.Table {
			r.failKind(e.at(""), v, "it", "a table of factors, as in { dead = 1.35, live = 1.5 }")
			continue
		}
		combination.Cases = make([]frame.CaseFactor, v.Len())
		for i, factor := range v.All() {
			combination.Cases[i].Case = factor.Key()
			combinations.set(r.number(e.at(""), factor, &caseFactor), func(c *frame.Combination, x float64) { c.Cases[i].Factor = x })
		}
	}
}
