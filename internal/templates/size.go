package templates

import "slices"

// size is what a template's text is filled in from.
type size struct {
	Bays, Storeys, Shores int
}

// Lines returns the number of columns across the frame.
func (s size) Lines() int { return s.Bays + 1 }

// rolled is a European rolled section, with A in cm² and I in cm⁴.
type rolled struct {
	Name string
	A, I float64
}

// tier holds the sections of the storeys that carry up to a number of floors.
type tier struct {
	floors       int
	Column, Beam rolled
}

// tiers keeps the columns' stress and the frame's critical factor in their
// usual ranges as it grows. The last serves for any number of floors.
var tiers = [...]tier{
	{4, rolled{"HEB260", 118.4, 14920}, rolled{"IPE400", 84.5, 23130}},
	{10, rolled{"HEB400", 197.8, 57680}, rolled{"IPE450", 98.8, 33740}},
	{20, rolled{"HEM400", 325.8, 104100}, rolled{"IPE550", 134.4, 67120}},
	{40, rolled{"HD400x463", 589.5, 180200}, rolled{"IPE600", 156, 92080}},
	{0, rolled{"HD400x1086", 1386, 595700}, rolled{"HEA800", 285.8, 303400}},
}

// Tier returns the sections of a storey, counted from 1 at the ground.
func (s size) Tier(storey int) tier {
	for _, t := range tiers {
		if s.Storeys-storey < t.floors {
			return t
		}
	}
	return tiers[len(tiers)-1]
}

// Tiers returns those in use, from the ground up.
func (s size) Tiers() []tier {
	var used []tier
	for _, storey := range upTo(s.Storeys) {
		used = append(used, s.Tier(storey))
	}
	return slices.Compact(used)
}
