package analysis

func envelope(results []ResponseResult) []MemberEnvelope {
	all := make([]MemberEnvelope, len(results[0].State.Members))
	for i, result := range results {
		keep := func(e *Extreme, value, sign float64) {
			if i == 0 || sign*value > sign*e.Value {
				*e = Extreme{value, result.Combination}
			}
		}
		for j, m := range result.State.Members {
			e := &all[j]
			e.Member = m.Member
			keep(&e.Moment, m.Moment.Value, 1)
			keep(&e.Shear, m.Shear.Value, 1)
			keep(&e.Deflection, m.Deflection.Value, 1)
			keep(&e.MinAxial, m.MinAxial, -1)
			keep(&e.MaxAxial, m.MaxAxial, 1)
		}
	}
	return all
}
