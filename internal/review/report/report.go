// Package report sets a study out as one HTML page, which needs no other file,
// no network and no script. docs/review.md describes the page.
package report

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"
	"slices"

	"herding/internal/review"
	"herding/internal/study"
)

// Options says what a page holds beside the study.
type Options struct {
	Title   string           // plain text
	Tables  []Table          // shown at the top
	Against *review.Baseline // an old version to compare with, if any
}

// Table is a table of plain text.
type Table struct {
	Heading, Note string
	Columns       []string
	Rows          [][]string
}

type page struct {
	Options
	Style       template.CSS
	Diff        *review.Diff
	Figures     []figureSection
	Experiments []experimentSection
}

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string

	pageTemplate = template.Must(template.New("page").Funcs(template.FuncMap{
		"headings": func() []string { return review.Headings },
		"legend":   func() string { return review.Legend },
	}).Parse(pageSource))
)

// Build returns the page of a study as it is stored; it computes no table.
// What is missing or stale is marked on the page. Equal studies give equal bytes.
func Build(s *study.Study, o Options) ([]byte, error) {
	o.Title = cmp.Or(o.Title, "Study report")
	p := page{Options: o, Style: template.CSS(pageStyle)}
	experiments := map[string]experimentSection{}
	for _, m := range s.Experiments {
		experiments[m.Name] = newExperimentSection(s, m)
		p.Experiments = append(p.Experiments, experiments[m.Name])
	}
	for _, spec := range s.Figures {
		p.Figures = append(p.Figures, newFigureSection(s, spec, experiments))
	}
	if o.Against != nil {
		p.compare(*o.Against, s)
	}
	slices.SortStableFunc(p.Figures, func(a, b figureSection) int { return cmp.Compare(a.number(), b.number()) })
	var html bytes.Buffer
	err := pageTemplate.Execute(&html, p)
	return html.Bytes(), err
}

// AnyStale reports whether the page needs a warning at its top.
func (p page) AnyStale() bool {
	return slices.ContainsFunc(p.Experiments, func(e experimentSection) bool { return e.Stale != nil })
}
