package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/study"
)

// Pin measures market experiments from their prices, and copies the tables to
// data/pinned, where they stand in for the prices in other copies of the study.
func Pin(ctx context.Context, root string, names []string, o Options) error {
	return locked(ctx, root, o, func(s *study.Study) error {
		p := emptyPlan(s)
		var problems []error
		for _, name := range names {
			problems = append(problems, p.addPinnable(name))
		}
		if err := errors.Join(problems...); err != nil {
			return err
		}
		if err := p.build(ctx, root, Options{Cores: o.Cores, Out: io.Discard, Notices: io.Discard}); err != nil {
			return err
		}
		for _, step := range p.Steps {
			if err := p.pin(root, step); err != nil {
				return err
			}
			fmt.Fprintln(o.Out, "pinned", pinnedDir(step))
		}
		return nil
	})
}

func (p *Plan) addPinnable(name string) error {
	m, err := p.Experiment(name)
	if err != nil {
		return err
	}
	if m.Recipe.Window.Series == "" {
		return fmt.Errorf("%s is a simulation, which anyone can rerun; only markets are pinned", m.Name)
	}
	if _, err := p.Data(m); errors.Is(err, study.ErrNoPrices) {
		return fmt.Errorf("%w; %s", err, study.HowToGet(m.Recipe.Window.Series))
	}
	p.experiment(m)
	return nil
}

func (p *Plan) pin(root string, step *Step) error {
	tables, err := step.Tables()
	if err != nil {
		return err
	}
	dir := pinnedDir(step)
	old, _ := study.ReadResult(p.FS, dir) // empty if there is none
	_, err = replace(root, old.Paths(dir), study.NewResult(*step.Manifest, step.Input, tables).Files().Under(dir))
	return err
}

func pinnedDir(step *Step) string { return path.Join(study.PinnedDir, step.Name) }

// takePinned lets pinned tables stand in for absent prices.
func (p *Plan) takePinned(step *Step) {
	m := *step.Manifest
	prices := m.Recipe.Window.Series
	pinned, err := study.ReadResult(p.FS, pinnedDir(step))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		step.Err = m.Problemf("prices", "there is no %s; %s", study.PricesFile(prices), study.HowToGet(prices))
	case err != nil:
		step.Err = err
	case pinned.Outdated(m) != nil:
		step.Err = m.Problemf("prices", "there is no %s, and the tables in %s do not match (%s); undo that, or %s",
			study.PricesFile(prices), pinnedDir(step), strings.Join(pinned.Outdated(m), "; "), study.HowToGet(prices))
	default:
		step.Substitute(pinned)
		step.Pinned = true
		step.inputs = inputs{pinnedDir(step): files.HashOf(pinned.Encode())}
	}
}

// pinnedNotices says, in one line for each price series, which tables are not computed here.
func (p *Plan) pinnedNotices() (notices []string) {
	byPrices := map[string][]string{}
	for _, step := range p.Where(func(step *Step) bool { return step.Pinned }) {
		prices := step.Manifest.Recipe.Window.Series
		byPrices[prices] = append(byPrices[prices], step.Name)
	}
	for _, prices := range slices.Sorted(maps.Keys(byPrices)) {
		notices = append(notices, fmt.Sprintf("using the pinned tables of %s, as there is no %s; to recompute them, %s",
			strings.Join(byPrices[prices], " and "), study.PricesFile(prices), study.HowToGet(prices)))
	}
	return notices
}

// outdatedPins says how tables that were measured here differ from their pinned ones.
func (p *Plan) outdatedPins() (notices []string) {
	for _, step := range p.Where(func(step *Step) bool { return step.Input.Hash != "" && !step.Pinned && step.Err == nil }) {
		m := *step.Manifest
		pinned, noPin := study.ReadResult(p.FS, pinnedDir(step))
		switch {
		case noPin != nil:
		case pinned.Recipe.Window == m.Recipe.Window && pinned.Input != step.Input:
			notices = append(notices, fmt.Sprintf(
				"%s: the data differ from those behind the pinned tables (%d closes in %s, %d there); the results now come from your prices",
				m.Name, step.Input.Closes, study.PricesFile(m.Recipe.Window.Series), pinned.Input.Closes))
		case !maps.Equal(pinned.FilesOf(m).Hashes(), step.hashes):
			notices = append(notices, fmt.Sprintf("%s: the pinned tables differ from the results; \"herding pin %[1]s\" renews them", m.Name))
		}
	}
	return notices
}
