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
	market, errMarket := sets[0].Summary()
	model, errModel := sets[1].Summary()
	replicas, errReplicas := sets[1].Open(table.ReplicasFile)
	if err := cmp.Or(errMarket, errModel, errReplicas); err != nil {
		return stats.Undefined, err
	}
	if days, steps := market.Get("n").Value, model.Get("n").Value; days != steps {
		return stats.Undefined, fmt.Errorf("its samples have %v steps and the market %v days; set steps to %[2]v", steps, days)
	}
	var names []string
	for _, word := range words {
		if i := slices.IndexFunc(stats.Families, func(f stats.Family) bool { return f.Name == word }); i >= 0 {
			names = append(names, stats.Families[i].Members...)
		} else {
			names = append(names, word)
		}
	}
	samples, err := columns(replicas, names...)
	if err != nil {
		return stats.Undefined, err
	}
	for i, name := range names {
		if math.IsNaN(market.Get(name).Value) {
			return stats.Undefined, nil
		}
		samples[i] = append(samples[i], market.Get(name).Value)
	}
	return rankOfLast(samples), nil
}

// rankOfLast returns the share of the samples that are at least as extreme as
// the last one, which is a p-value if all come from one model. samples holds,
// for each statistic, its value in each sample.
//
// This is the global rank envelope test with extreme rank lengths: a sample is
// as extreme as its rank nearest to an end, with ties settled by the next.
// Ranks need no normal distribution, and correlated statistics count once.
func rankOfLast(samples [][]float64) stats.Estimate {
	n := len(samples[0])
	ranks := make([][]int, n)
	for _, values := range samples {
		sorted := slices.DeleteFunc(slices.Sorted(slices.Values(values)), math.IsNaN)
		for i, x := range values {
			atMost := sort.Search(len(sorted), func(j int) bool { return sorted[j] > x })
			atLeast := len(sorted) - sort.SearchFloat64s(sorted, x)
			if math.IsNaN(x) {
				atMost, atLeast = n, n // not extreme on a statistic that it lacks
			}
			ranks[i] = append(ranks[i], min(atMost, atLeast))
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
	return stats.Estimate{Value: p, Error: math.Sqrt(p * (1 - p) / float64(n))}
}
