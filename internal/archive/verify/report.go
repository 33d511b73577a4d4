// Package verify recomputes a study or an archive from nothing, and compares
// the outcome with what is stored. It reads no cache and changes no file.
package verify

import (
	"fmt"
	"strings"

	"herding/internal/base/phrase"
)

// Report is what a verification found.
type Report struct {
	Subject     string
	Differences []string // the first of each file that has any; tables come first
	Notes       []string // what was not recomputed, and differences that are no fault

	experiments, figures int // that were made anew
	skipped              int // experiments that were not
	restyled             int // figures that differ though their numbers agree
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
	work := fmt.Sprintf("recomputed %s and redrew %s", phrase.Count(r.experiments, "experiment"), phrase.Count(r.figures, "figure"))
	if r.restyled > 0 {
		work += fmt.Sprintf(" (%d in another style)", r.restyled)
	}
	if r.skipped > 0 {
		work += fmt.Sprintf("; %s not recomputed", phrase.Count(r.skipped, "market"))
	}
	if r.Differences != nil {
		return fmt.Sprintf("mismatch in %s: %s; %s", r.Subject, phrase.Count(len(r.Differences), "difference"), work)
	}
	return fmt.Sprintf("verified %s: %s", r.Subject, work)
}
