package experiment

import (
	"context"
	"fmt"

	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// Replica is what was measured on one series.
type Replica struct {
	*stats.Measurement
	states *stats.States // if the recipe asks for them
	path   []float64     // x(t), of the first replica, if the recipe asks for it
}

// keptSteps is the longest series that is held in memory for its second
// reading. A longer one is simulated again, so memory stays flat.
const keptSteps = 1 << 20

// Measure measures each replica of the source.
func (r *Runner) Measure(ctx context.Context, recipe Recipe, source Source) ([]Replica, error) {
	grids, replicas := recipe.Statistics.Grids(), make([]Replica, source.Replicas(recipe))
	return replicas, r.each(ctx, len(replicas), func(ctx context.Context, i int) error {
		series, err := source.Series(ctx, recipe, i)
		if err != nil {
			return err
		}
		if replicas[i], err = measureReplica(series, recipe, grids, i); err != nil && ctx.Err() == nil {
			err = fmt.Errorf("replica %d: %w", i, err)
		}
		return err
	})
}

func (r Recipe) build() (model.Model, error) {
	spec, ok := model.Find(r.Model)
	if !ok {
		return nil, fmt.Errorf("%q is not a model that can be simulated", r.Model)
	}
	return spec.Build(r.Parameters)
}

func measureReplica(series Series, recipe Recipe, grids stats.Grids, index int) (replica Replica, err error) {
	if recipe.Statistics.States {
		replica.states = stats.NewStates()
	}
	var kept []float64
	if series.Length <= keptSteps {
		kept = make([]float64, 0, series.Length)
	}
	observe := func(b model.Block) {
		if kept != nil {
			kept = append(kept, b.V...)
		}
		if replica.states != nil {
			replica.states.Add(b.X, b.U)
		}
		if index == 0 {
			replica.path = append(replica.path, b.X[:min(len(b.X), recipe.Statistics.Series-len(replica.path))]...)
		}
	}

	readings := 0
	play := func(visit func([]float64)) error {
		if readings++; readings > 1 && kept != nil {
			visit(kept)
			return nil
		}
		return series.Play(func(b model.Block) {
			if readings == 1 {
				observe(b)
			}
			visit(b.V)
		})
	}
	replica.Measurement, err = stats.Measure(stats.Series{Length: series.Length, Play: play}, grids)
	return replica, err
}

// advance runs so many steps, and hands them over block by block.
func advance(ctx context.Context, run model.Trajectory, steps int, visit func(model.Block)) error {
	whole := model.NewBlock()
	for ; steps > 0; steps -= model.BlockSize {
		if err := ctx.Err(); err != nil {
			return err
		}
		block := whole.Head(min(steps, model.BlockSize))
		if err := run.Advance(block); err != nil {
			return err
		}
		visit(block)
	}
	return nil
}
