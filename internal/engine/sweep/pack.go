package sweep

import (
	"context"
	"fmt"
	"slices"
	"time"

	"herding/internal/engine/slurm"
	"herding/internal/science/experiment"
)

// taskLength is long beside the seconds that Slurm needs to start a task, and short to wait for.
const taskLength = 2 * time.Minute

// pack divides points into tasks.
func (s *sweep) pack(ctx context.Context, points []point, limits slurm.Limits) ([][]point, error) {
	size := s.Cluster.PointsPerTask
	least := ceilDiv(len(points), max(limits.Jobs/2, 1)) // others need room in the queue too
	switch {
	case size == 0:
		timeLimit, err := s.Cluster.Resources.TimeLimit()
		if err != nil {
			return nil, err
		}
		size = max(least, pointsPerTask(s.pointCost(ctx, points), timeLimit, s.Cluster.Resources.CPUs))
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
func (s *sweep) pointCost(ctx context.Context, points []point) (slowest time.Duration) {
	for _, p := range spread(points, 5) {
		slowest = max(slowest, trial(ctx, p.recipe(s.Recipe)))
	}
	return slowest
}

// trial runs ever more steps of one replica until they take long enough to scale up.
func trial(ctx context.Context, recipe experiment.Recipe) time.Duration {
	const enough, longest = 30 * time.Millisecond, 1000 * time.Hour
	steps, replicas := recipe.Steps+recipe.BurnIn, recipe.Replicas
	recipe.BurnIn, recipe.Replicas, recipe.Statistics.Series = 0, 1, 0
	for recipe.Steps = min(16, steps); ; recipe.Steps = min(4*recipe.Steps, steps) {
		start := time.Now()
		_, err := experiment.NewRunner(1).Measure(ctx, recipe, experiment.Simulation{})
		switch took := time.Since(start); {
		case took >= enough, err == nil && recipe.Steps == steps:
			scaled := float64(max(took, 1)) * float64(steps) / float64(recipe.Steps) * float64(replicas)
			return time.Duration(min(scaled, float64(longest)))
		case recipe.Steps == steps:
			return 0
		}
	}
}
