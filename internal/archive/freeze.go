package archive

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/base/textfile"
	"herding/internal/base/yamlfile"
	"herding/internal/engine"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/figure"
)

// Frozen is a new archive, with the very tables and figures that it hashed.
type Frozen struct {
	*Archive
	from  *engine.Outcome
	drawn files.Set // by file name
}

// Freeze brings the named experiments and figures up to date, or for no names
// the whole study, and makes their archive. It takes the tables from the
// update and not from the disk, so no edit meanwhile can slip in.
func Freeze(ctx context.Context, root string, names []string, o engine.Options) (*Frozen, error) {
	outcome, err := engine.Update(ctx, root, names, o)
	if err != nil {
		return nil, err
	}
	if len(outcome.Results) == 0 {
		return nil, errors.New("there is no experiment to archive")
	}
	frozen := &Frozen{from: outcome, drawn: files.Set{}}
	experiments, err := frozen.experiments()
	if err != nil {
		return nil, err
	}
	draft := &Archive{Experiments: experiments}
	for _, spec := range outcome.Figures {
		if slices.Contains(outcome.Products, spec.Name) {
			f, err := frozen.figure(draft, spec)
			if err != nil {
				return nil, err
			}
			draft.Figures = append(draft.Figures, f)
		}
	}
	text := encode(draft.Experiments, draft.Figures)
	if len(text) > yamlfile.MaxSize {
		return nil, fmt.Errorf("the archive would exceed the limit of %d MiB; archive a few experiments or figures at a time", yamlfile.MaxSize>>20)
	}
	// Reading it back proves that it can be read.
	frozen.Archive, err = parse("the new archive", text)
	return frozen, err
}

func (f *Frozen) experiments() (experiments []Experiment, err error) {
	for _, m := range f.from.Experiments {
		result, chosen := f.from.Results[m.Name]
		if !chosen {
			continue
		}
		e := Experiment{Manifest: m, Input: result.Input}
		e.Figures = nil // so that the archive refers to nothing outside itself
		for _, spec := range f.from.Figures {
			if m.Targets(spec.Name) && slices.Contains(f.from.Products, spec.Name) {
				e.Figures = append(e.Figures, spec.Name)
			}
		}
		for _, file := range result.Tables.Names() {
			t, err := fingerprint(file, result.Tables[file])
			if err != nil {
				return nil, fmt.Errorf("%s: %w", m.Name, err)
			}
			e.Tables = append(e.Tables, t)
		}
		experiments = append(experiments, e)
	}
	return experiments, nil
}

// figure draws from the text that it freezes, so that the two belong together.
func (f *Frozen) figure(draft *Archive, spec figure.Spec) (frozen Figure, err error) {
	if frozen.Text, err = readSpec(f.from.FS, spec.File); err != nil {
		return frozen, err
	}
	if frozen.Spec, err = figure.Parse(spec.Name, spec.File, []byte(frozen.Text)); err != nil {
		return frozen, err
	}
	drawn, err := draft.Draw(frozen, func(experiment string) table.Set { return f.from.Results[experiment].Tables })
	maps.Copy(f.drawn, drawn)
	frozen.Hashes = drawn.Hashes()
	return frozen, err
}

// Draw renders a figure of the archive from the tables of its experiments.
func (a *Archive) Draw(f Figure, tablesOf func(experiment string) table.Set) (files.Set, error) {
	var sources []figure.Source
	for _, e := range a.Experiments {
		if e.Targets(f.Name) {
			sources = append(sources, study.Source(e.Manifest, tablesOf(e.Name)))
		}
	}
	drawn, err := f.Draw(sources)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.specFile(), err)
	}
	return drawn, nil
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
