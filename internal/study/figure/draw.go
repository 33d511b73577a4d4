package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"herding/internal/chart"
	"herding/internal/science/table"
)

// Source is an experiment that stands in a figure.
type Source struct {
	Name, Title string
	Observed    bool // drawn as points rather than a line
	Style       Style
	Tables      table.Set
}

// Chart lays the sources' tables out as the spec says.
func (s Spec) Chart(sources []Source) (chart.Chart, error) {
	c := chart.Chart{Title: s.Title, Width: s.Width, Height: s.Height, Columns: s.Columns}
	sources = s.styled(sources)
	for i, p := range s.Panels {
		panel, err := p.draw(sources)
		if err != nil {
			return c, fmt.Errorf("panel %d: %w", i+1, err)
		}
		c.Panels = append(c.Panels, panel)
	}
	for _, source := range sources {
		if !slices.ContainsFunc(s.Panels, func(p Panel) bool { return p.shows(source) }) {
			return c, fmt.Errorf("%s names this figure, but no panel admits it and plots a table that it has", source.Name)
		}
	}
	return c, nil
}

// Plots reports whether the figure shows that table of one of its experiments.
func (s Spec) Plots(experiment, table string) bool {
	return slices.ContainsFunc(s.Panels, func(p Panel) bool { return p.Table == table && p.admits(experiment) })
}

func (p Panel) admits(experiment string) bool {
	return p.Only == nil || slices.ContainsFunc(p.Only, func(name string) bool { return strings.EqualFold(name, experiment) })
}

func (p Panel) shows(source Source) bool {
	return source.Tables[p.Table] != nil && p.admits(source.Name)
}

func (p Panel) draw(sources []Source) (chart.Panel, error) {
	panel := chart.Panel{X: p.X.Axis, Y: p.Y.Axis, Rules: p.Rules}
	var shown []*curve
	var references []chart.Series
	for _, source := range sources {
		if !p.shows(source) {
			continue
		}
		c := newCurve(source, p)
		series, reference := p.series(c), p.reference(c)
		if c.err != nil {
			return panel, fmt.Errorf("%s: %w", source.Name, c.err)
		}
		if len(series.X) > 0 {
			shown, panel.Series = append(shown, c), append(panel.Series, series)
		}
		if anyDefined(reference.Y) {
			references = append(references, reference)
		}
	}
	panel.Title, panel.Series = fill(p.Title, shown...), append(panel.Series, references...)
	return panel, nil
}

func (p Panel) series(c *curve) chart.Series {
	style := c.Style
	if p.Dots {
		style = Style{Marker: "dot", Color: style.Color}
	}
	s := chart.Series{
		Label: style.Label, Line: style.Line, Marker: style.Marker, Color: style.Color,
		X: c.numbers(p.X.Column), Y: c.numbers(p.Y.Column),
	}
	errorColumn := c.rows.ErrorColumn(p.Y.Column)
	switch {
	case style.Errors == Spread:
		s.Low, s.High = c.numbers(p.Y.Column+"_low"), c.numbers(p.Y.Column+"_high")
	case errorColumn == "":
	case style.Errors == Bars:
		s.Error = c.numbers(errorColumn)
	case style.Errors == FewBars:
		s.Error = c.numbers(errorColumn)
		for i := range s.Error {
			if (i+1)%10 != 0 {
				s.Error[i] = math.NaN()
			}
		}
	case style.Errors == Shade:
		for i, err := range c.numbers(errorColumn) {
			s.Low, s.High = append(s.Low, s.Y[i]-err), append(s.High, s.Y[i]+err)
		}
	}
	return s
}

func (p Panel) reference(c *curve) chart.Series {
	if p.Reference.Column == "" {
		return chart.Series{}
	}
	style := p.Reference.Style
	return chart.Series{
		Label: fill(style.Label, c), Line: cmp.Or(style.Line, "solid"), Color: cmp.Or(style.Color, c.Style.Color),
		X: c.numbers(p.X.Column), Y: c.numbers(p.Reference.Column),
	}
}

func anyDefined(xs []float64) bool {
	return slices.ContainsFunc(xs, func(x float64) bool { return !math.IsNaN(x) })
}

// Extensions lists the formats that a figure is drawn in.
var Extensions = []string{".eps", ".pdf", ".svg"}

// Render returns a chart in each format, by file name.
func Render(name string, c chart.Chart) (map[string][]byte, error) {
	drawn, err := chart.Render(c)
	return map[string][]byte{name + ".eps": drawn.EPS, name + ".pdf": drawn.PDF, name + ".svg": drawn.SVG}, err
}

// Draw renders the figure of the sources.
func (s Spec) Draw(sources []Source) (map[string][]byte, error) {
	c, err := s.Chart(sources)
	if err != nil {
		return nil, err
	}
	return Render(s.Name, c)
}
