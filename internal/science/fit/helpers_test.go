package fit

import (
	"context"
	"maps"
	"testing"

	"herding/internal/science/experiment"
	"herding/internal/science/model"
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
	r.Parameters, _ = r.Spec().Complete(parameters)
	return r
}

// optionsFor fits a built-in model from one start, in the ranges given or else its own.
func optionsFor(like experiment.Recipe, ranges ...model.Range) Options {
	o := Options{Name: like.Model, Like: like, Source: experiment.Simulation{}, Search: Over(ranges), Seed: 1, Starts: 1}
	if ranges == nil {
		o.Search = *like.Spec().Search
	}
	return o
}

func logarithmic(name string, low, high float64) model.Range {
	return model.Range{Name: name, Low: low, High: high, Scale: model.Logarithmic}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// syntheticMarket returns the summary of one run of a model, with a market's bootstrap errors.
func syntheticMarket(tb testing.TB, truth experiment.Recipe, days int, seed uint64) table.Summary {
	truth.Seed = seed
	truth.Steps = days
	var returns []float64
	series := must(experiment.Simulation{}.Series(tb.Context(), truth, 0))
	if err := series.Play(func(b model.Block) { returns = append(returns, b.R...) }); err != nil {
		tb.Fatal(err)
	}
	market := experiment.NewRecipe("market")
	market.Errors = experiment.Bootstrap
	market.Seed = 1
	return must(must(experiment.NewRunner(0).Run(tb.Context(), market, experiment.Stored{returns})).Summary())
}

// edited is a source that sees each recipe before the built-in model does.
type edited func(*experiment.Recipe) error

func (edited) Replicas(r experiment.Recipe) int { return r.Replicas }

func (edit edited) Series(ctx context.Context, r experiment.Recipe, replica int) (experiment.Series, error) {
	r.Parameters = maps.Clone(r.Parameters)
	if err := edit(&r); err != nil {
		return experiment.Series{}, err
	}
	return experiment.Simulation{}.Series(ctx, r, replica)
}
