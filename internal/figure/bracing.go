package figure

import (
	"fmt"
	"math"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/figure/canvas"
	"github.com/framestab/framestab/internal/figure/chart"
)

// Bracing draws the governing combination's factor against the stiffness of the braces.
func Bracing(m *frame.Model, b *analysis.Bracing) Figure {
	result := &b.Results[b.Governing]
	curve := chart.Curve{Pen: chart.SeriesPen(0)}
	for _, point := range result.Curve {
		curve.Points = append(curve.Points, chart.Datum{X: point.Stiffness, Y: point.Factor})
	}
	unit := braceUnit(b.At, UnitsOf(m))
	c := chart.Chart{
		X:      chart.Axis{Label: headed("Stiffness of each brace", unit), FromZero: true},
		Y:      chart.Axis{Label: "Critical load factor", FromZero: true},
		Curves: []chart.Curve{curve},
		Rules:  []chart.Rule{{Label: "fully braced " + chart.Number(result.Braced, 5), Value: result.Braced, Color: quiet}},
		Width:  chartWidth, Height: 230,
	}
	f := Figure{Subject: "Bracing curve"}
	if result.Target != result.Braced {
		c.Rules = append(c.Rules, chart.Rule{Label: "target " + chart.Number(result.Target, 5), Value: result.Target, Color: driverRust})
	}
	if result.Attainable {
		c.Rules = append(c.Rules, chart.Rule{Label: "least stiffness " + Quantity(result.Stiffness, unit), Value: result.Stiffness, Vertical: true, Color: driverRust})
		if result.Stiffness > 0 {
			c.Marks = append(c.Marks, chart.Mark{Datum: chart.Datum{X: result.Stiffness, Y: result.Target}, Color: driverRust})
		}
	} else {
		f.Notes = append(f.Notes, "No finite stiffness reaches the factor "+chart.Number(result.Target, 5)+".")
	}
	for _, level := range result.Levels {
		if level.Stiffness > 0 && !math.IsInf(level.Stiffness, 0) {
			text := fmt.Sprintf("%.0f %% at %s", 100*level.Fraction, Quantity(level.Stiffness, ""))
			c.Marks = append(c.Marks, chart.Mark{Label: text, Datum: chart.Datum{X: level.Stiffness, Y: level.Factor}, Color: shapeBlue})
		}
	}
	if result.Unbraced > 0 {
		c.Marks = append(c.Marks, chart.Mark{Label: "unbraced " + chart.Number(result.Unbraced, 5), Datum: chart.Datum{Y: result.Unbraced}, Color: quiet})
	}
	f.Notes = append(f.Notes, whichCombination(m, result.Combination, len(b.Results), "governs")...)
	f.Drawing = c.Picture()
	return f
}

// braceUnit is "" for a mixture of lateral and rotational springs.
func braceUnit(at []analysis.Restraint, units Units) string {
	rotational := 0
	for _, restraint := range at {
		if restraint.Direction == analysis.RZ {
			rotational++
		}
	}
	switch rotational {
	case 0:
		return units.PerLength
	case len(at):
		return units.PerRadian
	}
	return ""
}

// Braces draws the frame with a spring at each place where one is added.
func Braces(m *frame.Model, at []analysis.Restraint) Figure {
	s := newScene(m, 1)
	d := s.newDrawing()
	d.drawPlain()
	for _, restraint := range at {
		node := int32(s.Nodes.Find(restraint.Node))
		spring := stencil{picture: d.picture, origin: s.nodes[node], size: s.symbolSize, color: driverRust}
		var spots []canvas.Spot
		switch restraint.Direction {
		case analysis.X:
			spots = d.drawSpring(spring, node, d.bothWays(node, canvas.Right()))
		case analysis.Y:
			spots = d.drawSpring(spring, node, d.bothWays(node, canvas.Down()))
		default:
			spots = d.drawCoil(spring, node)
		}
		d.label(short(restraint.Node), labelFont(driverRust), spots...)
	}
	s.key.explain("brace", func(sample *canvas.Picture) {
		stencil{picture: sample, along: canvas.Right(), size: 0.8, color: driverRust}.zigzag(24)
	})
	return s.figure("Where the braces are", panel{picture: d.finish()})
}
