package sweep

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"herding/internal/base/phrase"
	"herding/internal/engine/slurm"
)

// Cluster says how to run a sweep as job arrays on a shared file system.
type Cluster struct {
	Scheduler     Scheduler
	Resources     slurm.Resources
	Program       string // this executable, which the tasks run a copy of
	PointsPerTask int    // 0 to choose by the time that a point takes
	NoWait        bool   // return while tasks are still queued
}

// Scheduler is what a sweep needs of slurm.Slurm.
type Scheduler interface {
	Limits(context.Context) (slurm.Limits, error)
	Submit(context.Context, slurm.Array) (job string, err error)
	Queue(ctx context.Context, names []string) (slurm.Queue, error)
}

// The queue is asked less and less often, to spare the controller.
const firstPause, longestPause = 500 * time.Millisecond, 30 * time.Second

// How long squeue may keep failing: when the user waits for an answer, and while jobs are followed.
const shortPatience, longPatience = 10 * time.Second, 30 * time.Minute

func longer(pause time.Duration) time.Duration { return min(pause+pause/4, longestPause) }

func sleep(ctx context.Context, pause time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(pause):
	}
}

// runOnCluster submits what is neither cached nor queued, follows it, and merges.
func (s *sweep) runOnCluster(ctx context.Context, against *market) error {
	w := s.newWatcher()
	v, err := w.submitUnclaimed(ctx)
	if err == nil && !s.Cluster.NoWait {
		v, err = w.follow(ctx, v)
	}
	switch {
	case ctx.Err() != nil:
		return fmt.Errorf("interrupted; %s", s.stillRunning(v))
	case err != nil && len(v.awaited()) > 0:
		return fmt.Errorf("%w\n%s", err, s.stillRunning(v))
	case err != nil:
		return err
	case len(w.missing) > len(v.unclaimed):
		fmt.Fprintf(s.Out, "%s still to come; tasks: %s\n%s\n", phrase.Count(len(w.missing), "point"), states(v.awaited()), s.stillRunning(v))
		return nil
	}
	if lost := s.lost(v); lost != nil {
		return errors.Join(errors.New(firstFew(lost)), s.merge(ctx, against))
	}
	return errors.Join(s.merge(ctx, against), w.tidy(ctx))
}

// stillRunning tells a user who leaves how to come back.
func (s *sweep) stillRunning(v survey) string {
	advice := fmt.Sprintf("submitted jobs keep running\nto pick them up: herding sweep %s --on slurm, with the same flags", s.Name)
	if tasks := v.awaited(); len(tasks) > 0 {
		advice += "\nto cancel them:  " + cancelCommand(tasks)
	}
	return advice
}

// follow returns when no task is awaited any more. It holds no lock meanwhile.
func (w *watcher) follow(ctx context.Context, v survey) (survey, error) {
	if len(w.missing) == 0 {
		return v, nil
	}
	meter := newMeter(w.Notices, len(w.missing))
	defer meter.close()
	for shown, pause := "", firstPause; len(v.awaited()) > 0; pause = longer(pause) {
		if now := states(v.awaited()); now != shown {
			shown = now
			meter.printf("tasks: %s\n", shown)
		}
		sleep(ctx, pause)
		before := len(w.missing)
		next, err := w.survey(ctx, longPatience)
		if err != nil || ctx.Err() != nil {
			return v, err
		}
		v = next
		meter.add(before - len(w.missing))
	}
	return v, nil
}

// tidy removes the records, the logs and the program once no task needs them.
func (w *watcher) tidy(ctx context.Context) error {
	unlock, err := w.lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	v, err := w.survey(ctx, 0)
	if err == nil && len(w.missing) == 0 && len(v.where(func(t *task) bool { return t.live })) == 0 {
		_ = os.RemoveAll(w.jobs()) // what stays is removed by the next call
	}
	return nil
}
