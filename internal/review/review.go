// Package review compares two versions of a study, and says for each table
// whether it moved by more than a new seed would move it. It reads what is
// stored and computes no table. docs/diff.md describes the method and the JSON.
package review

import (
	"fmt"
	"maps"
	"path"
	"slices"

	"herding/internal/base/files"
	"herding/internal/engine/sweep"
	"herding/internal/study"
)

// Verdict says how far a table moved.
type Verdict string

// The verdicts, from the mildest.
const (
	Identical Verdict = "identical"
	Noise     Verdict = "noise"
	Changed   Verdict = "changed"
)

// Status says what became of an experiment, a table or a figure.
type Status string

// The statuses.
const (
	Unchanged Status = "unchanged"
	Modified  Status = "modified"
	Added     Status = "added"
	Removed   Status = "removed"
)

// Baseline is the old version of a study.
type Baseline struct {
	Study  *study.Study `json:"-"`
	Name   string       `json:"name"`             // a revision or a folder, as the user gave it
	Commit string       `json:"commit,omitempty"` // if it is a revision

	warnings []string // from reading it
}

// Dirs holds all that a comparison reads.
var Dirs = []string{study.ExperimentsDir, study.FiguresDir, study.PricesDir, study.ResultsDir, sweep.OutputDir}

// Diff is all that differs between two versions of a study.
// Outside scripts rely on the JSON names of its types: add, never rename.
type Diff struct {
	Format      int          `json:"format"`
	Against     Baseline     `json:"against"`
	Verdict     Verdict      `json:"verdict"`
	Warnings    []string     `json:"warnings"`
	Experiments []Experiment `json:"experiments"` // of either version
	Figures     []Figure     `json:"figures"`     // that are touched
}

// Compare returns what differs between a baseline and the present study.
func Compare(against Baseline, present *study.Study) Diff {
	old := against.Study
	d := Diff{Format: 1, Against: against, Verdict: Identical, Warnings: []string{}, Experiments: []Experiment{}}
	d.Warnings = append(d.Warnings, against.warnings...)
	if len(old.Experiments)+len(old.Figures) == 0 {
		d.Warnings = append(d.Warnings, against.Name+" does not hold this study, so everything counts as added")
	}
	for _, name := range union(study.Names(old.Experiments), study.Names(present.Experiments)) {
		e := compareExperiment(name, read(old, name), read(present, name))
		d.Experiments, d.Verdict = append(d.Experiments, e), worse(d.Verdict, e.Verdict)
		d.Warnings = append(d.Warnings, e.warnings(against.Name)...)
	}
	d.Warnings = append(d.Warnings, sweepWarnings(old, present)...)
	d.Figures = touchedFigures(old, present, d.Experiments)
	return d
}

// sweepWarnings names the sweeps whose manifest or results differ.
func sweepWarnings(old, present *study.Study) (warnings []string) {
	hashes := func(s *study.Study, name string) map[string]files.Hash {
		m, err := s.Sweep(name)
		if err != nil {
			return nil
		}
		held, _ := files.Glob(s.FS, m.File, path.Join(sweep.OutputDir, m.Name, "*")) // what cannot be read differs
		return held.Hashes()
	}
	for _, name := range union(study.Names(old.Sweeps), study.Names(present.Sweeps)) {
		before, after := hashes(old, name), hashes(present, name)
		if status := statusOf(before != nil, after != nil, !maps.Equal(before, after)); status != Unchanged {
			warnings = append(warnings, fmt.Sprintf("the sweep %s was %s; sweeps get no verdict", name, status))
		}
	}
	return warnings
}

func worse(a, b Verdict) Verdict {
	if a == Identical || b == Changed {
		return b
	}
	return a
}

func statusOf(inOld, inNew, differs bool) Status {
	switch {
	case !inOld:
		return Added
	case !inNew:
		return Removed
	case differs:
		return Modified
	}
	return Unchanged
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}
