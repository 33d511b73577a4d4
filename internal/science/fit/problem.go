package fit

import (
	"context"
	"maps"
	"math"
	"slices"

	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// A problem is one model to be brought close to one market.
type problem struct {
	space
	target   distance.Target
	days     int
	seed     uint64
	runner   *experiment.Runner
	progress func(samples int)
}

// recipe simulates samples of the market's own length, which share its bias:
// C(τ) of a short series lies well below that of a long one. The seed is the
// same at every point, which gives common random numbers.
func (p problem) recipe(at point, samples int) experiment.Recipe {
	given := model.Values{}
	maps.Copy(given, p.fixed)
	for i, x := range p.parametersAt(at) {
		given[p.names[i]] = model.Value{Number: x}
	}
	spec, _ := model.Find(p.model)
	r := experiment.NewRecipe(p.model)
	r.Parameters, _ = spec.Complete(given)
	r.Seed, r.Steps, r.Replicas = p.seed, p.days, samples
	return r
}

// samples holds the headline statistics of simulated series.
type samples [][]float64

func simulate(ctx context.Context, runner *experiment.Runner, recipe experiment.Recipe) (samples, error) {
	// The headline statistics have grids of their own; the tables' grids would only cost time.
	recipe.Statistics = experiment.Statistics{BinsFrom: 1, BinsTo: 10, BinsPerDecade: 1, FitFrom: 1, FitTo: 2}
	replicas, err := runner.Measure(ctx, recipe, experiment.Simulation{})
	if err != nil {
		return nil, err
	}
	s := make(samples, len(replicas))
	for i, replica := range replicas {
		s[i] = replica.Headline
	}
	return s, nil
}

func (p problem) simulate(ctx context.Context, at point, count int) (samples, error) {
	defer p.progress(count)
	return simulate(ctx, p.runner, p.recipe(at, count))
}

// mean returns a statistic as summary.csv would give it.
func (s samples) mean(name string) float64 {
	column, values := slices.Index(stats.HeadlineNames, name), make([]float64, len(s))
	for i, sample := range s {
		values[i] = sample[column]
	}
	return stats.Average(values).Value
}

// distance is the objective. It is infinite where the model diverges or leaves
// a statistic undefined, so that the search turns back.
func (p problem) distance(ctx context.Context, at point, count int) float64 {
	if s, err := p.simulate(ctx, at, count); err == nil {
		if d := p.target.From(s.mean).Total; !math.IsNaN(d) {
			return d
		}
	}
	return math.Inf(1)
}
