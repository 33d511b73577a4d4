// Package fit calibrates a model to a market by the simulated method of
// moments. docs/fit.md describes the method and how well it works.
package fit

import (
	"context"
	"fmt"
	"math"
	"slices"

	"herding/internal/base/phrase"
	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/science/portable"
	"herding/internal/science/table"
)

// The limits of a fit.
const (
	MinDays   = 250
	MaxStarts = 64
)

// Options says what to fit. No result depends on Cores or Progress.
type Options struct {
	Model    string
	Seed     uint64
	Starts   int
	Cores    int               // 0 for all
	Progress func(samples int) // may be nil; called from any goroutine, until Work is reached
}

// Defaults are the options of a plain "herding fit".
var Defaults = Options{Model: Models()[0], Seed: 1, Starts: 4}

// Result is a fitted model.
type Result struct {
	Recipe     experiment.Recipe // samples of the market's length
	Parameters []Parameter
	Distance   distance.Distance // of the recipe's tables from the market
	PValue     float64           // how often a sample of the model is fitted as badly
	Warnings   []string
}

// Parameter is a fitted value with its 95% interval.
type Parameter struct {
	Name             string
	Value, Low, High float64
}

// Check reports why the options are unusable.
func (o Options) Check() error {
	if !slices.Contains(Models(), o.Model) {
		return fmt.Errorf("--model: %q cannot be fitted; %s", o.Model, phrase.Suggest(o.Model, Models()))
	}
	if o.Starts < 1 || o.Starts > MaxStarts {
		return fmt.Errorf("--starts is %d; use from 1 to %d", o.Starts, MaxStarts)
	}
	return nil
}

func (o Options) space() space { return spaces[slices.Index(Models(), o.Model)] }

// Work returns the most samples that a fit simulates. The options must have passed Check.
func (o Options) Work() int {
	axes := len(o.space().axes)
	search := scatter.work(axes) + o.Starts*(descent.work(axes)+restart.work(axes)+polish.samples) + polish.work(axes)
	return search + Replicas + 2*axes*(slopeSamples+len(reaches)*endSamples)
}

// To fits a model to the market that a summary.csv describes.
func To(ctx context.Context, market table.Summary, o Options) (*Result, error) {
	p, err := newProblem(market, o)
	if err != nil {
		return nil, err
	}
	best, err := p.search(ctx, o.Starts)
	if err != nil {
		return nil, err
	}
	simulated, err := p.simulate(ctx, best, Replicas)
	if err != nil {
		return nil, err
	}
	local, err := p.linearize(ctx, best)
	if err != nil {
		return nil, err
	}
	b := bootstrap{p, local, p.target.Residuals(simulated.mean)}
	r := &Result{
		Recipe:     p.recipe(best, Replicas),
		Parameters: b.intervals(ctx, simulated),
		Distance:   p.target.From(simulated.mean),
		PValue:     b.pValue(simulated),
	}
	if math.IsNaN(r.Distance.Total) {
		return nil, errNoFit
	}
	r.Warnings = p.warnings(r, best)
	if p.variance != "" {
		scale := market.Get("v_av").Value / simulated.mean("v_av")
		r.Recipe.Parameters[p.variance] = model.Value{Number: portable.Round(r.Recipe.Parameters[p.variance].Number*scale*scale, parameterDigits)}
	}
	return r, ctx.Err()
}

func newProblem(market table.Summary, o Options) (problem, error) {
	if err := o.Check(); err != nil {
		return problem{}, err
	}
	days := market.Get("n").Value
	if !(days >= MinDays) {
		return problem{}, fmt.Errorf("the market has %v days, and a fit needs at least %d; widen its window", days, MinDays)
	}
	if o.Progress == nil {
		o.Progress = func(int) {}
	}
	target, err := distance.To(market)
	return problem{o.space(), target, int(days), o.Seed, experiment.NewRunner(o.Cores), o.Progress}, err
}

// Title names the model in a legend.
func (o Options) Title() string { return o.space().title }
