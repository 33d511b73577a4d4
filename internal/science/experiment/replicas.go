package experiment

import (
	"context"
	"errors"
	"fmt"

	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// Measure measures each replica of the source.
func (r *Runner) Measure(ctx context.Context, recipe Recipe, source Source) ([]*stats.Measurement, error) {
	replicas := make([]*stats.Measurement, source.Replicas(recipe))
	if len(replicas) == 0 {
		return nil, errors.New("there is no series to measure")
	}
	err := r.each(ctx, len(replicas), func(ctx context.Context, i int, memory *buffer) error {
		series, err := open(ctx, source, recipe, i, memory)
		if err != nil {
			return err
		}
		settings := recipe.Statistics
		if i > 0 {
			settings = settings.AfterFirst()
		}
		replicas[i], err = stats.Measure(series, settings)
		if err != nil && ctx.Err() == nil {
			return fmt.Errorf("replica %d: %w", i, err)
		}
		return err
	})
	return replicas, err
}

func (r *Runner) replicate(ctx context.Context, recipe Recipe, source Source) (stats.Sample, error) {
	replicas, err := r.Measure(ctx, recipe, source)
	spec, _ := model.Find(recipe.Model) // any other source has no states
	return stats.Sample{Settings: recipe.Statistics, Series: replicas, States: spec.States, Theory: recipe.theory()}, err
}
