// Package archive freezes experiments in one file that is named by its
// content, and bundles that file with their results for a data repository.
// docs/archives.md describes both formats, which every later release must read.
package archive

import (
	"fmt"
	"path"
	"strings"

	"herding/internal/archive/cite"
	"herding/internal/base/files"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// Dir holds a study's archives.
const Dir = study.ArchiveDir

const idLength = 16 // hexadecimal digits of the file's SHA-256

// Archive is the content of one file in Dir.
type Archive struct {
	Text        []byte       // of the file
	Experiments []Experiment // by name, the order in which figures take them
	Figures     []Figure
}

// Experiment is a manifest with the fingerprints of its input and its tables.
type Experiment struct {
	manifest.Manifest
	Input  study.Input // of a market
	Tables []Table
}

// Figure is a figure's declaration with the hashes of the drawn files.
type Figure struct {
	figure.Spec
	Text   string                // of figures/NAME.yaml
	Hashes map[string]files.Hash // by file name
}

// ID names the archive.
func (a *Archive) ID() string { return string(files.HashOf(a.Text))[:idLength] }

// File returns the archive's path in a study.
func (a *Archive) File() string { return path.Join(Dir, a.ID()+".yaml") }

// Contents says in words what the archive holds.
func (a *Archive) Contents() string {
	var experiments, figures []string
	for _, e := range a.Experiments {
		experiments = append(experiments, e.Name)
	}
	for _, f := range a.Figures {
		figures = append(figures, f.Name)
	}
	if figures == nil {
		return listed("experiment", experiments)
	}
	return listed("experiment", experiments) + " and " + listed("figure", figures)
}

func listed(noun string, names []string) string {
	const most = 6
	switch {
	case len(names) == 1:
		return fmt.Sprintf("the %s %s", noun, names[0])
	case len(names) <= most:
		return fmt.Sprintf("%d %ss (%s)", len(names), noun, strings.Join(names, ", "))
	}
	return fmt.Sprintf("%d %ss", len(names), noun)
}

// Work returns the archive as it is cited.
func (a *Archive) Work(record cite.Record) cite.Work {
	return cite.Work{ID: a.ID(), File: a.Text, Contents: a.Contents(), Record: record}
}

// SameSource reports whether tables claim the experiment's recipe and prices.
func (e Experiment) SameSource(p study.Provenance) bool {
	return p.Input == e.Input && len(manifest.RecipeChanges(p.Recipe.CutTo(e.Recipe), e.Recipe)) == 0
}

func (e Experiment) hashes() map[string]files.Hash {
	hashes := map[string]files.Hash{}
	for _, t := range e.Tables {
		hashes[t.File] = t.Hash
	}
	return hashes
}

func (e Experiment) manifestFile() string { return path.Join(study.ExperimentsDir, e.Name+".yaml") }

func (f Figure) specFile() string { return path.Join(study.FiguresDir, f.Name+".yaml") }
