package chart

import (
	"math"
	"strconv"
	"strings"
)

// Axis says how one coordinate is shown.
type Axis struct {
	Label string
	// FromZero makes a linear axis include 0.
	FromZero bool
	// Log spaces the decades evenly.
	Log bool
}

// scale maps an axis's values to fractions of its length. A value that its
// line cannot hold, such as ∞ or the 0 of a logarithmic one, gets a slot of its
// own beyond a break.
type scale struct {
	log       bool
	low, high float64 // logarithms, if log
	// below and above say which slots are in use.
	below, above bool
	ticks        []tick
}

type tick struct {
	value float64
	label string
}

// slot is the share of an axis that a slot takes.
const slot = 0.09

func newScale(axis Axis, values []float64) scale {
	s := scale{log: axis.Log, low: math.Inf(1), high: math.Inf(-1)}
	for _, value := range values {
		switch v := s.measure(value); {
		case math.IsInf(v, -1):
			s.below = true
		case math.IsInf(v, 1):
			s.above = true
		case !math.IsNaN(v):
			s.low, s.high = min(s.low, v), max(s.high, v)
		}
	}
	switch {
	case s.low > s.high:
		s.low, s.high = 0, 1
	case axis.FromZero && !s.log:
		s.low, s.high = min(s.low, 0), max(s.high, 0)
	}
	if s.log {
		s.tickDecades()
	} else {
		s.tickEvenly()
	}
	switch {
	case s.below && s.log:
		s.ticks = append(s.ticks, tick{0, "0"})
	case s.below:
		s.ticks = append(s.ticks, tick{math.Inf(-1), "−∞"})
	}
	if s.above {
		s.ticks = append(s.ticks, tick{math.Inf(1), "∞"})
	}
	return s
}

// measure counts a magnitude too large to take differences of as infinite.
func (s *scale) measure(value float64) float64 {
	switch {
	case s.log:
		return math.Log10(value)
	case math.Abs(value) > 1e300:
		return math.Copysign(math.Inf(1), value)
	}
	return value
}

// span returns the fractions between which the axis's line runs.
func (s *scale) span() (from, to float64) {
	to = 1
	if s.below {
		from = slot
	}
	if s.above {
		to -= slot
	}
	return from, to
}

// at returns a value's fraction of the axis, and whether that is a slot.
func (s *scale) at(value float64) (fraction float64, inSlot bool) {
	switch v := s.measure(value); {
	case math.IsInf(v, -1):
		return slot / 4, true
	case math.IsInf(v, 1):
		return 1 - slot/4, true
	default:
		from, to := s.span()
		return from + (to-from)*(v-s.low)/(s.high-s.low), false
	}
}

// tickEvenly widens the range to multiples of 1, 2 or 5 times a power of ten.
func (s *scale) tickEvenly() {
	// A level curve must not have its round-off magnified into a trend.
	if size := max(math.Abs(s.low), math.Abs(s.high)); size < 1e-290 {
		s.low, s.high = 0, 1
	} else if s.high-s.low < 1e-6*size {
		s.low, s.high = s.low-size/10, s.high+size/10
	}
	rough := (s.high - s.low) / 8
	power := math.Floor(math.Log10(rough))
	step := math.Pow(10, power)
	for _, multiple := range [...]float64{1, 2, 5, 10} {
		if multiple*step >= rough*(1-1e-9) {
			step *= multiple
			break
		}
	}
	first, last := math.Floor(s.low/step+1e-6), math.Ceil(s.high/step-1e-6)
	s.low, s.high = first*step, last*step
	decimals := max(0, -int(math.Floor(math.Log10(step)+1e-9)))
	size := max(-s.low, s.high)
	for i := first; i <= last; i++ {
		label := strconv.FormatFloat(i*step, 'f', decimals, 64)
		if i == 0 {
			label = "0"
		} else if size >= 1e7 || size < 1e-4 {
			label = Number(i*step, 8)
		}
		s.ticks = append(s.ticks, tick{i * step, strings.Replace(label, "-", "−", 1)})
	}
}

func (s *scale) tickDecades() {
	s.low = math.Floor(s.low + 1e-9)
	s.high = max(math.Ceil(s.high-1e-9), s.low+1)
	stride := math.Ceil((s.high - s.low) / 9)
	for power := s.low; power <= s.high; power += stride {
		value := math.Pow(10, power)
		s.ticks = append(s.ticks, tick{value, Number(value, 1)})
		for multiple := 2.0; multiple < 10 && stride == 1 && power < s.high; multiple++ {
			s.ticks = append(s.ticks, tick{value: multiple * value})
		}
	}
}
