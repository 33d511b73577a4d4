package engine

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"herding/internal/base/files"
	"herding/internal/engine/cache"
	"herding/internal/engine/slurm"
	"herding/internal/study"
)

// SweepOptions says how to run a sweep.
type SweepOptions struct {
	Options
	Cluster *slurm.Cluster // nil for this machine
	DryRun  bool           // say what would be done, and change nothing
}

// A sweepRun fills the cache with a grid's points, and then builds its steps.
// It holds the study's lock only for that build, so other commands need not wait for hours.
type sweepRun struct {
	*grid
	SweepOptions
	study        *study.Study // as it was at the start, whatever is edited meanwhile
	root         string
	cache        cache.Cache
	measurements []measurement
}

// RunSweep brings the named sweep of the study at root, an absolute path, up to
// date. Points that fail are its error, but the outputs hold all the others.
func RunSweep(ctx context.Context, root, name string, o SweepOptions) error {
	r, err := newSweepRun(root, name, o)
	if err != nil {
		return err
	}
	if o.DryRun {
		return r.dryRun(ctx)
	}
	// The market comes first, so that a fault in it shows before hours are spent.
	if err := r.buildMarket(ctx); err != nil {
		return err
	}
	if o.Force {
		if err := r.forgetPoints(); err != nil {
			return err
		}
	}
	if o.Cluster != nil {
		sources := NewSources(root, o.Notices)
		defer sources.Close()
		return o.Cluster.Run(ctx, r.work(sources), func() error { return r.finish(ctx, r.cachedEntries()) })
	}
	entries, err := r.computeHere(ctx)
	if err != nil {
		return err
	}
	return r.finish(ctx, entries)
}

func newSweepRun(root, name string, o SweepOptions) (*sweepRun, error) {
	s, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	m, err := s.Sweep(name)
	if err != nil {
		return nil, err
	}
	g, err := emptyPlan(s).newGrid(m)
	if err != nil {
		return nil, err
	}
	r := &sweepRun{grid: g, SweepOptions: o, study: s, root: root, cache: cache.Open(root), measurements: g.measurements()}
	switch {
	case o.DryRun && o.Force:
		r.cache = cache.Cache{}
	case o.DryRun:
		r.cache = cache.ReadOnly(s.FS)
	}
	return r, nil
}

// forgetPoints makes every point a missing one, for this run and for one that goes on after it.
func (r *sweepRun) forgetPoints() error {
	for _, point := range r.measurements {
		if err := r.cache.Delete(point.key); err != nil {
			return err
		}
	}
	return nil
}

func (r *sweepRun) dryRun(ctx context.Context) error {
	sources := NewSources(r.root, r.Notices)
	defer sources.Close()
	work := r.work(sources)
	if r.Cluster != nil {
		return r.Cluster.DryRun(ctx, work)
	}
	fmt.Fprintln(r.Out, work.Progress(len(work.Missing(work.Points))))
	return nil
}

// build makes the steps that add chooses, under the study's lock.
func (r *sweepRun) build(ctx context.Context, o Options, add func(*Plan)) (*Plan, error) {
	unlock, err := Lock(ctx, r.root, r.Notices)
	if err != nil {
		return nil, err
	}
	defer unlock()
	p := emptyPlan(r.study)
	add(p)
	return p, p.build(ctx, r.root, o)
}

// buildMarket keeps the market's tables in memory, since other runs may replace them while the points are computed.
func (r *sweepRun) buildMarket(ctx context.Context) error {
	if r.market == nil {
		return nil
	}
	_, err := r.build(ctx, Options{Cores: r.Cores, Out: io.Discard, Notices: r.Notices}, func(p *Plan) { r.market = p.experiment(*r.market.Manifest) })
	if err != nil {
		return err
	}
	tables, err := r.market.Files()
	if err != nil {
		return err
	}
	r.market.keep(output{files: tables})
	_, _, err = r.target()
	return err
}

func (r *sweepRun) computeHere(ctx context.Context) ([]cache.Entry, error) {
	unlock, err := r.lock(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	measurer := newMeasurer(r.root, r.cache, r.Options)
	defer measurer.sources.Close()
	work := r.work(measurer.sources)
	fmt.Fprintln(r.Notices, work.Progress(len(work.Missing(work.Points))))
	entries, _, err := measurer.measure(ctx, r.data, r.measurements)
	if ctx.Err() != nil {
		return nil, fmt.Errorf("interrupted; the finished points are kept, and \"herding sweep %s\" goes on from there", r.Name)
	}
	return entries, blame(r.Manifest, err)
}

// lock waits until no other process computes or submits this sweep.
func (r *sweepRun) lock(ctx context.Context) (unlock func(), err error) {
	unlock, err = files.Lock(ctx, filepath.Join(r.root, study.CacheDir), filepath.Join("sweeps", "locks", r.Name), func() {
		fmt.Fprintf(r.Notices, "waiting for another run of %s\n", r.Name)
	})
	if err != nil {
		return nil, fmt.Errorf("cannot lock the sweep: %w", err)
	}
	return unlock, nil
}

// cachedEntries has an empty entry for each point that the cache lacks.
func (r *sweepRun) cachedEntries() []cache.Entry {
	entries := make([]cache.Entry, len(r.measurements))
	for i, point := range r.measurements {
		entries[i], _ = r.cache.Get(point.key)
	}
	return entries
}
