package stats

import (
	"math"

	"herding/internal/science/portable"
	"herding/internal/science/table"
)

// clustering describes the events v ≥ v_min of one threshold. The cluster
// parameter, eq. (3), is the excess of short waiting times over those of
// independent events, plus the lack of middling ones:
//
//	γ = [ Σ_{τ<τ₀} (p_w − p) − Σ_{τ₀<τ≤2τ₀} (p_w − p) ] / Σ_{τ≤τ₀} p
//
// p_w(τ) is observed, and p(τ) is that of Independent. So γ = 0 without clusters.
type clustering struct {
	events int
	tau0   float64 // τ₀, the mean waiting time between events
	gamma  float64 // γ
}

// clusteringOf takes the sums as differences of cumulative distributions, and
// their ends in integers, so that they are exact.
func clusteringOf(g *gaps) clustering {
	if g.events < 2 {
		return clustering{g.events, math.NaN(), math.NaN()}
	}
	span := g.last - g.first
	total := g.events - 1
	tau0 := g.mean()
	independentUpTo := func(tau int) float64 { return 1 - portable.PowInt((tau0-1)/tau0, tau) }
	excessUpTo := func(tau int) float64 { return float64(g.upTo(tau))/float64(total) - independentUpTo(tau) }

	belowTau0 := (span - 1) / total
	floorTau0 := span / total
	floorTwice := 2 * span / total
	early := excessUpTo(belowTau0)
	late := excessUpTo(floorTwice) - excessUpTo(floorTau0)
	return clustering{g.events, tau0, (early - late) / independentUpTo(floorTau0)}
}

// clusteringRow holds τ₀ and γ at one threshold.
type clusteringRow struct {
	V          table.Cell `csv:"v"`
	Tau0       table.Cell `csv:"tau0"`
	Tau0Error  table.Cell `csv:"tau0_error"`
	Gamma      table.Cell `csv:"gamma"`
	GammaError table.Cell `csv:"gamma_error"`
	Events     table.Cell `csv:"events"`
	Tau0Low    table.Cell `csv:"tau0_low"`
	Tau0High   table.Cell `csv:"tau0_high"`
	GammaLow   table.Cell `csv:"gamma_low"`
	GammaHigh  table.Cell `csv:"gamma_high"`
	Tau0Theory table.Cell `csv:"tau0_theory"`
}

func clusteringTable(s sample[*volatility]) []clusteringRow {
	rows := make([]clusteringRow, len(s.settings.Thresholds))
	for i, threshold := range s.settings.Thresholds {
		tau0 := s.estimate(func(v *volatility) float64 { return v.clusters[i].tau0 })
		gamma := s.estimate(func(v *volatility) float64 { return v.clusters[i].gamma })
		rows[i] = clusteringRow{
			V:          table.Number(threshold),
			Tau0:       tau0.value,
			Tau0Error:  tau0.err,
			Gamma:      gamma.value,
			GammaError: gamma.err,
			Events:     table.Count(s.total(func(v *volatility) int { return v.clusters[i].events })),
			Tau0Low:    tau0.low,
			Tau0High:   tau0.high,
			GammaLow:   gamma.low,
			GammaHigh:  gamma.high,
		}
		if s.theory.WaitingTime != nil {
			rows[i].Tau0Theory = table.Number(s.theory.WaitingTime(threshold))
		}
	}
	return rows
}
