package experiment

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"herding/internal/science/table"
)

// Runner measures series on a fixed number of cores. It is safe for concurrent
// use: experiments that run at the same time share the cores. No result depends
// on their number.
type Runner struct {
	cores *semaphore.Weighted
	// OnJob, if set, is called after each of a recipe's Jobs, from any goroutine.
	OnJob func()
}

// NewRunner returns a runner that uses so many cores, or all of them for zero.
func NewRunner(cores int) *Runner {
	if cores <= 0 {
		cores = runtime.GOMAXPROCS(0)
	}
	return &Runner{cores: semaphore.NewWeighted(int64(cores))}
}

// Run returns the tables of a recipe, whose series come from the source.
func (r *Runner) Run(ctx context.Context, recipe Recipe, source Source) (table.Set, error) {
	if recipe.Errors == Bootstrap {
		return r.runBootstrap(ctx, recipe, source)
	}
	replicas, err := r.Measure(ctx, recipe, source)
	if err != nil {
		return nil, err
	}
	return modelTables(recipe, replicas), nil
}

// each calls job(0) to job(n−1), each on a free core, until one fails.
func (r *Runner) each(ctx context.Context, n int, job func(ctx context.Context, i int) error) error {
	group, groupCtx := errgroup.WithContext(ctx)
	for i := 0; i < n && r.cores.Acquire(groupCtx, 1) == nil; i++ {
		group.Go(func() error {
			defer r.cores.Release(1)
			if r.OnJob != nil {
				defer r.OnJob()
			}
			return job(groupCtx, i)
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}
