package stats

import (
	"fmt"
	"math"

	"herding/internal/science/table"
)

// What is reported of u = (n₊ + n₋)/n_f, the ratio of noise traders to fundamentalists.

var ratioEdges = logEdges(0.01, 100, 8)

// u is timed from ratioBase up to each peak, and back. The peaks double 1+u, which suits eq. (31).
const ratioBase = 1.0

var ratioPeaks = [...]float64{3, 7, 15}

func ratioRows() []Row {
	rows := []Row{
		{"u_mean", "mean of $u$"},
		{"noise_share", "share of noise traders"},
		{"u_misfit", "misfit of the density of $u$"},
	}
	for _, peak := range ratioPeaks {
		rows = append(rows,
			Row{fmt.Sprint("u_rise_", peak), fmt.Sprintf("steps from $u = 1$ up to %v", peak)},
			Row{fmt.Sprint("u_fall_", peak), fmt.Sprintf("steps from $u = %v$ down to 1", peak)})
	}
	return rows
}

// ratioShare returns the share of steps in a bin.
func (s *states) ratioShare(bin int) float64 { return float64(s.ratioBins[bin+1]) / float64(s.n) }

// ratioRow is one bin of the density of u, with the rate at which x moves there.
type ratioRow struct {
	U          table.Cell `csv:"u"`
	Density    table.Cell `csv:"density"`
	Error      table.Cell `csv:"error"`
	Theory     table.Cell `csv:"density_theory"`
	Rate       table.Cell `csv:"x_rate"`
	RateError  table.Cell `csv:"x_rate_error"`
	RateTheory table.Cell `csv:"x_rate_theory"`
}

func ratioTable(s sample[*states]) []ratioRow {
	rows := make([]ratioRow, len(ratioEdges)-1)
	for bin := range rows {
		low, high := ratioEdges[bin], ratioEdges[bin+1]
		u := math.Sqrt(low * high)
		density := s.estimate(func(r *states) float64 { return r.ratioShare(bin) / (high - low) })
		rate := s.estimate(func(r *states) float64 { return r.diffusion[bin+1].rate() })
		rows[bin] = ratioRow{
			U:         table.Number(u),
			Density:   density.value,
			Error:     density.err,
			Rate:      rate.value,
			RateError: rate.err,
		}
		if s.theory.Ratio != nil {
			rows[bin].Theory = table.Number(s.theory.Ratio.Between(low, high) / (high - low))
			rows[bin].RateTheory = table.Number(s.theory.OpinionRate(1 / u))
		}
	}
	return rows
}

func ratioSummary(s sample[*states]) table.Summary {
	mean := s.estimate(func(r *states) float64 { return r.ratios / float64(r.n) }).named("u_mean")
	share := s.estimate(func(r *states) float64 { return r.shares / float64(r.n) }).named("noise_share")
	u := s.theory.Ratio
	if u == nil {
		return append(table.Summary{mean, share}, ratioPassages(s)...)
	}
	mean.Theory = table.Number(u.Mean())
	share.Theory = table.Number(u.MeanShare())
	wrongBins := misfit(s, ratioEdges, (*states).ratioShare, u.Between).named("u_misfit")
	return append(table.Summary{mean, share, wrongBins}, ratioPassages(s)...)
}

func ratioPassages(s sample[*states]) (rows table.Summary) {
	for i, peak := range ratioPeaks {
		rise := s.estimate(func(r *states) float64 { return r.peaks[i].mean(rising) }).named(fmt.Sprint("u_rise_", peak))
		fall := s.estimate(func(r *states) float64 { return r.peaks[i].mean(falling) }).named(fmt.Sprint("u_fall_", peak))
		if u := s.theory.Ratio; u != nil && u.Overshoot(ratioBase) < ratioBase {
			low := ratioBase - float64(u.Overshoot(ratioBase))
			high := peak + float64(u.Overshoot(peak))
			rise.Theory = table.Number(u.RiseTime(low, high))
			fall.Theory = table.Number(u.FallTime(low, high))
		}
		rows = append(rows, rise, fall)
	}
	return rows
}
