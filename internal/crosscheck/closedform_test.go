package crosscheck

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/element"
	"github.com/framestab/framestab/frame"
)

// post is an upright member of unit length in equal segments, on a base, with a unit load on its top.
func post(section frame.Section, segments int, base, head frame.Support) *frame.Model {
	d := &dice{Model: &frame.Model{}}
	var nodes []string
	for i := range segments + 1 {
		nodes = append(nodes, d.node(0, float64(i)/float64(segments)))
	}
	d.addMember(frame.Member{Nodes: nodes, Sections: []string{d.addSection(section)}})
	base.Node, base.X, base.Y, head.Node = nodes[0], fixed, fixed, top(nodes)
	d.Supports = []frame.Support{base, head}
	d.Loads = []frame.Load{{Nodes: []string{head.Node}, FY: -1}}
	return d.Model
}

var (
	unit         = frame.Section{E: 1, I: 1}
	free, guided = frame.Support{}, frame.Support{X: fixed}
	clamped      = frame.Support{X: fixed, RZ: fixed}
)

func shearing(gas float64) frame.Section { return frame.Section{E: 1, I: 1, G: 1, As: gas} }

func with(m *frame.Model, change func(d *dice)) *frame.Model {
	change(&dice{Model: m})
	return m
}

func under(theory element.Theory, m *frame.Model) *frame.Model {
	m.Analysis.Shear = theory
	return m
}

