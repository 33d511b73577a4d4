package claims

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// readPlace places a market among a model's replicas, on the named statistics or families.
func readPlace(sets []table.Set, words []string) (stats.Estimate, error) {
	market, replicas, err := marketAndReplicas(sets[0], sets[1])
	if err != nil {
		return stats.Undefined, err
	}
	var samples [][]float64
	for _, name := range statisticsNamed(words) {
		values, err := replicas.Numbers(name)
		if err != nil {
			return stats.Undefined, err
		}
		samples = append(samples, append(values, market.Get(name).Value))
	}
	for _, values := range samples {
		if math.IsNaN(values[len(values)-1]) {
			return stats.Undefined, nil
		}
	}
	return rankOfLast(samples), nil
}

// readNear gives the share of the samples that lie within two of the market's
// errors of the market, which counts as one of them. Unlike a rank, it tells
// when the market lies in a gap between two clumps of samples.
func readNear(sets []table.Set, words []string) (stats.Estimate, error) {
	summary, replicas, err := marketAndReplicas(sets[0], sets[1])
	if err != nil {
		return stats.Undefined, err
	}
	market := summary.Get(words[0])
	values, err := replicas.Numbers(words[0])
	if err != nil || math.IsNaN(market.Value) || math.IsNaN(market.Error) {
		return stats.Undefined, err
	}
	near := 1
	for _, x := range values {
		if math.Abs(x-market.Value) <= 2*market.Error {
			near++
		}
	}
	n := float64(len(values) + 1)
	p := float64(near) / n
	return stats.Estimate{Value: p, Error: math.Sqrt(p * (1 - p) / n)}, nil
}

// statisticsNamed replaces each family's name by its members.
func statisticsNamed(words []string) []string {
	var names []string
	for _, word := range words {
		family := slices.Index(familyNames(), word)
		if family < 0 {
			names = append(names, word)
		} else {
			names = append(names, stats.Families[family].Members...)
		}
	}
	return names
}

// marketAndReplicas returns the statistics of a market, and those of a model's samples of the same length.
func marketAndReplicas(market, model table.Set) (table.Summary, *table.Table, error) {
	marketSummary, marketErr := market.Summary()
	modelSummary, modelErr := model.Summary()
	replicas, replicasErr := model.Open(table.ReplicasFile)
	err := cmp.Or(marketErr, modelErr, replicasErr)
	if err != nil {
		return nil, nil, err
	}
	days := marketSummary.Get("n").Value
	steps := modelSummary.Get("n").Value
	if days != steps {
		return nil, nil, fmt.Errorf("its samples have %.0f steps and the market %.0f days; set steps to %.0f", steps, days, days)
	}
	return marketSummary, replicas, nil
}

// rankOfLast returns the share of the samples that are at least as extreme as
// the last one, which is a p-value if all come from one model. samples holds,
// for each statistic, its value in each sample.
//
// This is the global rank envelope test with extreme rank lengths: a sample is
// as extreme as its rank nearest to an end, with ties settled by the next.
// Ranks need no normal distribution, and correlated statistics count once.
//
// p is about proportional to the last sample's most extreme rank r, which is a
// count. So its error is p √((1 − p)/r), several times the binomial one.
func rankOfLast(samples [][]float64) stats.Estimate {
	n := len(samples[0])
	ranks := make([][]int, n) // by sample, then by statistic
	for _, values := range samples {
		for i, rank := range ranksFromEitherEnd(values) {
			ranks[i] = append(ranks[i], rank)
		}
	}
	for _, own := range ranks {
		slices.Sort(own)
	}
	extreme := 0
	for _, own := range ranks {
		if slices.Compare(own, ranks[n-1]) <= 0 {
			extreme++
		}
	}
	p := float64(extreme) / float64(n)
	return stats.Estimate{Value: p, Error: p * math.Sqrt((1-p)/float64(ranks[n-1][0]))}
}

// ranksFromEitherEnd gives 1 to the least and to the greatest value, 2 to the next, and so on.
func ranksFromEitherEnd(values []float64) []int {
	sorted := slices.DeleteFunc(slices.Sorted(slices.Values(values)), math.IsNaN)
	ranks := make([]int, len(values))
	for i, x := range values {
		if math.IsNaN(x) {
			ranks[i] = len(values) // not extreme on a statistic that it lacks
			continue
		}
		atMost := sort.Search(len(sorted), func(j int) bool { return sorted[j] > x })
		atLeast := len(sorted) - sort.SearchFloat64s(sorted, x)
		ranks[i] = min(atMost, atLeast)
	}
	return ranks
}
