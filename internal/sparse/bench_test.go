package sparse

import "testing"

func benchmarkFrames(b *testing.B, measure func(b *testing.B, p *problem)) {
	for _, frame := range []struct {
		name          string
		build         func(storeys, bays int) *problem
		storeys, bays int
	}{
		{"2x1", gridFrame, 2, 1},
		{"40x10", gridFrame, 40, 10},
		{"100x20", gridFrame, 100, 20},
		{"200x100", gridFrame, 200, 100},
		{"630x317", gridFrame, 630, 317},
		{"column", gridFrame, 100_000, 0},
		{"sway", swayFrame, 200, 100},
	} {
		b.Run(frame.name, func(b *testing.B) {
			b.ReportAllocs()
			measure(b, frame.build(frame.storeys, frame.bays))
		})
	}
}

func BenchmarkAnalyze(b *testing.B) {
	benchmarkFrames(b, func(b *testing.B, p *problem) {
		var plan *Plan
		for b.Loop() {
			plan, _ = Analyze(b.Context(), p.Pattern)
		}
		b.ReportMetric(float64(plan.Entries()), "entries")
		b.ReportMetric(plan.Flops(), "flops")
	})
}

func BenchmarkNewLDL(b *testing.B) {
	benchmarkFrames(b, func(b *testing.B, p *problem) {
		plan := p.analyze(b)
		for b.Loop() {
			NewLDL(plan)
		}
	})
}

func benchmarkFactorize(b *testing.B, p *problem) {
	f := p.newLDL(b)
	for b.Loop() {
		if err := f.Factorize(b.Context(), p); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(f.Negative()), "negative")
}

func BenchmarkFactorize(b *testing.B) { benchmarkFrames(b, benchmarkFactorize) }

func BenchmarkIndefinite(b *testing.B) { benchmarkFactorize(b, gridFrame(200, 100).shift(0.12)) }

func BenchmarkSolveTo(b *testing.B) {
	benchmarkFrames(b, func(b *testing.B, p *problem) {
		f := p.newLDL(b)
		x, loads := p.vector(), p.vector()
		for b.Loop() {
			f.SolveTo(x, loads)
		}
	})
}
