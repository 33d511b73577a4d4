package slurm

import (
	"context"
	"fmt"
	"slices"
	"time"

	"herding/internal/base/files"
)

// taskLength is long beside the seconds that Slurm needs to start a task, and short to wait for.
const taskLength = 2 * time.Minute

// pack divides points into tasks.
func (w *watcher) pack(ctx context.Context, points []files.Hash, limits Limits) ([][]files.Hash, error) {
	size := w.PointsPerTask
	least := ceilDiv(len(points), max(limits.Jobs/2, 1)) // others need room in the queue too
	switch {
	case size == 0:
		timeLimit, err := w.Resources.TimeLimit()
		if err != nil {
			return nil, err
		}
		size = max(least, pointsPerTask(w.pointCost(ctx, points), timeLimit, w.Resources.CPUs))
		size = ceilDiv(len(points), ceilDiv(len(points), size)) // as many tasks, of even length
	case size < least:
		return nil, fmt.Errorf("%d tasks would take more than half of the cluster's MaxJobCount, %d; give --points-per-task %d or more",
			ceilDiv(len(points), size), limits.Jobs, least)
	}
	return slices.Collect(slices.Chunk(points, size)), ctx.Err()
}

func ceilDiv(a, b int) int { return (a-1)/b + 1 }

// pointsPerTask leaves room under the time limit for a node that is four times slower.
func pointsPerTask(cost, timeLimit time.Duration, cpus int) int {
	if cost == 0 {
		return 1
	}
	length := taskLength
	if timeLimit > 0 {
		length = min(length, timeLimit/4)
	}
	return max(1, int(length.Seconds()*float64(cpus)/cost.Seconds()))
}

// pointCost estimates the CPU time of the slowest of a few points, or 0 if all
// of those fail. It is measured, since a step of one model takes a thousand
// times as long as a step of another.
func (w *watcher) pointCost(ctx context.Context, points []files.Hash) (slowest time.Duration) {
	const trials = 5
	count := min(trials, len(points))
	for i := range count {
		slowest = max(slowest, w.Trial(ctx, points[i*(len(points)-1)/max(count-1, 1)]))
	}
	return slowest
}
