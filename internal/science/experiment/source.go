package experiment

import (
	"context"
	"math"

	"herding/internal/science/model"
	"herding/internal/science/random"
)

// A Source gives series of signed returns: a built-in model, a market, recorded
// runs or a user's program. It is safe for concurrent use.
type Source interface {
	// Replicas returns how many series the source has for the recipe.
	Replicas(Recipe) int
	// Series returns one of them, without its burn-in.
	Series(ctx context.Context, recipe Recipe, replica int) (Series, error)
}

// Series is one replica. It can be played more than once, with the same values.
type Series struct {
	Length int
	Play   func(visit func(model.Block)) error
}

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
	return Series{recipe.Steps, play}, nil
}

// Stored is a source of simple returns that are at hand: a market's one series, or several runs.
type Stored [][]float64

// Replicas returns the number of runs.
func (s Stored) Replicas(Recipe) int { return len(s) }

// Series returns one run.
func (s Stored) Series(_ context.Context, _ Recipe, replica int) (Series, error) {
	return SeriesOf(s[replica]), nil
}

// SeriesOf returns the series of the given simple returns.
func SeriesOf(returns []float64) Series {
	play := func(visit func(model.Block)) error {
		block := model.Block{V: make([]float64, len(returns)), X: returns}
		for t, r := range returns {
			block.V[t] = math.Abs(r)
		}
		visit(block)
		return nil
	}
	return Series{len(returns), play}
}
