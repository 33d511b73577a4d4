package sweep

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"herding/internal/science/experiment"
	"herding/internal/science/table"
)

// runHere computes the missing points on this machine.
func (s *sweep) runHere(ctx context.Context) error {
	unlock, err := s.lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	missing := s.cache.missing(s.points)
	s.announce(s.Notices, missing)
	err = compute(ctx, s.cache, s.Recipe, missing, s.Cores, s.Notices)
	if ctx.Err() != nil {
		return fmt.Errorf("interrupted; the finished points are kept, and \"herding sweep %s\" goes on from there", s.Name)
	}
	return err
}

// compute puts the outcome of each point in the cache as soon as it is known.
// A point that fails is an outcome, and no error.
func compute(ctx context.Context, c cache, shared experiment.Recipe, points []point, cores int, notices io.Writer) error {
	cores = cmp.Or(cores, runtime.GOMAXPROCS(0))
	allCores := experiment.NewRunner(cores)
	meter := newMeter(notices, len(points)*shared.Jobs())
	defer meter.close()

	group, running := errgroup.WithContext(ctx)
	group.SetLimit(cores + 1) // one more, to compute while another waits for the disk
	for i := 0; i < len(points) && running.Err() == nil; i++ {
		group.Go(func() error {
			var counted atomic.Int64
			runner := *allCores
			runner.OnJob = func() { counted.Add(1); meter.add(1) }
			tables, err := runner.Run(running, points[i].recipe(shared), experiment.Simulation{})
			if err != nil && running.Err() != nil {
				return running.Err()
			}
			meter.add(shared.Jobs() - int(counted.Load())) // those that a failure cut off
			if err != nil {
				return c.put(points[i].Key, outcome{Failure: err.Error()})
			}
			return c.put(points[i].Key, outcome{Summary: string(tables[table.SummaryFile])})
		})
	}
	return cmp.Or(group.Wait(), ctx.Err())
}
