package main

import (
	"crypto/sha256"
	"encoding/hex"

	"github.com/framestab/framestab/analysis"
	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/frame/modelfile"
	"github.com/framestab/framestab/internal/figure"
	"github.com/framestab/framestab/internal/page"
	"github.com/framestab/framestab/internal/report"
)

// newPage starts the page of a result whose model came from a file.
func newPage(in *input, document report.Document, method page.Method) *page.Report {
	return &page.Report{
		Document: document, Model: in.model, Method: method, Warnings: in.warnings,
		Origin: page.Origin{File: in.name(), SHA256: in.file.SHA256()},
	}
}

// fitsPage reports whether a page has room for the rows that a screen needs --all for.
func fitsPage(m *frame.Model, combinations int) bool {
	return combinations*(len(m.Nodes)+len(m.Members)) <= 400
}

func bucklingMethod(inelastic bool) page.Method {
	if inelastic {
		return page.InelasticBuckling
	}
	return page.ElasticBuckling
}

func (p *pictures) check(in *input, result report.Check) error {
	if !p.wanted() {
		return nil
	}
	return p.write(newPage(in, result.Document(), page.NoAnalysis), func() []figure.Figure { return figure.Frame(in.model) })
}

func (p *pictures) buckle(in *input, result report.Buckle, inelastic bool) error {
	if !p.wanted() {
		return nil
	}
	result.All = result.All || fitsPage(in.model, len(result.Results))
	r := newPage(in, result.Document(), bucklingMethod(inelastic))
	r.Buckling = result.Buckling
	return p.write(r, func() []figure.Figure { return []figure.Figure{figure.Modes(r.Model, r.Buckling)} })
}

func (p *pictures) column(result report.ColumnStudy, warnings []string) error {
	if !p.wanted() {
		return nil
	}
	hash := sha256.New()
	if err := modelfile.Write(hash, result.Model); err != nil {
		return err
	}
	r := &page.Report{
		Document: result.Document(), Model: result.Model, Buckling: result.Buckling, Method: page.ElasticBuckling,
		Warnings: warnings, Origin: page.Origin{SHA256: hex.EncodeToString(hash.Sum(nil))},
	}
	return p.write(r, func() []figure.Figure { return []figure.Figure{figure.Column(r.Model, r.Buckling)} })
}

func (p *pictures) brace(in *input, result report.Brace) error {
	if !p.wanted() {
		return nil
	}
	r := newPage(in, result.Document(), page.ElasticBuckling)
	r.Figures = []figure.Figure{figure.Braces(in.model, result.At), figure.Bracing(in.model, result.Bracing)}
	return p.write(r, func() []figure.Figure { return r.Figures })
}

func (p *pictures) secondOrder(in *input, result report.SecondOrder, firstOrder bool) error {
	if !p.wanted() {
		return nil
	}
	result.All = result.All || fitsPage(in.model, len(result.Results))
	r := newPage(in, result.Document(), page.SecondOrder)
	if firstOrder {
		r.Method = page.FirstOrder
	}
	r.Figures = figure.Response(in.model, result.Response, result.Governing())
	return p.write(r, func() []figure.Figure { return r.Figures })
}

// sweepPictures gathers the points of a sweep as they come.
type sweepPictures struct {
	*pictures
	inelastic bool
	study     *figure.Study
	tally     page.Tally
	points    int
}

func (p *pictures) startSweep(options analysis.SweepOptions, sweep report.Sweep) *sweepPictures {
	return &sweepPictures{pictures: p, inelastic: options.Inelastic, study: figure.NewStudy(options, sweep.Segments), tally: page.Tally{Sweep: sweep}}
}

func (s *sweepPictures) add(point analysis.SweepPoint) {
	if s.wanted() {
		s.points++
		s.study.Add(point)
		s.tally.Add(point)
	}
}

// finish draws the points that were done, even if the sweep was cut short.
func (s *sweepPictures) finish(in *input, complete bool) error {
	if s.points == 0 {
		return nil
	}
	chart, r := s.study.Figure(), newPage(in, s.tally.Document(), bucklingMethod(s.inelastic))
	if !complete {
		const cutShort = "The study was stopped before its end."
		chart.Notes, r.Document.Verdict = append(chart.Notes, cutShort), append(r.Document.Verdict, cutShort)
	}
	r.Figures = []figure.Figure{chart}
	return s.write(r, func() []figure.Figure { return r.Figures })
}
