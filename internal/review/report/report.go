// Package report sets a study out as one HTML page, which needs no other file,
// no network and no script. docs/review.md describes the page.
package report

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"
	"slices"

	"herding/internal/engine"
	"herding/internal/review"
	"herding/internal/study"
)

// Options says what a page holds beside the study.
type Options struct {
	Title   string           // plain text
	Against *review.Baseline // an old version to compare with, if any
}

type page struct {
	Options
	Style       template.CSS
	Stale       []staleStep
	Notices     []string
	Series      []seriesSection
	Tables      []Table // the ranking, and statistics side by side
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

// A staleStep is named at the top of the page.
type staleStep struct{ Name, Anchor string }

// Build returns the page of a study as it is stored; it computes no table.
// What is missing or stale is marked on the page, and returned as warnings.
// Equal studies give equal bytes.
func Build(s *study.Study, o Options) (html []byte, warnings []string, err error) {
	plan, err := engine.NewPlan(s)
	if err != nil {
		return nil, nil, err
	}
	plan.Judge()
	o.Title = cmp.Or(o.Title, "Study report")
	p := page{Options: o, Style: template.CSS(pageStyle), Notices: plan.Notices()}
	mark := func(step *engine.Step, anchor string) {
		if complaint := step.Complaint(); complaint != nil {
			p.Stale = append(p.Stale, staleStep{step.Name, anchor})
			warnings = append(warnings, complaint.Error())
		}
	}
	experiments := map[string]experimentSection{}
	for _, step := range plan.Where(func(step *engine.Step) bool { return step.Manifest != nil }) {
		section := newExperimentSection(plan, step)
		experiments[step.Name] = section
		p.Experiments = append(p.Experiments, section)
		mark(step, "experiment-"+step.Name)
		if drawing := plan.SweepFigureStep(*step.Manifest); drawing != nil {
			mark(drawing, "experiment-"+step.Name)
		}
	}
	p.Series = newSeriesSections(s, p.Experiments)
	for _, spec := range s.Figures {
		p.Figures = append(p.Figures, newFigureSection(s, plan.FigureStep(spec.Name), experiments))
		mark(plan.FigureStep(spec.Name), "figure-"+spec.Name)
	}
	if ranking, err := Ranking(s); err == nil { // its section says what is wrong
		p.Tables = []Table{ranking}
	}
	p.Tables = append(p.Tables, optionalTables(s, experiments)...)
	if o.Against != nil {
		p.compare(*o.Against, s)
	}
	slices.SortStableFunc(p.Figures, func(a, b figureSection) int {
		return cmp.Compare(study.FigureNumber(a.Name), study.FigureNumber(b.Name))
	})
	var text bytes.Buffer
	err = pageTemplate.Execute(&text, p)
	return text.Bytes(), warnings, err
}

// whyStale is empty for a step whose stored files may be used.
func whyStale(step *engine.Step) []string {
	if step.Err != nil {
		return append(slices.Clone(step.Reasons), step.Err.Error())
	}
	return step.Reasons
}
