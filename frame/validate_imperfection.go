package frame

import "github.com/framestab/framestab/internal/spelling"

// maxWaves limits a bow's sine terms and a mode's number. The time to find a
// member's peaks grows as its cube.
const maxWaves = 64

func (v *validator) checkImperfections() {
	e := wholeTable("imperfections")
	v.checkSigned(e, "sway", v.Imperfections.Sway, offsets)
	bowed := map[string]bool{}
	for _, bow := range v.Imperfections.Bows {
		if v.find(e, "bow", "member", bow.Member, &v.members) >= 0 && bowed[bow.Member] {
			v.failItem(e, "bow", bow.Member, "member %s has two bows; give all its terms in one", spelling.Quote(bow.Member))
		}
		bowed[bow.Member] = true
		if len(bow.Sine) > maxWaves {
			v.failItem(e, "bow", bow.Member, "the bow of %s has %d sine terms; the limit is %d",
				spelling.Quote(bow.Member), len(bow.Sine), maxWaves)
		}
		check := func(amplitude float64) {
			if !offsets.holdSigned(amplitude) {
				v.failNumber(e, "bow", bow.Member, "an amplitude of the bow of "+spelling.Quote(bow.Member), amplitude, offsets)
			}
		}
		check(bow.Parabola)
		for _, amplitude := range bow.Sine {
			check(amplitude)
		}
	}
	if mode := v.Imperfections.Mode; mode != nil {
		if mode.Number < 1 || mode.Number > maxWaves {
			v.failItem(e, "mode", "number", "the mode's number must be from 1 to %d, not %d", maxWaves, mode.Number)
		}
		if !offsets.holdSigned(mode.Amplitude) {
			v.failNumber(e, "mode", "amplitude", "the mode's amplitude", mode.Amplitude, offsets)
		}
	}
}
