package experiment

import (
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A sample is the series of an experiment, and its way of attaching errors.
type sample interface {
	series() []*stats.Measurement
	estimate(of statistic) estimate
	// binned is estimate for a statistic in proportion to a count of events.
	binned(of statistic, count int) estimate
}

type statistic = func(*stats.Measurement) float64

// estimate is a statistic as the tables give it, with the replicas' 95% band.
type estimate struct{ value, err, low, high table.Cell }

func (e estimate) named(name string) table.SummaryRow {
	return table.SummaryRow{Name: name, Value: e.value, Error: e.err, Low: e.low, High: e.high}
}

func given(e stats.Estimate) estimate {
	return estimate{value: table.Number(e.Value), err: table.Number(e.Error)}
}

// ensemble is a sample of independent replicas.
type ensemble []*stats.Measurement

func (e ensemble) series() []*stats.Measurement        { return e }
func (e ensemble) estimate(of statistic) estimate      { return average(each(e, of)) }
func (e ensemble) binned(of statistic, _ int) estimate { return e.estimate(of) }

func average(replicas []float64) estimate {
	mean := stats.Average(replicas)
	low, high := stats.Band(replicas)
	return estimate{table.Number(mean.Value), table.Number(mean.Error), table.Number(low), table.Number(high)}
}

func each[T, V any](items []T, of func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = of(item)
	}
	return values
}

// total adds up a count over the series of a sample.
func total(s sample, count func(*stats.Measurement) int) int {
	sum := 0
	for _, m := range s.series() {
		sum += count(m)
	}
	return sum
}
