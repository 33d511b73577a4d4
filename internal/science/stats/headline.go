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
	{"distribution", shareNames()},
	{"tau0", thresholdNames("tau0")},
	{"gamma", thresholdNames("gamma")},
	{"correlation", lagNames()},
}

// HeadlineNames names the entries of Measurement.Headline.
var HeadlineNames = slices.Concat(
	[]string{"v_av", "tail_exponent", "decay_rate", "decay_amplitude"},
	Families[0].Members, Families[1].Members, Families[2].Members, Families[3].Members)

func shareNames() []string {
	var names []string
	low := 0.0
	for _, edge := range headlineEdges {
		names, low = append(names, fmt.Sprintf("share_%v_%v", low, edge)), edge
	}
	return append(names, fmt.Sprintf("share_%v_inf", low))
}

func thresholdNames(statistic string) []string {
	var names []string
	for _, threshold := range headlineThresholds {
		names = append(names, fmt.Sprintf("%s_%v", statistic, threshold))
	}
	return names
}

func lagNames() []string {
	names := []string{"c_1"}
	for _, lags := range headlineLags[1:] {
		names = append(names, fmt.Sprintf("c_%d_%d", lags[0], lags[1]))
	}
	return names
}

func headline(mean float64, events *tally, correlation []float64, decay Exponential) []float64 {
	var shares, tau0, gamma, lags []float64
	for _, count := range events.bins(scaled(headlineEdges, mean)) {
		shares = append(shares, float64(count)/float64(events.steps))
	}
	for _, threshold := range scaled(headlineThresholds, mean) {
		c := events.gapsAt(threshold).clustering()
		tau0, gamma = append(tau0, c.Tau0), append(gamma, c.Gamma)
	}
	for _, band := range headlineLags {
		lags = append(lags, Mean(correlation[band[0]:band[1]+1]))
	}
	return slices.Concat([]float64{mean, events.tail.exponent(), decay.Rate, decay.Amplitude}, shares, tau0, gamma, lags)
}
