package analyze

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/yamlfile"
	"herding/internal/chart"
	"herding/internal/prices"
	"herding/internal/science/experiment"
	"herding/internal/science/fit"
	"herding/internal/science/table"
	"herding/internal/study/manifest"
)

// MinCloses is about a year of trading: the least that can also be fitted.
const MinCloses = fit.MinDays + 1

// Market is a user's prices, and what to call them.
type Market struct {
	File        string // where they were read
	Prices      prices.Series
	Name, Title string        // if empty, they come from the file's name
	From, To    calendar.Date // zero leaves that end open
}

func (m Market) window() prices.Series { return m.Prices.Window(m.From, m.To) }

var notInName = regexp.MustCompile(`[^\pL\pN]+`)

// named returns the market with a usable name and title.
func (m Market) named() (Market, error) {
	const longestDefault = 30 // leaves room in a legend
	stem := strings.TrimSuffix(filepath.Base(m.File), filepath.Ext(m.File))
	words := strings.TrimSpace(fmt.Sprintf("%.*s", longestDefault, notInName.ReplaceAllString(stem, " ")))
	title := cmp.Or(m.Name, words)
	if title == "" || checkTitle(title) != nil {
		title = "Market"
	}
	name := strings.ToLower(strings.ReplaceAll(words, " ", "-"))
	if checkName(name) != nil {
		name = "market"
	}

	m.Name, m.Title = cmp.Or(strings.ToLower(m.Name), name), cmp.Or(strings.Join(strings.Fields(m.Title), " "), title)
	if err := checkName(m.Name); err != nil {
		return m, fmt.Errorf("--as: %w", err)
	}
	if err := checkTitle(m.Title); err != nil {
		return m, fmt.Errorf("--title cannot be drawn: %w", err)
	}
	return m, nil
}

func checkName(name string) error {
	if slices.Contains(figures, name) || slices.ContainsFunc(models, func(m standardModel) bool { return m.name == name }) {
		return fmt.Errorf("%q is the name of a model or a figure in the study; choose another", name)
	}
	return manifest.CheckName(name)
}

func checkTitle(title string) error { return chart.CheckText(chart.Escape(title)) }

// checkLength reports why the window holds too few prices.
func (m Market) checkLength() error {
	all, dates, count := len(m.Prices.Closes), m.Prices.Dates, len(m.window().Closes)
	switch {
	case count >= MinCloses:
		return nil
	case all < MinCloses:
		return fmt.Errorf("%s is too short: it holds %d prices, and an analysis needs at least %d, about a year of trading", m.File, all, MinCloses)
	case dates == nil:
		return fmt.Errorf("%s has no dates; leave out --from and --to", m.File)
	}
	return fmt.Errorf("the window is too short: it holds %d prices of %s, and an analysis needs at least %d; choose --from and --to between %s and %s",
		count, m.File, MinCloses, dates[0], dates[all-1])
}

// manifest returns the market's experiment, on grids that its length can fill.
func (m Market) manifest() []byte {
	days, parameters := len(m.window().Closes)-1, "prices: "+yamlfile.Quote(m.Name)
	if !m.From.IsZero() {
		parameters += ", from: " + m.From.String()
	}
	if !m.To.IsZero() {
		parameters += ", to: " + m.To.String()
	}
	binsPerDecade := 6
	if days >= 5000 {
		binsPerDecade = 10
	}
	return fmt.Appendf(nil, `format: %d
title: %s
model: market
parameters: {%s}
statistics:
  distribution: {from: 0.05, per_decade: %d}
  correlation: {max_tau: %d}
  returns: true
figure: [%s]
`, manifest.Format, yamlfile.Quote(m.Title), parameters, binsPerDecade, min(days/4, 300), strings.Join(figures, ", "))
}

// measure returns the market's experiment and its tables, without writing them.
func (m Market) measure(ctx context.Context, cores int) (manifest.Manifest, table.Set, error) {
	parsed, err := manifest.Parse(m.Name, manifestFile(m.Name), m.manifest())
	if err != nil {
		return parsed, nil, err
	}
	closes := m.window().Closes
	if slices.Min(closes) == slices.Max(closes) {
		return parsed, nil, fmt.Errorf("%s is flat: every price is %v, so there is no volatility to analyze; is it the right column?", m.File, closes[0])
	}
	tables, err := experiment.NewRunner(cores).Run(ctx, parsed.Recipe, experiment.Stored(m.window().Returns()))
	if err != nil {
		return parsed, nil, fmt.Errorf("%s cannot be analyzed: %w", m.File, err)
	}
	return parsed, tables, nil
}
