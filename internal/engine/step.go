// Package engine makes a study's results, and nothing that is up to date already.
//
// A Step makes files from its inputs and from the files of the steps that it
// needs. A Plan holds the steps of a study. Plan.judge alone says what is
// stale; Build makes that, and Rebuild makes everything anew in memory.
//
// The costly part of a step is its measurements. Those are kept by content in
// package cache, and may be computed here or by package slurm.
//
// Processes take turns through Lock. Every file is replaced atomically, and is
// recorded only afterwards. So a run may be killed at any moment: what it had
// finished is kept, and the rest is stale.
package engine

import (
	"context"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"herding/internal/base/files"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// Step is an experiment, a sweep, a ranking, a figure or the note's numbers.
type Step struct {
	Name     string
	Needs    []*Step
	Manifest *manifest.Manifest // if it makes tables
	Figure   *figure.Spec       // if it draws
	Input    study.Input        // the data behind its tables
	Pinned   bool               // its tables are pinned ones, since the prices are absent
	OnDemand bool               // it measures only when asked to by name

	State   State
	Reasons []string // why it is Stale
	Notices []string // what its files leave out
	Err     error    // why it cannot be made

	id     string // unique, unlike the name: where its files lie
	stem   string // of the paths of its files, if it draws
	inputs inputs
	make   func(context.Context, *measurer) (output, error)
	// audit says how the stored tables contradict their manifest, without measuring.
	audit func() []string

	study   fs.FS
	last    *record               // of the last time that this copy of the study made it
	hashes  map[string]files.Hash // of its files, once they are known
	made    *output               // its files, if they are in memory
	changed []string              // the files that Build replaced
}

// inputs are all that a step reads beside the files of other steps, by names that suit a message.
type inputs map[string]files.Hash

// output is what a step makes.
type output struct {
	files      files.Set // by their paths in the study
	notices    []string
	measured   bool // something was computed, and not merely found in the cache
	unfinished bool // it is worth writing, but leaves the step stale
}

// State says how a step's stored files stand.
type State int

// The states.
const (
	Current     State = iota // they are what the step makes
	Unconfirmed              // they fit their manifest, but this copy of the study has not measured them
	Stale
	NotRun // there are none, and the step is OnDemand or needs one that is
)

// Demand makes a step that is OnDemand like any other. It must not be judged yet.
func (s *Step) Demand() {
	s.OnDemand = false
	s.State = Current
}

// Why says in one line why the step is stale.
func (s *Step) Why() string { return strings.Join(s.Reasons, "; ") }

// Files returns the files of a step that is not stale. Most runs need none, so they are read late.
func (s *Step) Files() (files.Set, error) {
	if s.made != nil {
		return s.made.files, nil
	}
	stored := files.Set{}
	for name, hash := range s.hashes {
		data, err := fs.ReadFile(s.study, name)
		if err != nil || files.HashOf(data) != hash {
			return nil, fmt.Errorf("%s changed during this run; run again", name)
		}
		stored[name] = data
	}
	return stored, nil
}

// Tables returns those of Files, by file name.
func (s *Step) Tables() (table.Set, error) {
	all, err := s.Files()
	tables := table.Set{}
	for name, data := range all {
		if path.Ext(name) == ".csv" {
			tables[path.Base(name)] = data
		}
	}
	return tables, err
}

// Summary returns the summary.csv of an experiment that is not stale.
func (s *Step) Summary() (table.Summary, error) {
	tables, err := s.Tables()
	if err != nil {
		return nil, err
	}
	summary, err := tables.Summary()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	}
	return summary, nil
}

// keep makes an output the step's files.
func (s *Step) keep(made output) {
	s.made = &made
	s.hashes = made.files.Hashes()
	s.Notices = made.notices
}

// needed names the steps that this one needs and that pass the test.
func (s *Step) needed(test func(*Step) bool) (names []string) {
	for _, need := range s.Needs {
		if test(need) {
			names = append(names, need.Name)
		}
	}
	return names
}
