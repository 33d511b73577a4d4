package study

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"path"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/base/yamlfile"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study/manifest"
)

// ProvenanceFile stands beside the tables of each experiment.
const ProvenanceFile = "provenance.yaml"

// Provenance says what a folder of tables was computed from.
type Provenance struct {
	Experiment string
	Recipe     experiment.Recipe
	Input      Input                 // of its source
	Hashes     map[string]files.Hash // of the tables, by file name
}

// Result is the tables of an experiment, with their provenance.
type Result struct {
	Provenance
	Tables table.Set
}

// NewResult records where tables came from.
func NewResult(m manifest.Manifest, input Input, tables table.Set) Result {
	return Result{Provenance{m.Name, m.Recipe, input, files.Set(tables).Hashes()}, tables}
}

// Files returns the content of the result's folder.
func (r Result) Files() files.Set {
	set := files.Set{ProvenanceFile: r.Encode()}
	maps.Copy(set, r.Tables)
	return set
}

// Encode returns provenance.yaml.
func (p Provenance) Encode() []byte {
	text := fmt.Appendf(nil, "# Written by herding. Hashes are SHA-256.\nformat: 1\nexperiment: %s\nmanifest:\n", yamlfile.Quote(p.Experiment))
	for line := range bytes.Lines(manifest.EncodeRecipe(p.Recipe)) {
		text = fmt.Appendf(text, "  %s", line)
	}
	if p.Input != (Input{}) {
		text = fmt.Appendf(text, "input:\n  closes: %d\n  sha256: %s\n", p.Input.Closes, p.Input.Hash)
	}
	text = append(text, "tables:\n"...)
	for _, name := range slices.Sorted(maps.Keys(p.Hashes)) {
		text = fmt.Appendf(text, "  %s: %s\n", name, p.Hashes[name])
	}
	return text
}

// ParseProvenance reads what Encode wrote. file is for messages.
func ParseProvenance(file string, data []byte) (p Provenance, err error) {
	err = yamlfile.Read(file, data, func(top yamlfile.Node) {
		get := top.Fields("key", "format", "experiment", "manifest", "input", "tables")
		get("format").Format(1)
		p.Experiment = manifest.ReadName(get("experiment").Required("kirman"))
		p.Recipe = manifest.Read(p.Experiment, get("manifest").Required("{model: ...}")).Recipe
		input := get("input").Fields("key", "closes", "sha256")
		p.Input = Input{input("closes").Int(0, math.MaxInt32, 0), files.Hash(input("sha256").Text(""))}
		p.Hashes = map[string]files.Hash{}
		hash := get("tables").Required("{summary.csv: ...}").Fields("table", table.Files...)
		hash(table.SummaryFile).Required("...")
		for _, name := range table.Files {
			if hash(name).Present() {
				p.Hashes[name] = files.Hash(hash(name).Text(""))
			}
		}
	})
	return p, err
}

// ReadResult reads a folder of tables as they are; Damage says whether they
// are still those of the provenance. If it has none, the error is fs.ErrNotExist.
func ReadResult(fsys fs.FS, dir string) (Result, error) {
	file := path.Join(dir, ProvenanceFile)
	data, err := files.ReadAtMost(fsys, file, yamlfile.MaxSize)
	if err != nil {
		return Result{}, err
	}
	r := Result{Tables: table.Set{}}
	if r.Provenance, err = ParseProvenance(file, data); err != nil {
		return Result{}, err
	}
	for name := range r.Hashes {
		if data, err := fs.ReadFile(fsys, path.Join(dir, name)); err == nil {
			r.Tables[name] = data
		}
	}
	return r, nil
}

// Damage lists the tables that are missing or were edited.
func (r Result) Damage() (damage []string) {
	for _, name := range slices.Sorted(maps.Keys(r.Hashes)) {
		if data, ok := r.Tables[name]; !ok {
			damage = append(damage, name+" is missing")
		} else if files.HashOf(data) != r.Hashes[name] {
			damage = append(damage, name+" was edited")
		}
	}
	return damage
}

// Outdated lists why the result does not belong to the manifest.
func (r Result) Outdated(m manifest.Manifest) (reasons []string) {
	for _, change := range manifest.RecipeChanges(r.Recipe, m.Recipe) {
		reasons = append(reasons, change.String())
	}
	if r.Experiment != m.Name {
		reasons = append(reasons, "the tables are those of "+r.Experiment)
	}
	return append(reasons, r.Damage()...)
}

// Inspect returns an experiment's tables as they are, and why they do not
// belong to its manifest or its prices, if they do not.
func (s *Study) Inspect(m manifest.Manifest) (result Result, stale []string) {
	result, err := ReadResult(s.FS, path.Join(ResultsDir, m.Name))
	if errors.Is(err, fs.ErrNotExist) {
		return result, []string{"it has no tables"}
	} else if err != nil {
		return result, []string{ProvenanceFile + " is damaged"}
	}
	if stale = result.Outdated(m); stale != nil {
		return result, stale
	}
	switch window, err := s.Data(m); {
	case errors.Is(err, ErrNoPrices):
	case err != nil:
		stale = []string{err.Error()}
	case window.Input != result.Input:
		stale = []string{InputChanged(m.Recipe)}
	}
	return result, stale
}

// Stored is Inspect for a caller that can use only tables that are not stale.
func (s *Study) Stored(m manifest.Manifest) (Result, error) {
	result, stale := s.Inspect(m)
	if stale != nil {
		return result, fmt.Errorf("%s is stale (%s); run \"herding all\"", m.Name, strings.Join(stale, "; "))
	}
	return result, nil
}
