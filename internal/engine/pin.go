package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"

	"herding/internal/study"
)

// Pin measures market experiments from their prices, and copies the tables to
// data/pinned, where they stand in for the prices in other copies of the study.
func Pin(ctx context.Context, root string, names []string, o Options) error {
	return locked(ctx, root, o, func() error { return pin(ctx, root, names, o) })
}

func pin(ctx context.Context, root string, names []string, o Options) error {
	if err := checkPinnable(root, names); err != nil {
		return err
	}
	outcome, err := buildOutcome(ctx, root, names, Options{Cores: o.Cores, Out: io.Discard, Notices: io.Discard})
	if err != nil {
		return err
	}
	for _, name := range names {
		m, err := outcome.Experiment(name)
		if err != nil {
			return err
		}
		dir := path.Join(study.PinnedDir, m.Name)
		if _, err := store(root, dir, outcome.Results[m.Name]); err != nil {
			return err
		}
		fmt.Fprintln(o.Out, "pinned", dir)
	}
	return nil
}

func checkPinnable(root string, names []string) error {
	s, err := study.Open(root)
	if err != nil {
		return err
	}
	var problems []error
	for _, name := range names {
		m, err := s.Experiment(name)
		if err == nil && m.Recipe.Window.Series == "" {
			err = fmt.Errorf("%s is a simulation, which anyone can rerun; only markets are pinned", m.Name)
		}
		if _, absent := s.Data(m); errors.Is(absent, study.ErrNoPrices) {
			err = fmt.Errorf("%w; %s", absent, study.HowToGet(m.Recipe.Window.Series))
		}
		problems = append(problems, err)
	}
	return errors.Join(problems...)
}
