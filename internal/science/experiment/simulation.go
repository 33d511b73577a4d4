package experiment

import (
	"context"

	"herding/internal/science/model"
	"herding/internal/science/random"
	"herding/internal/science/stats"
)

// Simulation is the source of every built-in model.
type Simulation struct{}

// Replicas returns as many as the recipe asks for.
func (Simulation) Replicas(recipe Recipe) int { return recipe.Replicas }

// Series simulates anew each time that it is played.
func (Simulation) Series(ctx context.Context, recipe Recipe, replica int) (Series, error) {
	m, err := recipe.build()
	if err != nil {
		return Series{}, err
	}
	record := func(returns []float64, visit func(model.Block)) error {
		run := m.Start(random.New(recipe.Seed, replica))
		if err := advance(ctx, run, recipe.BurnIn, nil, func(model.Block) {}); err != nil {
			return err
		}
		return advance(ctx, run, recipe.Steps, returns, visit)
	}
	play := func(visit func(model.Block)) error { return record(nil, visit) }
	return Series{Series: stats.Series{Length: recipe.Steps, Play: play}, Record: record}, nil
}

// advance runs so many steps, and hands them over block by block. The model writes
// straight into returns, unless that is nil: a copy would have to wait for the memory.
func advance(ctx context.Context, run model.Trajectory, steps int, returns []float64, visit func(model.Block)) error {
	whole := model.NewBlock()
	for t := 0; t < steps; t += model.BlockSize {
		if err := ctx.Err(); err != nil {
			return err
		}
		block := whole.Head(min(steps-t, model.BlockSize))
		if returns != nil {
			block.R = returns[t:][:len(block.R)]
		}
		if err := run.Advance(block); err != nil {
			return err
		}
		visit(block)
	}
	return nil
}
