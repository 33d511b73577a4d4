package experiment

import (
	"cmp"
	"context"
	"fmt"

	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// A Source gives series of signed returns: a built-in model, a market, recorded
// runs or a user's program. It is safe for concurrent use.
type Source interface {
	// Replicas returns how many series the source has for the recipe.
	Replicas(Recipe) int
	// Series returns one of them, without its burn-in. They may differ in length.
	// Take it through Open, which checks it.
	Series(ctx context.Context, recipe Recipe, replica int) (Series, error)
}

// Series is one replica, with its returns in Block.R. It can be played more than
// once. A source that cannot repeat itself cheaply returns SeriesOf what it has read.
type Series = stats.Series

// Open returns one series of a source. It is the boundary at which values are checked:
// playing the series fails at a return that is not finite, or if it has not its length.
// The statistics take the volatility as |r|, so none can be negative.
func Open(ctx context.Context, source Source, recipe Recipe, replica int) (Series, error) {
	series, err := source.Series(ctx, recipe, replica)
	if err != nil {
		return Series{}, err
	}
	if series.Length < 1 {
		return Series{}, fmt.Errorf("replica %d has no returns", replica)
	}
	play := func(visit func(model.Block)) error {
		var fault error
		steps := 0
		err := series.Play(func(b model.Block) {
			if fault == nil {
				fault = checkFinite(b.R, steps)
			}
			steps += len(b.R)
			if fault == nil && steps <= series.Length {
				visit(b)
			}
		})
		if err == nil && steps != series.Length {
			err = fmt.Errorf("the source gave %d returns instead of %d", steps, series.Length)
		}
		return cmp.Or(fault, err)
	}
	return Series{Length: series.Length, Play: play}, nil
}

// checkFinite looks at returns that follow so many earlier steps.
func checkFinite(returns []float64, earlier int) error {
	// A sum is finite only if all its terms are, so four are cleared at a time.
	t := 0
	for rest := returns; len(rest) >= 4 && isFinite(rest[0]+rest[1]+rest[2]+rest[3]); rest = rest[4:] {
		t += 4
	}
	for ; t < len(returns); t++ {
		if !isFinite(returns[t]) {
			return fmt.Errorf("the return of step %d is %v, which is not finite", earlier+t+1, returns[t])
		}
	}
	return nil
}

func isFinite(x float64) bool { return x*0 == 0 }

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
		visit(model.Block{R: returns, X: returns})
		return nil
	}
	return Series{Length: len(returns), Play: play}
}
