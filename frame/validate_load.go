package frame

import "github.com/framestab/framestab/internal/spelling"

func (v *validator) checkLoads() {
	weighed := false
	for i := range v.Loads {
		load := &v.Loads[i]
		e := entry{"loads", "", i}
		v.checkLoadKind(e, load)
		for _, name := range load.Nodes {
			v.find(e, "node", "node", name, &v.nodes)
		}
		for _, name := range load.Members {
			v.find(e, "member", "member", name, &v.members)
		}
		v.checkSigned(e, "fx", load.FX, quantities)
		v.checkSigned(e, "fy", load.FY, quantities)
		v.checkSigned(e, "mz", load.MZ, quantities)
		v.checkSigned(e, "ex", load.EX, offsets)
		v.checkSigned(e, "wx", load.WX, quantities)
		v.checkSigned(e, "wy", load.WY, quantities)
		v.checkSigned(e, "wn", load.WN, quantities)
		if v.checkSigned(e, "self_weight", load.SelfWeight, multipliers) && load.SelfWeight != 0 && !weighed {
			weighed = true
			v.checkWeights(e)
		}
	}
}

func (v *validator) checkLoadKind(e entry, load *Load) {
	onNodes, onMembers := len(load.Nodes) > 0, len(load.Members) > 0
	if onNodes && onMembers || (onNodes || onMembers) && load.SelfWeight != 0 {
		v.fail(e, "", "a load takes only one of node, member and self_weight; split it into separate loads")
		return
	}
	if !onNodes && [...]float64{load.FX, load.FY, load.MZ, load.EX} != [4]float64{} {
		v.fail(e, "node", "fx, fy, mz and ex need a node to act on; a member takes wx, wy and wn")
	}
	if !onMembers && ([...]float64{load.WX, load.WY, load.WN} != [3]float64{} || load.Projected) {
		v.fail(e, "member", "wx, wy, wn and projected need a member to act on; a node takes fx, fy and mz")
	}
}

// checkWeights checks that a self-weight load has something to weigh.
func (v *validator) checkWeights(load entry) {
	weighs := false
	for i, facts := range v.facts {
		if s := &v.Sections[i]; facts.used && s.Weight > 0 {
			weighs = true
			if facts.area == 0 {
				v.fail(entry{"sections", s.Name, i}, "A",
					`self_weight needs its area, since weight is per volume; give A, and axial = "rigid" if it should not stretch`)
			}
		}
	}
	if !weighs && !v.sectionsInDoubt {
		v.fail(load, "self_weight", "self_weight would add nothing, as no member has any weight; give weight, per volume, in the materials or sections")
	}
}

// checkCases checks what refers to load cases: combinations and the constant ones.
func (v *validator) checkCases() {
	combinations := v.Combinations
	if len(combinations) == 0 && len(v.Analysis.Constant) == 0 {
		return
	}
	caseNames := v.Cases()
	cases := listNames(len(caseNames), func(i int) string { return caseNames[i] })
	table := listNames(len(combinations), func(i int) string { return combinations[i].Name })
	lastUse := make([]int, len(caseNames))
	for i, combination := range combinations {
		e := entry{"combinations", combination.Name, i}
		v.checkName(e, &table)
		if len(combination.Cases) == 0 {
			v.fail(e, "", "it has no load case; write { case = factor, … }")
		}
		for _, term := range combination.Cases {
			if c := v.find(e, "", "load case", term.Case, &cases); c >= 0 {
				if lastUse[c] == i+1 {
					v.failItem(e, "", term.Case, "it has the case %s twice", spelling.Quote(term.Case))
				}
				lastUse[c] = i + 1
			}
			if !multipliers.holdSigned(term.Factor) {
				v.failNumber(e, "", term.Case, "the factor of "+spelling.Quote(term.Case), term.Factor, multipliers)
			}
		}
	}
	for _, name := range v.Analysis.Constant {
		v.find(wholeTable("analysis"), "constant", "load case", name, &cases)
	}
}
