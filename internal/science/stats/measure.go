// Package stats measures the paper's statistics on a volatility series, be it
// a market's or a model's. Equation numbers are the paper's.
//
// A series is read as a stream, twice: once for its mean v_av and once for
// everything that is relative to v_av. So memory does not grow with its length.
// The arithmetic follows the rule of package portable. An undefined value is NaN.
package stats

import (
	"errors"
	"math"
	"slices"
)

// Volatility returns eq. (1), |p(t+1) − p(t)|/p(t), for positive closes.
func Volatility(closes []float64) []float64 {
	v := make([]float64, max(len(closes)-1, 0))
	for t := range v {
		v[t] = math.Abs(closes[t+1]-closes[t]) / closes[t]
	}
	return v
}

// Series is a volatility series that can be read more than once.
type Series struct {
	Length int
	// Play hands over the values in order, in pieces of any size, and gives
	// the same values each time.
	Play func(visit func(v []float64)) error
}

// Stored returns the series that v holds.
func Stored(v []float64) Series {
	return Series{Length: len(v), Play: func(visit func([]float64)) error { visit(v); return nil }}
}

// Grids says where the statistics are measured. Volatilities are in units of v_av.
type Grids struct {
	Edges      []float64 // of the distribution's bins, rising
	Thresholds []float64 // for τ₀ and γ
	Waiting    []float64 // thresholds for the distribution of waiting times
	Absolute   bool      // Waiting is in the series' own units instead
	MaxWait    int
	MaxLag     int
	// The exponential is fitted to C(τ) from FitFrom to FitTo.
	FitFrom, FitTo int
}

// Measurement holds the statistics of one series.
type Measurement struct {
	N           int
	Mean        float64      // v_av
	Bins        []int        // counts below Edges[0], between the edges, and above the last
	Clusters    []Clustering // by Grids.Thresholds
	Waiting     []Waiting    // by Grids.Waiting
	Correlation []float64    // C(τ) of eq. (5), from τ = 0 to Grids.MaxLag
	Headline    []float64    // by HeadlineNames
}

// The series that cannot be normalised by their mean.
var (
	ErrFlat      = errors.New("the volatility is zero throughout")
	ErrNotFinite = errors.New("the volatility is not finite")
)

// Measure returns the statistics of a series of non-negative values.
// They do not depend on how the series is cut into pieces.
func Measure(series Series, grids Grids) (*Measurement, error) {
	pairs := newCorrelator(max(grids.MaxLag, grids.FitTo, headlineMaxLag), series.Length)
	if err := series.Play(pairs.add); err != nil {
		return nil, err
	}
	mean, correlation := pairs.finish()
	if mean == 0 {
		return nil, ErrFlat
	}
	if !(mean > 1e-100 && mean < 1e100) {
		return nil, ErrNotFinite
	}

	waiting := grids.Waiting
	if !grids.Absolute {
		waiting = scaled(waiting, mean)
	}
	edges, thresholds := scaled(grids.Edges, mean), scaled(grids.Thresholds, mean)
	events := newTally(
		slices.Concat(edges, scaled(headlineEdges, mean)),
		slices.Concat(thresholds, waiting, scaled(headlineThresholds, mean)),
		tailThreshold*mean)
	if err := series.Play(events.add); err != nil {
		return nil, err
	}
	events.finish()

	m := &Measurement{N: series.Length, Mean: mean, Bins: events.bins(edges), Correlation: correlation[:grids.MaxLag+1]}
	for _, threshold := range thresholds {
		m.Clusters = append(m.Clusters, events.gapsAt(threshold).clustering())
	}
	for _, threshold := range waiting {
		m.Waiting = append(m.Waiting, events.gapsAt(threshold).waiting(grids.MaxWait))
	}
	m.Headline = headline(mean, events, correlation, FitExponential(correlation, grids.FitFrom, grids.FitTo))
	return m, nil
}

func scaled(xs []float64, factor float64) []float64 {
	out := make([]float64, len(xs))
	for i, x := range xs {
		out[i] = x * factor
	}
	return out
}
