package stats

import (
	"fmt"
	"slices"
)

// The headline statistics are a few dozen numbers that sum up a series. Their
// grids are fixed, so any two experiments can be compared on them.
var (
	headlineEdges      = []float64{0.1, 0.25, 0.5, 1, 2, 3}
	headlineThresholds = []float64{0.5, 1, 1.5, 2, 3}
	headlineLags       = [][2]int{{1, 1}, {2, 5}, {6, 20}, {21, 50}, {51, 100}, {101, 200}, {201, headlineMaxLag}}
)

const (
	headlineMaxLag = 300
	tailThreshold  = 3 // in v_av; about the largest 4% of a stock index's days
)

// A Family is the headline statistics that stand for one of the paper's figures.
type Family struct {
	Name    string
	Members []string
}

// Families sum up the distribution, τ₀, γ and C(τ), in that order.
var Families = []Family{
	{"distribution", Names(shareRows())},
	{"tau0", Names(thresholdRows("tau0", "τ_0"))},
	{"gamma", Names(thresholdRows("gamma", "γ"))},
	{"correlation", Names(lagRows())},
}

// HeadlineNames names the entries of Measurement.Headline.
var HeadlineNames = Names(headlineRows)

var headlineRows = slices.Concat(
	[]Row{
		{"v_av", "$" + meanV + "$"},
		{"tail_exponent", "tail exponent"},
		{"decay_rate", "decay rate of $C(τ)$"},
		{"decay_amplitude", "amplitude of $C(τ)$"},
	},
	shareRows(),
	thresholdRows("tau0", "τ_0"),
	thresholdRows("gamma", "γ"),
	lagRows(),
)

func shareRows() (rows []Row) {
	low := 0.0
	for _, high := range headlineEdges {
		rows = append(rows, Row{fmt.Sprintf("share_%v_%v", low, high), fmt.Sprintf("share in %v–$%v %s$", low, high, meanV)})
		low = high
	}
	return append(rows, Row{fmt.Sprintf("share_%v_inf", low), fmt.Sprintf("share above $%v %s$", low, meanV)})
}

func thresholdRows(name, symbol string) []Row {
	return each(headlineThresholds, func(v float64) Row {
		return Row{fmt.Sprintf("%s_%v", name, v), fmt.Sprintf("$%s$ at $%v %s$", symbol, v, meanV)}
	})
}

func lagRows() []Row {
	rows := []Row{{"c_1", "$C(1)$"}}
	for _, lags := range headlineLags[1:] {
		rows = append(rows, Row{fmt.Sprintf("c_%d_%d", lags[0], lags[1]), fmt.Sprintf("$C(τ)$, lags %d–%d", lags[0], lags[1])})
	}
	return rows
}

// headline returns the values of headlineRows.
func (a *volatilityAccumulator) headline() []float64 {
	decay := fitExponential(a.correlation, a.settings.FitFrom, a.settings.FitTo)
	bins := a.events.bins(a.scaled(headlineEdges))
	clusters := a.clusters(headlineThresholds)
	return slices.Concat(
		[]float64{a.mean, a.events.tail.exponent(), decay.rate, decay.amplitude},
		each(bins, func(count int) float64 { return float64(count) / float64(a.events.steps) }),
		each(clusters, func(c clustering) float64 { return c.tau0 }),
		each(clusters, func(c clustering) float64 { return c.gamma }),
		each(headlineLags, func(lags [2]int) float64 { return Mean(a.correlation[lags[0] : lags[1]+1]) }),
	)
}
