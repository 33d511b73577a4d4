package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"

	"herding/internal/base/phrase"
	"herding/internal/engine/cache"
	"herding/internal/study"
	"herding/internal/study/figure"
)

// finish writes the table and the figure from an entry for each point, of which some may be empty.
func (r *sweepRun) finish(ctx context.Context, entries []cache.Entry) error {
	if _, unfinished := countGaps(entries); unfinished > 0 && r.storedTableFits() {
		return fmt.Errorf("%d of %s did not finish, so the stored table stays; run the same command again", unfinished, phrase.Count(len(entries), "point"))
	}
	var merged, drawn *Step
	p, err := r.build(ctx, Options{Force: true, Cores: r.Cores, Out: io.Discard, Notices: io.Discard}, func(p *Plan) {
		if r.market != nil {
			p.Steps = []*Step{r.market}
		}
		drawn = p.sweepFigure(r.Manifest)
		merged = p.sweep(r.Manifest)
		p.Steps = []*Step{merged, drawn} // the market is not written again
		merged.Demand()
		// These are the data behind the points, even if a file was edited while they ran.
		merged.inputs = measuredInputs(r.Manifest, r.data)
		merged.make = func(context.Context, *measurer) (output, error) { return r.merge(entries) }
	})
	if p == nil || ctx.Err() != nil || merged.Err != nil {
		return err
	}
	r.cache.Trim(cache.MaxSize)
	changed := slices.Concat(merged.changed, drawn.changed)
	for _, name := range changed {
		fmt.Fprintln(r.Out, "wrote", name)
	}
	if changed == nil {
		fmt.Fprintln(r.Out, path.Join(study.SweepsDir, r.Name), "is up to date")
	}
	for _, notice := range p.Notices() {
		fmt.Fprintln(r.Notices, notice)
	}
	return errors.Join(r.printClosest(merged), r.gaps(entries), err)
}

// storedTableFits reports whether the study holds a whole table of this very sweep, as a fresh clone may.
func (r *sweepRun) storedTableFits() bool {
	p := emptyPlan(r.study)
	stored := p.sweep(r.Manifest)
	p.Judge()
	return !isDue(stored)
}

func (r *sweepRun) printClosest(merged *Step) error {
	tables, err := merged.Tables()
	if err != nil {
		return err
	}
	stored, err := tables.Open(figure.SweepTable)
	if err != nil {
		return err
	}
	if setting, distance := r.closest(stored); setting != "" {
		fmt.Fprintf(r.Out, "closest to %s: %s, at distance %.3g\n", r.market.Name, setting, distance)
	}
	return nil
}

// gaps reports the rows that have empty cells.
func (r *sweepRun) gaps(entries []cache.Entry) (err error) {
	var failures []string
	for i, entry := range entries {
		if entry.Failure != "" {
			failures = append(failures, fmt.Sprintf("%s: %s: %s", r.File, r.Sweep.Describe(r.points()[i]), entry.Failure))
		}
	}
	all := phrase.Count(len(entries), "point")
	if failures != nil {
		err = fmt.Errorf("%s\n%d of %s failed; their cells are empty", phrase.FirstFew(failures), len(failures), all)
	}
	if _, unfinished := countGaps(entries); unfinished > 0 {
		err = errors.Join(err, fmt.Errorf("%d of %s did not finish; their cells are empty until you run the same command again", unfinished, all))
	}
	return err
}
