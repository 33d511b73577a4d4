package fit

import (
	"math"
	"slices"
	"testing"

	"herding/internal/prices"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/science/random"
	"herding/internal/science/table"
)

// The models that make synthetic markets. The first has the paper's parameters.
var (
	paperModel  = recipeOf("three-component", model.Values{"epsilon": {Number: 2}, "epsilon3": {Number: 6}, "rho": {Number: 0.001}, "rho3": {Number: 0.01}})
	kirmanModel = recipeOf("kirman", model.Values{"epsilon": {Number: 0.5}, "rho": {Number: 0.01}})
	garchModel  = recipeOf("garch", model.Values{"alpha": {Number: 0.08}, "beta": {Number: 0.9}, "nu": {Number: 8}, "noise": {Word: "student-t"}})
)

func recipeOf(name string, parameters model.Values) experiment.Recipe {
	r := experiment.NewRecipe(name)
	r.Parameters = parameters
	return r
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// syntheticMarket returns the summary of made-up prices whose volatility is a
// model's. They take the same path as real ones, bootstrap errors included.
func syntheticMarket(tb testing.TB, truth experiment.Recipe, days int, seed uint64) table.Summary {
	spec, _ := model.Find(truth.Model)
	run, block := must(spec.Build(truth.Parameters)).Start(random.New(seed, 0)), model.NewBlock()
	var v []float64
	for len(v) < truth.BurnIn+days {
		if err := run.Advance(block); err != nil {
			tb.Fatal(err)
		}
		for _, r := range block.R {
			v = append(v, math.Abs(r))
		}
	}
	v = v[truth.BurnIn:][:days]
	closes, scale := []float64{100}, 0.1/slices.Max(v)
	for t, size := range v {
		if closes[t] > 100 {
			size = -size
		}
		closes = append(closes, closes[t]*(1+scale*size))
	}
	return summaryOf(tb, closes)
}

func summaryOf(tb testing.TB, closes []float64) table.Summary {
	recipe := experiment.NewRecipe("market")
	recipe.Errors, recipe.Seed = experiment.Bootstrap, 1
	return must(must(experiment.NewRunner(0).Run(tb.Context(), recipe, experiment.Stored(prices.Series{Closes: closes}.Returns()))).Summary())
}
