package chart

import (
	"math"
	"strconv"
	"strings"
)

// Number writes a value for a picture: to some significant digits, with a true
// minus sign, and with an exponent only where it is very large or small.
func Number(value float64, digits int) string {
	switch value {
	case math.Inf(1):
		return "∞"
	case math.Inf(-1):
		return "−∞"
	case 0:
		return "0"
	}
	text := strconv.FormatFloat(value, 'e', digits-1, 64)
	if rounded, _ := strconv.ParseFloat(text, 64); math.Abs(rounded) >= 1e-4 && math.Abs(rounded) < 1e6 {
		text = strconv.FormatFloat(rounded, 'f', -1, 64)
	} else if mantissa, exponent, found := strings.Cut(text, "e"); found {
		if digits > 1 {
			mantissa = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".")
		}
		power, _ := strconv.Atoi(exponent)
		text = mantissa + "e" + strconv.Itoa(power)
	}
	return strings.ReplaceAll(text, "-", "−")
}
