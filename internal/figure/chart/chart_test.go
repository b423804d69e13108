package chart

import (
	"math"
	"strings"
	"testing"
)

func TestNumber(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", -1.5: "−1.5", 0.39661: "0.3966", 123456: "123500", 999999: "1e6", 2.5e8: "2.5e8", -3e-7: "−3e−7", math.Inf(1): "∞",
	} {
		if got := Number(value, 4); got != want {
			t.Errorf("%g: got %s, want %s", value, got, want)
		}
	}
}

func TestTicks(t *testing.T) {
	inf := math.Inf(1)
	for _, test := range []struct {
		axis   Axis
		values []float64
		want   string
	}{
		{Axis{}, []float64{0.42, 0.71}, "0.40 0.45 0.50 0.55 0.60 0.65 0.70 0.75"},
		{Axis{FromZero: true}, []float64{-3, -9}, "−10 −8 −6 −4 −2 0"},
		{Axis{}, []float64{0, 30, inf}, "0 5 10 15 20 25 30 ∞"},
		{Axis{Log: true}, []float64{0, 0.1, 50, inf}, "0.1 1 10 100 0 ∞"},
		{Axis{}, []float64{10, 10 + 1e-12}, "9.0 9.5 10.0 10.5 11.0"},
		{Axis{}, []float64{0, 4e8}, "0 5e7 1e8 1.5e8 2e8 2.5e8 3e8 3.5e8 4e8"},
		{Axis{}, []float64{math.NaN(), -math.MaxFloat64, 5e-324}, "0 0.2 0.4 0.6 0.8 1.0 −∞"},
	} {
		var labels []string
		s := newScale(test.axis, test.values)
		for _, tick := range s.ticks {
			if fraction, _ := s.at(tick.value); !(fraction > -1e-9 && fraction < 1+1e-9) {
				t.Errorf("%v: the tick %g is at %g", test.values, tick.value, fraction)
			}
			labels = append(labels, tick.label)
		}
		if got := strings.Join(strings.Fields(strings.Join(labels, " ")), " "); got != test.want {
			t.Errorf("%v: got %s, want %s", test.values, got, test.want)
		}
	}
}

func TestValuesThatAreNotFiniteLeaveGaps(t *testing.T) {
	c := Chart{Width: 100, Height: 100, Rules: []Rule{{Label: "never", Value: math.Inf(1), Color: ink}}, Curves: []Curve{{
		Pen:    SeriesPen(6),
		Points: []Datum{{0, 0}, {1, 1}, {2, math.NaN()}, {3, 1}, {4, 1}, {5, math.Inf(1)}},
	}}}
	svg := c.Picture().SVG()
	if !strings.Contains(svg, `d="M0 0l20 -100M60 -100l20 0"`) || strings.Contains(svg, "NaN") || strings.Contains(svg, "never") {
		t.Error(svg)
	}
}
