package experiment

import (
	"math"
	"slices"

	"herding/internal/science/model"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

func modelTables(recipe Recipe, replicas []Replica) table.Set {
	var prediction model.Prediction
	m, _ := recipe.build() // it has just been simulated
	if predictor, ok := m.(model.Predictor); ok {
		prediction = predictor.Predict()
	}
	measurements := ensemble(each(replicas, func(r Replica) *stats.Measurement { return r.Measurement }))
	tables, summary := volatilityTables(recipe.Statistics, measurements, prediction.WaitingTime)
	tables[table.ReplicasFile] = replicasTable(measurements)
	if recipe.Statistics.Series > 0 {
		tables[table.SeriesFile] = seriesTable(replicas[0].path)
	}
	if recipe.Statistics.States {
		spec, _ := model.Find(recipe.Model)
		states := stateSample{each(replicas, func(r Replica) *stats.States { return r.states }), prediction}
		if spec.States.Opinion {
			tables[table.OpinionFile], summary = states.opinionTable(), append(summary, states.opinionSummary()...)
		}
		if spec.States.Ratio {
			tables[table.RatioFile], summary = states.ratioTable(), append(summary, states.ratioSummary()...)
		}
	}
	tables[table.SummaryFile] = table.Encode(summary)
	return tables
}

// volatilityTables returns what markets and models have in common. The summary
// is left open for more rows. tau0Theory may be nil.
func volatilityTables(s Statistics, from sample, tau0Theory func(float64) float64) (table.Set, table.Summary) {
	summary := table.Summary{
		{Name: "n", Value: table.Count(from.series()[0].N)},
		{Name: "replicas", Value: table.Count(len(from.series()))},
	}
	for i, name := range stats.HeadlineNames {
		summary = append(summary, from.estimate(func(m *stats.Measurement) float64 { return m.Headline[i] }).named(name))
	}
	decay := stats.Exponential{Amplitude: summary.Get("decay_amplitude").Value, Rate: summary.Get("decay_rate").Value}
	return table.Set{
		table.DistributionFile: distributionTable(s, from),
		table.WaitingFile:      waitingTable(s, from),
		table.ClusteringFile:   clusteringTable(s, from, tau0Theory),
		table.CorrelationFile:  correlationTable(s, from, decay),
	}, summary
}

// distributionTable has a bin from zero, and one without an upper end if any
// value lies there, so that the counts always add up to the whole sample.
func distributionTable(s Statistics, from sample) []byte {
	edges := slices.Concat([]float64{0}, s.Grids().Edges, []float64{math.NaN()})
	var rows []table.DistributionRow
	for bin := range len(edges) - 1 {
		low, high := edges[bin], edges[bin+1]
		count := total(from, func(m *stats.Measurement) int { return m.Bins[bin] })
		if math.IsNaN(high) && count == 0 {
			break
		}
		centre := math.Sqrt(low * high)
		if low == 0 {
			centre = high / 2
		}
		density := from.binned(func(m *stats.Measurement) float64 { return float64(m.Bins[bin]) / float64(m.N) / (high - low) }, count)
		rows = append(rows, table.DistributionRow{
			V: table.Number(centre), Density: density.value, Error: density.err,
			VLow: table.Number(low), VHigh: table.Number(high), Count: table.Count(count),
			Low: density.low, High: density.high,
		})
	}
	return table.Encode(rows)
}

func waitingTable(s Statistics, from sample) []byte {
	unit := table.RelativeUnit
	if s.WaitingAbsolute {
		unit = table.AbsoluteUnit
	}
	var rows []table.WaitingRow
	for i, threshold := range s.Waiting {
		tau0 := from.estimate(func(m *stats.Measurement) float64 { return m.Waiting[i].Tau0 })
		for tau := 1; tau <= s.MaxWait; tau++ {
			count := total(from, func(m *stats.Measurement) int { return m.Waiting[i].Counts[tau] })
			observed := from.binned(func(m *stats.Measurement) float64 { return m.Waiting[i].Probability(tau) }, count)
			independent := from.estimate(func(m *stats.Measurement) float64 { return stats.Independent(m.Waiting[i].Tau0, tau) })
			rows = append(rows, table.WaitingRow{
				VMin: table.Number(threshold), Tau: table.Count(tau), Probability: observed.value, Error: observed.err,
				Independent: independent.value, Count: table.Count(count), Tau0: tau0.value, Unit: unit,
			})
		}
	}
	return table.Encode(rows)
}

func clusteringTable(s Statistics, from sample, tau0Theory func(float64) float64) []byte {
	rows := make([]table.ClusteringRow, len(s.Thresholds))
	for i, threshold := range s.Thresholds {
		tau0 := from.estimate(func(m *stats.Measurement) float64 { return m.Clusters[i].Tau0 })
		gamma := from.estimate(func(m *stats.Measurement) float64 { return m.Clusters[i].Gamma })
		rows[i] = table.ClusteringRow{
			V: table.Number(threshold), Tau0: tau0.value, Tau0Error: tau0.err, Gamma: gamma.value, GammaError: gamma.err,
			Events:  table.Count(total(from, func(m *stats.Measurement) int { return m.Clusters[i].Events })),
			Tau0Low: tau0.low, Tau0High: tau0.high, GammaLow: gamma.low, GammaHigh: gamma.high,
		}
		if tau0Theory != nil {
			rows[i].Tau0Theory = table.Number(tau0Theory(threshold))
		}
	}
	return table.Encode(rows)
}

func correlationTable(s Statistics, from sample, decay stats.Exponential) []byte {
	var rows []table.CorrelationRow
	for tau := 1; tau <= s.MaxLag; tau++ {
		c := from.estimate(func(m *stats.Measurement) float64 { return m.Correlation[tau] })
		rows = append(rows, table.CorrelationRow{
			Tau: table.Count(tau), C: c.value, Error: c.err, Low: c.low, High: c.high, Fit: table.Number(decay.At(tau)),
		})
	}
	return table.Encode(rows)
}

func replicasTable(replicas ensemble) []byte {
	t := table.Table{Columns: append([]string{"replica"}, stats.HeadlineNames...)}
	for i, m := range replicas {
		t.Rows = append(t.Rows, append([]table.Cell{table.Count(i)}, each(m.Headline, table.Number)...))
	}
	return t.Encode()
}

func seriesTable(path []float64) []byte {
	rows := make([]table.SeriesRow, len(path))
	for t, x := range path {
		rows[t] = table.SeriesRow{T: table.Count(t + 1), X: table.Number(x)}
	}
	return table.Encode(rows)
}
