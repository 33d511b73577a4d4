// Package verify recomputes a study or an archive from nothing, and compares
// the outcome with what is stored. It reads no cache and changes no file.
package verify

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"herding/internal/base/phrase"
	"herding/internal/science/experiment"
	"herding/internal/study/manifest"
)

// Report is what a verification found.
type Report struct {
	Subject     string
	Differences []string // the first of each file that has any; tables come first
	Notes       []string // what was not recomputed, and differences that are no fault

	experiments, sweeps, figures int // that were made anew
	ranking                      bool
	skipped                      map[string]int // by the word for what they are
	restyled                     int            // figures that differ though their numbers agree
}

// count notes that a manifest's tables were made anew.
func (r *Report) count(m manifest.Manifest) {
	switch {
	case m.Ranking != nil:
		r.ranking = true
	case m.Sweep != nil:
		r.sweeps++
	default:
		r.experiments++
	}
}

// skip notes that they were not.
func (r *Report) skip(m manifest.Manifest) {
	noun := "experiment"
	if m.Sweep != nil {
		noun = "sweep"
	} else if m.Recipe.Errors == experiment.Bootstrap {
		noun = "market"
	}
	if r.skipped == nil {
		r.skipped = map[string]int{}
	}
	r.skipped[noun]++
}

func (r *Report) differs(format string, args ...any) {
	r.Differences = append(r.Differences, fmt.Sprintf(format, args...))
}

func (r *Report) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// Findings returns the differences and the notes, one a line.
func (r *Report) Findings() string {
	var text strings.Builder
	for _, lines := range [][]string{r.Differences, r.Notes} {
		for _, line := range lines {
			fmt.Fprintln(&text, line)
		}
	}
	return text.String()
}

// Verdict sums the report up in one line.
func (r *Report) Verdict() string {
	work := "recomputed " + phrase.Count(r.experiments, "experiment")
	if r.sweeps > 0 {
		work += ", " + phrase.Count(r.sweeps, "sweep")
	}
	if r.ranking {
		work += ", the ranking"
	}
	work += " and redrew " + phrase.Count(r.figures, "figure")
	if r.restyled > 0 {
		work += fmt.Sprintf(" (%d in another style)", r.restyled)
	}
	for _, noun := range slices.Sorted(maps.Keys(r.skipped)) {
		work += fmt.Sprintf("; %s not recomputed", phrase.Count(r.skipped[noun], noun))
	}
	if r.Differences != nil {
		return fmt.Sprintf("mismatch in %s: %s; %s", r.Subject, phrase.Count(len(r.Differences), "difference"), work)
	}
	return fmt.Sprintf("verified %s: %s", r.Subject, work)
}
