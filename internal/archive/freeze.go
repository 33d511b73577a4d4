package archive

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"reflect"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/base/textfile"
	"herding/internal/base/yamlfile"
	"herding/internal/engine"
	"herding/internal/study"
	"herding/internal/study/figure"
)

// Frozen is a new archive, with the very tables and figures that it hashed.
type Frozen struct {
	*Archive
	from    *study.Study
	results files.Set // by their paths in the study
}

// Freeze brings the named steps up to date, or for no names all but the sweeps,
// and makes their archive. No edit meanwhile can slip in, since each file is
// held against the hash that the engine made it with.
func Freeze(ctx context.Context, root string, names []string, o engine.Options) (*Frozen, error) {
	o.Sweeps = true
	plan, err := engine.Build(ctx, root, names, o)
	if err != nil {
		return nil, err
	}
	frozen := &Frozen{from: plan.Study, results: files.Set{}}
	var experiments []Experiment
	for _, step := range plan.Where(func(step *engine.Step) bool { return step.Manifest != nil && !step.OnDemand }) {
		e, err := frozen.experiment(plan, step)
		if err != nil {
			return nil, err
		}
		experiments = append(experiments, e)
	}
	if experiments == nil {
		return nil, errors.New("there is no experiment to archive")
	}
	var figures []Figure
	for _, spec := range plan.Figures {
		if step := archivedFigure(plan, spec.Name); step != nil {
			f, err := frozen.figure(step)
			if err != nil {
				return nil, err
			}
			figures = append(figures, f)
		}
	}
	text := encode(experiments, figures)
	if len(text) > yamlfile.MaxSize {
		return nil, fmt.Errorf("the archive would exceed the limit of %d MiB; archive a few experiments or figures at a time", yamlfile.MaxSize>>20)
	}
	// Reading it back proves that it can be read.
	frozen.Archive, err = parse("the new archive", text)
	return frozen, err
}

// archivedFigure returns a figure's step, or nil if the plan lacks it or passes over a sweep that it shows.
func archivedFigure(plan *engine.Plan, name string) *engine.Step {
	step := plan.FigureStep(name)
	if step == nil || slices.ContainsFunc(step.Needs, func(need *engine.Step) bool { return need.OnDemand }) {
		return nil
	}
	return step
}

// take keeps a step's files for the bundle, and returns their hashes by file name.
func (f *Frozen) take(step *engine.Step) (map[string]files.Hash, error) {
	made, err := step.Files()
	maps.Copy(f.results, made)
	hashes := map[string]files.Hash{}
	for name, hash := range made.Hashes() {
		hashes[path.Base(name)] = hash
	}
	return hashes, err
}

func (f *Frozen) experiment(plan *engine.Plan, step *engine.Step) (e Experiment, err error) {
	e = Experiment{Manifest: *step.Manifest, Input: step.Input}
	e.Figures = nil // so that the archive refers to nothing outside itself
	for _, spec := range plan.Figures {
		if step.Manifest.Targets(spec.Name) && archivedFigure(plan, spec.Name) != nil {
			e.Figures = append(e.Figures, spec.Name)
		}
	}
	if _, err := f.take(step); err != nil {
		return e, err
	}
	tables, err := step.Tables()
	if err != nil {
		return e, err
	}
	for _, file := range tables.Names() {
		t, err := fingerprint(file, tables[file])
		if err != nil {
			return e, fmt.Errorf("%s: %w", e.Name, err)
		}
		e.Tables = append(e.Tables, t)
	}
	if drawing := plan.SweepFigureStep(e.Manifest); drawing != nil {
		e.Drawing, err = f.take(drawing)
	}
	return e, err
}

// figure freezes a declaration's text, which must be the one that was drawn.
func (f *Frozen) figure(step *engine.Step) (frozen Figure, err error) {
	drawn := *step.Figure
	frozen.Text, err = readSpec(f.from.FS, drawn.File)
	if err != nil {
		return frozen, err
	}
	frozen.Spec, err = figure.Parse(drawn.Name, drawn.File, []byte(frozen.Text))
	if err != nil || !reflect.DeepEqual(frozen.Spec, drawn) {
		return frozen, fmt.Errorf("%s changed during this run; run again", drawn.File)
	}
	frozen.Hashes, err = f.take(step)
	return frozen, err
}

// readSpec returns a figure's declaration as the same text, whatever its encoding and line ends.
func readSpec(fsys fs.FS, file string) (string, error) {
	data, err := files.ReadAtMost(fsys, file, yamlfile.MaxSize)
	if err != nil {
		return "", err
	}
	text, _, err := textfile.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", file, err)
	}
	if text = strings.TrimLeft(yamlfile.Normal(text), "\n"); strings.TrimLeft(text, " \t") != text {
		text = "---\n" + text // or trimming would spoil the indentation of the first line
	}
	return strings.TrimSpace(text) + "\n", nil
}
