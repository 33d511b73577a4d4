package experiment

import (
	"context"

	"herding/internal/science/model"
	"herding/internal/science/random"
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
	play := func(visit func(model.Block)) error {
		run := m.Start(random.New(recipe.Seed, replica))
		if err := advance(ctx, run, recipe.BurnIn, func(model.Block) {}); err != nil {
			return err
		}
		return advance(ctx, run, recipe.Steps, visit)
	}
	return Series{Length: recipe.Steps, Play: play}, nil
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
