package engine

import (
	"context"
	"errors"

	"herding/internal/study"
)

// Outcome is the study as Update left it.
type Outcome struct {
	*study.Study
	Results  map[string]study.Result // of the experiments that are now up to date
	Pinned   []string                // those among them that were not computed here
	Products []string                // the figures and other files that were asked for
}

// Update is Build for a caller that needs the tables. If only some things
// fail, there is both an outcome and an error.
func Update(ctx context.Context, root string, names []string, o Options) (outcome *Outcome, err error) {
	err = locked(ctx, root, o, func() error {
		outcome, err = buildOutcome(ctx, root, names, o)
		return err
	})
	return outcome, err
}

func buildOutcome(ctx context.Context, root string, names []string, o Options) (*Outcome, error) {
	p, failures := build(ctx, root, names, o)
	if p == nil {
		return nil, failures
	}
	tables, err := results(p.tasksWhere(func(t *task) bool { return t.err == nil }))
	if err != nil {
		return nil, errors.Join(failures, err)
	}
	outcome := &Outcome{Study: p.Study, Results: tables}
	for _, t := range p.tasksWhere(func(t *task) bool { return t.err == nil && t.pinned != nil }) {
		outcome.Pinned = append(outcome.Pinned, t.Name)
	}
	for _, made := range p.products {
		outcome.Products = append(outcome.Products, made.name)
	}
	return outcome, failures
}
