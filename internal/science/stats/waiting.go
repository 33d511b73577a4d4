package stats

import (
	"herding/internal/science/portable"
	"herding/internal/science/table"
)

// waiting is the distribution of the waiting times of one threshold. An event
// is a step with v ≥ v_min, and a waiting time τ is the gap from one to the next:
//
//	p_w(τ) = N(τ)/N₀
type waiting struct {
	counts []int   // N(τ), the waiting times of length τ
	total  int     // N₀, all waiting times
	tau0   float64 // τ₀, their mean
}

func waitingOf(g *gaps, maxWait int) waiting {
	return waiting{counts: g.counts(maxWait), total: max(g.events-1, 0), tau0: g.mean()}
}

func (w waiting) probability(tau int) float64 {
	return float64(w.counts[tau]) / float64(w.total)
}

// Independent returns eq. (2), the probability of waiting τ steps if the
// volatilities are independent and the mean waiting time is τ₀:
//
//	p(τ) = (1 − 1/τ₀)^(τ−1) / τ₀
func Independent(tau0 float64, tau int) float64 {
	return portable.PowInt((tau0-1)/tau0, tau-1) / tau0
}

// waitingRow is the probability of one waiting time at one threshold.
type waitingRow struct {
	VMin        table.Cell `csv:"v_min"`
	Tau         table.Cell `csv:"tau"`
	Probability table.Cell `csv:"probability"`
	Error       table.Cell `csv:"error"`
	Independent table.Cell `csv:"independent"`
	Count       table.Cell `csv:"count"`
	Tau0        table.Cell `csv:"tau0"`
	Unit        string     `csv:"unit"`
}

func waitingTable(s sample[*volatility]) (rows []waitingRow) {
	unit := table.RelativeUnit
	if s.settings.WaitingAbsolute {
		unit = table.AbsoluteUnit
	}
	for i, threshold := range s.settings.Waiting {
		tau0 := s.estimate(func(v *volatility) float64 { return v.waiting[i].tau0 })
		for tau := 1; tau <= s.settings.MaxWait; tau++ {
			count := s.total(func(v *volatility) int { return v.waiting[i].counts[tau] })
			observed := s.binned(func(v *volatility) float64 { return v.waiting[i].probability(tau) }, count)
			independent := s.estimate(func(v *volatility) float64 { return Independent(v.waiting[i].tau0, tau) })
			rows = append(rows, waitingRow{
				VMin:        table.Number(threshold),
				Tau:         table.Count(tau),
				Probability: observed.value,
				Error:       observed.err,
				Independent: independent.value,
				Count:       table.Count(count),
				Tau0:        tau0.value,
				Unit:        unit,
			})
		}
	}
	return rows
}
