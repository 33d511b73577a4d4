package experiment

import (
	"context"
	"errors"
	"math"

	"herding/internal/science/model"
	"herding/internal/science/random"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// resamples of the bootstrap give an error to about 5% of itself.
const resamples = 200

func (r *Runner) runBootstrap(ctx context.Context, recipe Recipe, source Source) (table.Set, error) {
	series, err := source.Series(ctx, recipe, 0)
	if err != nil {
		return nil, err
	}
	var v, returns []float64
	err = series.Play(func(b model.Block) {
		v = append(v, b.V...)
		returns = append(returns, b.X...)
	})
	if err != nil {
		return nil, err
	}
	grids := recipe.Statistics.Grids()
	observed, err := stats.Measure(stats.Stored(v), grids)
	if err != nil {
		return nil, err
	}
	resampled := make([]*stats.Measurement, resamples)
	err = r.each(ctx, resamples, func(_ context.Context, i int) (err error) {
		resampled[i], err = stats.Measure(stats.Stored(stats.Resample(v, random.New(recipe.Seed, i))), grids)
		if errors.Is(err, stats.ErrFlat) {
			return errors.New("the price changes on too few days to estimate errors")
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	tables, summary := volatilityTables(recipe.Statistics, market{observed, resampled}, nil)
	drift, memory := stats.Returns(returns)
	tables[table.SummaryFile] = table.Encode(append(summary, given(drift).named("return_mean"), given(memory).named("return_c_1")))
	return tables, nil
}

// market is a sample of one series. Its errors are the paper's √N for binned
// events, and the spread of the bootstrap otherwise.
type market struct {
	observed  *stats.Measurement
	resampled []*stats.Measurement
}

func (m market) series() []*stats.Measurement { return []*stats.Measurement{m.observed} }

func (m market) estimate(of statistic) estimate {
	value := of(m.observed)
	if math.IsNaN(value) {
		return estimate{}
	}
	return estimate{value: table.Number(value), err: table.Number(stats.StdDev(stats.Defined(each(m.resampled, of))))}
}

func (m market) binned(of statistic, count int) estimate {
	value := of(m.observed)
	return estimate{value: table.Number(value), err: table.Number(value / math.Sqrt(float64(max(count, 1))))}
}
