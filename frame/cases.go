package frame

// Cases returns the load cases, in order of first use.
func (m *Model) Cases() []string {
	var cases []string
	seen := map[string]bool{}
	for i := range m.Loads {
		if name := m.Loads[i].CaseName(); !seen[name] {
			seen[name] = true
			cases = append(cases, name)
		}
	}
	return cases
}

// LoadCombinations returns the model's own Combinations or, if it lists none,
// one named [Default] with every case at 1.
func (m *Model) LoadCombinations() []Combination {
	if len(m.Combinations) > 0 {
		return m.Combinations
	}
	cases := m.Cases()
	terms := make([]CaseFactor, len(cases))
	for i, name := range cases {
		terms[i] = CaseFactor{Case: name, Factor: 1}
	}
	return []Combination{{Name: Default, Cases: terms}}
}
