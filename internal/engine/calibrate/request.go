// Package calibrate runs a fit in a study, and writes the manifest that comes of it.
package calibrate

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"herding/internal/base/phrase"
	"herding/internal/chart"
	"herding/internal/science/experiment"
	"herding/internal/science/fit"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// Request is a fit as the command line asks for it.
type Request struct {
	fit.Options
	Market  manifest.Manifest
	Name    string   // of the manifest to write
	Figures []string // that it stands in
	Force   bool     // replace a manifest of that name
}

// Destination checks the request, and returns the path of the manifest to write.
func (q Request) Destination(s *study.Study) (string, error) {
	if q.Market.Recipe.Errors != experiment.Bootstrap {
		return "", fmt.Errorf("%s is a simulation; name the experiment of a market, which has \"model: market\"", q.Market.Name)
	}
	if err := q.Check(); err != nil {
		return "", err
	}
	if err := manifest.CheckName(q.Name); err != nil {
		return "", fmt.Errorf("--as: %w", err)
	}
	for _, name := range q.Figures {
		if _, ok := s.Figure(name); !ok {
			return "", fmt.Errorf("--figure: unknown figure %q; %s", name, phrase.Suggest(name, s.FigureNames()))
		}
	}
	for _, m := range slices.Concat(s.Experiments, s.Sweeps) {
		switch {
		case !strings.EqualFold(m.Name, q.Name):
		case m.Recipe.Errors == experiment.Bootstrap:
			return "", fmt.Errorf("%s is a market, which a fit never replaces; choose another name with --as", m.File)
		case !q.Force:
			return "", fmt.Errorf("%s exists; choose another name with --as, or pass --force to replace it", m.File)
		default:
			return m.File, nil
		}
	}
	return path.Join(study.ExperimentsDir, q.Name+".yaml"), nil
}

// Command returns the command line that repeats the fit. Names need no quoting.
func (q Request) Command() string {
	command := fmt.Sprintf("herding fit %s --model %s --seed %d --starts %d --as %s", q.Market.Name, q.Model, q.Seed, q.Starts, q.Name)
	if len(q.Figures) > 0 {
		command += " --figure " + strings.Join(q.Figures, ",")
	}
	return command
}

// Manifest returns the fitted model as an ordinary experiment. Its comments
// say where it came from; input identifies the market's prices.
func (q Request) Manifest(r *fit.Result, input study.Input) []byte {
	comments := fmt.Sprintf("Written by: %s\nThe market has %d closes, with the SHA-256 %s.\nEach replica is as long as the market.\n\n%s",
		q.Command(), input.Closes, input.Hash, r)
	for _, warning := range r.Warnings {
		comments += "warning: " + warning + "\n"
	}
	var text []byte
	for line := range strings.Lines(comments) {
		text = fmt.Appendln(text, strings.TrimSpace("# "+line))
	}

	fitted := q.Title() + " fit"
	m := manifest.Manifest{Title: fitted + " to " + q.Market.Title, Figures: q.Figures, Recipe: r.Recipe}
	if chart.CheckText(chart.Escape(m.Title)) != nil {
		m.Style.Label = fitted
	}
	return append(text, m.Encode()...)
}
