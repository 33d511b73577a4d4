package stats

import (
	"math"

	"herding/internal/science/model"
	"herding/internal/science/portable"
)

// driftStatistic describes a market's log returns ℓ = ln(1 + r): their mean, and
// with d = ℓ − ⟨ℓ⟩ their correlation from one day to the next,
//
//	Σ d(t) d(t+1) / Σ d²  ±  √(Σ d²(t) d²(t+1)) / Σ d²
//
// That error allows for a volatility that changes. Neither needs the bootstrap.
var driftStatistic = Statistic{
	Key: "drift",
	Rows: []Row{
		{"return_mean", "mean log return"},
		{"return_c_1", "correlation of successive log returns"},
	},
	method: methodOf(startDrift, reportDrift),
}

type drift struct{ mean, correlation Estimate }

// logReturns holds a whole series, as a market's is in memory anyway.
type logReturns []float64

func startDrift(Settings, int) accumulator[drift] { return &logReturns{} }

func (l *logReturns) add(b model.Block) {
	for _, r := range b.R {
		*l = append(*l, portable.Log(1+r))
	}
}

func (*logReturns) again() bool { return false }

func (l *logReturns) result() (drift, error) {
	mean := Average(*l)
	var squares, products, productSquares, before float64
	for _, x := range *l {
		d := x - mean.Value
		product := float64(d * before)
		squares += float64(d * d)
		products += product
		productSquares += float64(product * product)
		before = d
	}
	return drift{mean, Estimate{Value: products / squares, Error: math.Sqrt(productSquares) / squares}}, nil
}

func reportDrift(s sample[drift], out *report) {
	d := s.series[0]
	out.summary = append(out.summary,
		cellsOf(d.mean.Value, d.mean.Error).named("return_mean"),
		cellsOf(d.correlation.Value, d.correlation.Error).named("return_c_1"))
}
