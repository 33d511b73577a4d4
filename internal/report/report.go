// Package report sets a study out as one HTML page, which needs no other file,
// no network and no script. docs/review.md describes the page.
package report

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"

	"herding/internal/study"
)

// Options says what a page holds beside the study.
type Options struct {
	Title  string  // plain text
	Tables []Table // shown at the top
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
	Figures     []figureSection
	Experiments []experimentSection
}

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string

	pageTemplate = template.Must(template.New("page").Parse(pageSource))
)

// Build returns the page of a study as it is stored; it computes no table.
// What is missing or stale is marked on the page. Equal studies give equal bytes.
func Build(s *study.Study, o Options) ([]byte, error) {
	o.Title = cmp.Or(o.Title, "Study report")
	p := page{Options: o, Style: template.CSS(pageStyle)}
	for _, spec := range s.Figures {
		p.Figures = append(p.Figures, newFigureSection(s, spec))
	}
	for _, m := range s.Experiments {
		p.Experiments = append(p.Experiments, newExperimentSection(s, m))
	}
	var html bytes.Buffer
	err := pageTemplate.Execute(&html, p)
	return html.Bytes(), err
}