// root returns where f changes sign between low and high.
func root(f func(x float64) float64, low, high float64) float64 {
	for positive := f(low) > 0; high-low > 1e-15*high; {
		if middle := (low + high) / 2; f(middle) > 0 == positive {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

func euler(k int) float64 { return square(float64(k) * math.Pi) }

func cantilever(k int) float64 { return euler(2*k-1) / 4 }

// bothClamped alternates between symmetric modes and the roots of tan u = u.
func bothClamped(k int) float64 {
	if k%2 == 1 {
		return euler(k + 1)
	}
	start := float64(k/2) * math.Pi
	return square(2 * root(func(u float64) float64 { return math.Sin(u) - u*math.Cos(u) }, start, start+math.Pi/2))
}

// closedForm is a frame whose kth factor is known.
type closedForm struct {
	name   string
	model  *frame.Model
	modes  int
	factor func(k int) float64
}

// gentleForms are within the twin's reach.
func gentleForms(modes int) []closedForm {
	engesser := func(k int) float64 { return euler(k) / (1 + euler(k)/50) }
	haringx := func(k int) float64 { return 25 * (math.Sqrt(1+4*euler(k)/50) - 1) }
	// I = (1 + x)⁴, after Timoshenko and Gere.
	tapered := with(post(unit, 1, free, guided), func(d *dice) {
		taper := frame.Taper{First: d.Sections[0].Name, Last: d.addSection(frame.Section{E: 1, I: 16}), Power: 4}
		d.Members[0].Sections[0] = d.addSection(frame.Section{Taper: &taper})
	})
	return []closedForm{
		{"pinned", post(unit, 1, free, guided), modes, euler},
		{"clamped", post(unit, 1, clamped, clamped), modes, bothClamped},
		{"clamped in four", post(unit, 4, clamped, clamped), modes, bothClamped},
		{"engesser", post(shearing(50), 1, free, guided), modes, engesser},
		{"haringx", under(element.Haringx, post(shearing(50), 3, free, guided)), modes, haringx},
		{"simplified", under(element.SimplifiedEuler, post(shearing(50), 1, free, guided)), modes, euler},
		{"tapered", tapered, modes, func(k int) float64 { return 4 * euler(k) }},
	}
}

func TestTwinMatchesClosedForms(t *testing.T) {
	l := newLedger(t)
	for _, c := range gentleForms(4) {
		s, err := twinBuckle(c.model, c.model.LoadCombinations()[0], c.modes, false)
		if err != nil || len(s.factors) != c.modes {
			t.Fatalf("%s: %v, %v", c.name, s, err)
		}
		for k, factor := range s.factors {
			l.near(t, "factor", fmt.Sprintf("%s, mode %d", c.name, k+1), factor, c.factor(k+1), factor, 1e-11)
		}
	}
}

// zigzag makes a member of each segment, every other one reversed, so that no node is condensed.
func (d *dice) zigzag() {
	whole := d.Members[0]
	d.Members = nil
	for i := range len(whole.Nodes) - 1 {
		d.addMember(frame.Member{Nodes: []string{whole.Nodes[i+i%2], whole.Nodes[i+1-i%2]}, Sections: whole.Sections})
	}
}

func (d *dice) addPinnedPost(x, ei float64) {
	foot, head := d.node(x, 0), d.node(x, 1)
	d.addMember(frame.Member{Nodes: []string{foot, head}, Sections: []string{d.addSection(frame.Section{E: ei, I: 1})}})
	d.Supports = append(d.Supports, frame.Support{Node: foot, X: fixed, Y: fixed}, frame.Support{Node: head, X: fixed})
	d.Loads = append(d.Loads, frame.Load{Nodes: []string{head}, FY: -1})
}

// row is a number of separate pinned posts, each stiffer than the last by a share.
func row(count int, step float64) *frame.Model {
	return with(&frame.Model{}, func(d *dice) {
		for i := range count {
			d.addPinnedPost(float64(i), 1+float64(i)*step)
		}
	})
}

// tiedPost is a pinned post whose head is held against turning by a pinned tie
// of the given I, in segments, which is pulled as hard as the post is pressed.
func tiedPost(inertia float64, segments int) closedForm {
	m := with(post(unit, 1, free, guided), func(d *dice) {
		nodes := []string{d.Nodes[1].Name}
		for i := range segments {
			nodes = append(nodes, d.node(math.Pow(float64(i+1)/float64(segments), 1.3), 1))
		}
		d.addMember(frame.Member{Nodes: nodes, Sections: []string{d.addSection(frame.Section{E: 1, I: inertia})}})
		d.Supports = append(d.Supports, frame.Support{Node: top(nodes), Y: fixed})
		d.Loads = append(d.Loads, frame.Load{Nodes: []string{top(nodes)}, FX: 1})
	})
	// The two members' stiffnesses at the head, P/(1 − u cot u) and P/(v coth v − 1), cancel.
	balance := func(u float64) float64 {
		v := u / math.Sqrt(inertia)
		return v/math.Tanh(v)*math.Sin(u) - u*math.Cos(u)
	}
	return closedForm{fmt.Sprintf("tie of I = %g in %d", inertia, segments), m, 2, func(k int) float64 {
		return square(root(balance, (float64(k)-0.1)*math.Pi, (float64(k)+0.5)*math.Pi))
	}}
}

func extremeForms() []closedForm {
	forms := gentleForms(120)
	add := func(name string, m *frame.Model, modes int, factor func(k int) float64) {
		forms = append(forms, closedForm{name, m, modes, factor})
	}
	add("many steps", post(unit, 5000, clamped, free), 2, cantilever)
	add("many members", with(post(unit, 300, clamped, free), (*dice).zigzag), 2, cantilever)
	// Each bend is within the round-off of such coordinates, but their sum is not.
	add("slight bends", with(post(unit, 8, clamped, free), func(d *dice) {
		for i := range d.Nodes {
			d.Nodes[i].X, d.Nodes[i].Y = 2e-9*square(d.Nodes[i].Y), d.Nodes[i].Y+1e6
		}
	}), 2, cantilever)
	for _, gas := range []float64{1, 1e-3} {
		add(fmt.Sprint("GAs of ", gas), post(shearing(gas), 2, clamped, free), 10, func(k int) float64 { return cantilever(k) / (1 + cantilever(k)/gas) })
	}
	for _, kappa := range []float64{1e-10, 1e20} {
		add(fmt.Sprint("base spring of ", kappa), post(unit, 1, frame.Support{RZ: kappa}, free), 3, func(k int) float64 {
			start := float64(k-1) * math.Pi
			return square(root(func(u float64) float64 { return u*math.Sin(u) - kappa*math.Cos(u) }, max(start-0.1, 0), start+2))
		})
	}
	for _, spring := range []float64{1e-10, euler(1), euler(1) * (1 + 1e-8), euler(2), 1e20} {
		// The post leans on the spring, or bows with its ends at rest.
		factors := []float64{spring, euler(1), euler(2), euler(3)}
		slices.Sort(factors)
		add(fmt.Sprint("head spring of ", spring), post(unit, 1, free, frame.Support{X: spring}), 3, func(k int) float64 { return factors[k-1] })
	}
	for _, step := range []float64{0, 1e-12, 3e-10, 1e-9, 1e-8, 1e-5} {
		const count = 40
		add(fmt.Sprint("cluster of step ", step), row(count, step), count+3, func(k int) float64 {
			return euler(1+(k-1)/count) * (1 + float64((k-1)%count)*step)
		})
	}
	for _, inertia := range []float64{1e-4, 1e-10, 1e-16} {
		forms = append(forms, tiedPost(inertia, 1), tiedPost(inertia, 7))
	}
	return forms
}

// TestTieHasNoRoundOffCompression pulls a hanger by a load along it, which falls to 0 at its tip.
func TestTieHasNoRoundOffCompression(t *testing.T) {
	for i := range 50 {
		weight := 1 + float64(i)/7
		m := with(post(unit, 1, clamped, free), func(d *dice) {
			d.Nodes[1].Y = 1.3
			d.Loads[0] = frame.Load{Members: []string{d.Members[0].Name}, WY: weight}
			d.addPinnedPost(1, 1)
		})
		answer, err := analysis.Buckle(t.Context(), m, analysis.BuckleOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if got, want := answer.Results[0].Segments[0].AxialForce, 1.3*weight*euler(1); math.Abs(got/want-1) > 1e-8 {
			t.Errorf("under %g the hanger's force is %g, want %g", weight, got, want)
		}
	}
}

func TestEngineMatchesClosedFormsAtExtremes(t *testing.T) {
	l := newLedger(t)
	for _, c := range extremeForms() {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			answer, err := analysis.Buckle(t.Context(), c.model, analysis.BuckleOptions{Modes: c.modes})
			if err != nil {
				t.Fatal(err)
			}
			modes := answer.Results[0].Modes
			if len(modes) != c.modes {
				t.Fatalf("%d modes, want %d", len(modes), c.modes)
			}
			for k, mode := range modes {
				want, where := c.factor(k+1), fmt.Sprint("mode ", k+1)
				l.note("width", mode.Upper/mode.Lower-1)
				l.near(t, "factor", where, mode.Factor, want, want, 2e-9)
				l.near(t, "bounds", where, min(max(want, mode.Lower), mode.Upper), want, want, 1e-13)
			}
		})
	}
}
