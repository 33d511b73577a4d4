package engine

import (
	"context"

	"herding/internal/base/progress"
	"herding/internal/engine/cache"
)

// Rebuild makes every step from its inputs alone, in memory. It reads no cache
// and writes nothing; root is where users' programs run. A step that fails
// has an Err, and does not stop the rest.
//
// A step that is OnDemand is only audited: it ends as Unconfirmed, Stale or
// NotRun, and in the last two cases no figure of it is drawn.
func (p *Plan) Rebuild(ctx context.Context, root string, o Options) {
	measurer := newMeasurer(root, cache.Cache{}, o)
	defer measurer.sources.Close()
	bar := progress.New(o.Notices, "steps", len(p.Steps))
	defer bar.Close()
	p.each(ctx, o.Cores, func(step *Step) {
		defer bar.Add(1)
		step.last = nil
		step.Err = p.rebuild(ctx, step, measurer)
	})
}

func (p *Plan) rebuild(ctx context.Context, step *Step, measurer *measurer) error {
	if ready, err := step.ready(); !ready {
		return err
	}
	if step.OnDemand {
		p.judgeUnmeasured(step)
		return nil
	}
	made, err := step.make(ctx, measurer)
	if err == nil {
		step.keep(made)
	}
	return err
}

// Skip leaves a step out of Rebuild, with all that need it.
func (s *Step) Skip() { s.State = NotRun }
