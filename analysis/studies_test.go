package analysis_test

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/framestab/framestab/analysis"
)

func swept(t *testing.T, o analysis.SweepOptions) (points []analysis.SweepPoint) {
	t.Helper()
	err := analysis.Sweep(t.Context(), fileOf(t, strutFile).Model, o, func(p analysis.SweepPoint) error {
		points = append(points, p)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return points
}

func TestSweepKeepsItsOrderThroughFailuresAndShards(t *testing.T) {
	o := analysis.SweepOptions{Axes: []analysis.Axis{{Name: "P", From: 1, To: 200, Count: 200}, {Name: "top", Values: []float64{held, 0, 2, -1}}}, Segments: []int{1}, Shards: 7}
	var points []analysis.SweepPoint
	for o.Shard = 1; o.Shard <= o.Shards; o.Shard++ {
		points = append(points, swept(t, o)...)
	}
	if len(points) != 800 {
		t.Fatalf("%d points, want 800", len(points))
	}
	for i, p := range points {
		load := float64(1 + i/4)
		if p.Index != i || p.Values[0] != load || (p.Err != nil) != (i%2 == 1) {
			t.Fatalf("point %d is %+v", i, p)
		}
		agree(t, "factor", p.Factor, []float64{eulerLoad, 0, 2, 0}[i%4]/load, 1e-11)
		agree(t, "K", p.K[0], []float64{2, 0, 2 * math.Pi / math.Sqrt2, 0}[i%4], 1e-11)
	}
}

func TestInterruptedSweepKeepsTheRowsDone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	next := 0
	err := analysis.Sweep(ctx, fileOf(t, strutFile).Model, analysis.SweepOptions{Axes: []analysis.Axis{{Name: "P", From: 1, To: 2, Count: analysis.MaxSweepPoints}}},
		func(p analysis.SweepPoint) error {
			if p.Index != next || p.Err != nil {
				t.Errorf("row %d is %+v", next, p)
			}
			if next++; next == 100 {
				cancel()
			}
			return nil
		})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after %d rows", err, next)
	}
}

func TestSweepChecksItsOptions(t *testing.T) {
	one := analysis.Axis{Name: "P", Values: []float64{1}}
	for name, o := range map[string]analysis.SweepOptions{
		"no axis":  {},
		"unknown":  {Axes: []analysis.Axis{{Name: "Q", Count: 1}}},
		"twice":    {Axes: []analysis.Axis{one, one}},
		"infinite": {Axes: []analysis.Axis{{Name: "P", To: held, Count: 2}}},
		"too many": {Axes: []analysis.Axis{{Name: "P", Count: 1 << 20}, {Name: "S", Count: 1 << 20}}},
		"shard":    {Axes: []analysis.Axis{one}, Shard: 3, Shards: 2},
		"segment":  {Axes: []analysis.Axis{one}, Segments: []int{2}},
	} {
		if err := analysis.Sweep(t.Context(), fileOf(t, strutFile).Model, o, nil); !errors.As(err, new(*analysis.OptionError)) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestSolve(t *testing.T) {
	solved := func(o analysis.SolveOptions) *analysis.Solution {
		s, err := analysis.Solve(t.Context(), fileOf(t, strutFile).Model, o)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	agree(t, "load", solved(analysis.SolveOptions{Parameter: "P", Low: -1, High: 50, Target: 3}).Value, eulerLoad/3, 1e-11)
	agree(t, "spring, from a mechanism", solved(analysis.SolveOptions{Parameter: "top", Low: 0, High: 1e6, Target: 4}).Value, 4, 1e-11)
	agree(t, "at an end", solved(analysis.SolveOptions{Parameter: "top", Low: 4, High: 5, Target: 4}).Value, 4, 1e-11)
	none := solved(analysis.SolveOptions{Parameter: "top", Low: 1, High: 50, Target: 10})
	if none.Found {
		t.Errorf("a spring at the top lifts the factor above Euler's: %+v", none)
	}
	agree(t, "greatest factor", none.GreatestFactor, eulerLoad, 1e-11)
}

func effectsOf(t *testing.T, build analysis.Builder) (analysis.SensitivityResult, map[string]analysis.Effect) {
	t.Helper()
	results, err := analysis.Sensitivity(t.Context(), build, analysis.SensitivityOptions{})
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]analysis.Effect{}
	for _, e := range results[0].Effects {
		byName[e.Parameter] = e
	}
	return results[0], byName
}

// By Rayleigh's quotient on the sine, a small spring adds 2SL/π² at mid-height and 2κ/L at an end.
func TestSensitivityOfAPinnedColumn(t *testing.T) {
	result, effects := effectsOf(t, fileOf(t, strutFile).Model)
	agree(t, "load", effects["P"].Derivative, -eulerLoad, 1e-9)
	agree(t, "lateral spring", effects["S"].Derivative, 2/eulerLoad, 1e-6)
	agree(t, "rotational spring", effects["base"].Derivative, 2, 1e-6)
	agree(t, "lateral load", effects["H"].Derivative, 0, 0)
	if result.Effects[0].Parameter != "P" || effects["P"].Side != 0 || effects["S"].Side != 1 || effects["top"].Reason == "" {
		t.Errorf("got %+v", result)
	}
}

func TestSensitivityAtARepeatedRoot(t *testing.T) {
	result, effects := effectsOf(t, fileOf(t, twinsFile).Model)
	agree(t, "upwards", effects["second"].Derivative, -eulerLoad, 1e-6)
	agree(t, "downwards", effects["second"].Downward, 0, 1e-6)
	if !result.Repeated || !effects["second"].Kink {
		t.Errorf("not flagged: %+v", result)
	}
}

func TestCheckSumsLoadsAndGivesEachKappa(t *testing.T) {
	m := modelOf(t, strutFile, settings{"q": 3, "top": 0}, "I = 1", "I = 1, A = 2, weight = 5", "loads = [", "loads = [{ self_weight = 1.5 }, ",
		`section = "s"`, `section = "s", joints = { C = { fixity = 0.25 } }`)
	s, err := analysis.Check(t.Context(), m, analysis.CheckOptions{})
	if err != nil {
		t.Fatal(err)
	}
	agree(t, "vertical load", s.Cases[0].FY, -16, 1e-14)
	agree(t, "its weight", s.Cases[0].Weight, 15, 1e-14)
	agree(t, "wind", s.Combinations[0].FX, 3, 1e-14)
	agree(t, "κ", s.Joints[0].Stiffness, 2, 1e-14)
	agree(t, "ρ", s.Joints[0].Fixity, 0.25, 1e-14)
	wantRefusal(t, s.Refusal, analysis.Mechanism)
}
