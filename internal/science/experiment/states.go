package experiment

import (
	"fmt"
	"math"

	"herding/internal/science/model"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// stateSample sets the replicas' x and u beside the model's closed forms.
type stateSample struct {
	replicas []*stats.States
	model.Prediction
}

func (s stateSample) estimate(of func(*stats.States) float64) estimate {
	return average(each(s.replicas, of))
}

func (s stateSample) opinionTable() []byte {
	rows := make([]table.OpinionRow, len(stats.OpinionEdges)-1)
	for bin := range rows {
		low, high := stats.OpinionEdges[bin], stats.OpinionEdges[bin+1]
		density := s.estimate(func(r *stats.States) float64 { return r.OpinionShare(bin) / (high - low) })
		rows[bin] = table.OpinionRow{X: table.Number(float64(2*bin+1-len(rows)) / float64(len(rows))), Density: density.value, Error: density.err}
		if s.Opinion != nil {
			rows[bin].Theory = table.Number(s.Opinion.Between(low, high) / (high - low))
		}
	}
	return table.Encode(rows)
}

func (s stateSample) ratioTable() []byte {
	rows := make([]table.RatioRow, len(stats.RatioEdges)-1)
	for bin := range rows {
		low, high := stats.RatioEdges[bin], stats.RatioEdges[bin+1]
		u := math.Sqrt(low * high)
		density := s.estimate(func(r *stats.States) float64 { return r.RatioShare(bin) / (high - low) })
		rate := s.estimate(func(r *stats.States) float64 { return r.RateAt(bin) })
		rows[bin] = table.RatioRow{U: table.Number(u), Density: density.value, Error: density.err, Rate: rate.value, RateError: rate.err}
		if s.Ratio != nil {
			rows[bin].Theory = table.Number(s.Ratio.Between(low, high) / (high - low))
			rows[bin].RateTheory = table.Number(s.rateTheory(1 / u))
		}
	}
	return table.Encode(rows)
}

// rateTheory returns the rate of x, given 1/u.
func (s stateSample) rateTheory(inverseRatio float64) float64 {
	if s.DerivedRate {
		return s.Opinion.Rho + float64(s.Ratio.Rho3*inverseRatio)
	}
	return s.Opinion.Rho
}

func (s stateSample) opinionSummary() table.Summary {
	square := s.estimate((*stats.States).MeanSquare).named("x_square")
	rate := s.estimate((*stats.States).Rate).named("x_rate")
	largest := s.estimate((*stats.States).LargestOpinion).named("x_largest")
	crossing := s.estimate((*stats.States).CrossingTime).named("x_crossing")
	toCentre := s.estimate((*stats.States).CentreTime).named("x_to_centre")
	if s.Opinion == nil {
		return table.Summary{square, rate, largest, crossing, toCentre}
	}
	meanInverse := 0.0
	if s.Ratio != nil {
		meanInverse = s.Ratio.MeanInverse()
	}
	square.Theory = table.Number(s.Opinion.MeanSquare())
	rate.Theory = table.Number(s.rateTheory(meanInverse))
	crossing.Theory = table.Number(s.Opinion.PassageTime(1))
	toCentre.Theory = table.Number(s.Opinion.PassageTime(s.Opinion.Overshoot(0)))
	printed := crossing
	printed.Name, printed.Theory = "x_crossing_eq21", table.Number(s.Opinion.PrintedReturnTime())
	misfit := s.misfit(stats.OpinionEdges, (*stats.States).OpinionShare, s.Opinion.Between).named("x_misfit")
	return table.Summary{square, rate, largest, crossing, printed, toCentre, misfit}
}

func (s stateSample) ratioSummary() table.Summary {
	mean := s.estimate((*stats.States).MeanRatio).named("u_mean")
	share := s.estimate((*stats.States).MeanShare).named("noise_share")
	var passages table.Summary
	for i, peak := range stats.RatioPeaks {
		rise := s.estimate(func(r *stats.States) float64 { return r.RiseTime(i) }).named(fmt.Sprint("u_rise_", peak))
		fall := s.estimate(func(r *stats.States) float64 { return r.FallTime(i) }).named(fmt.Sprint("u_fall_", peak))
		if s.Ratio != nil {
			low, high := stats.RatioBase-s.Ratio.Overshoot(stats.RatioBase), peak+s.Ratio.Overshoot(peak)
			if low > 0 {
				rise.Theory, fall.Theory = table.Number(s.Ratio.RiseTime(low, high)), table.Number(s.Ratio.FallTime(low, high))
			}
		}
		passages = append(passages, rise, fall)
	}
	if s.Ratio == nil {
		return append(table.Summary{mean, share}, passages...)
	}
	mean.Theory, share.Theory = table.Number(s.Ratio.Mean()), table.Number(s.Ratio.MeanShare())
	misfit := s.misfit(stats.RatioEdges, (*stats.States).RatioShare, s.Ratio.Between).named("u_misfit")
	return append(table.Summary{mean, share, misfit}, passages...)
}

// misfit estimates the total variation distance between the histogram of all
// replicas and a closed form: the share of the steps that lie in the wrong bin.
// Its error is the jackknife's.
func (s stateSample) misfit(edges []float64, share func(*stats.States, int) float64, between func(low, high float64) float64) estimate {
	n := float64(len(s.replicas))
	all, without := 0.0, make([]float64, len(s.replicas))
	for bin := range len(edges) - 1 {
		shares := each(s.replicas, func(r *stats.States) float64 { return share(r, bin) })
		mean, expected := stats.Mean(shares), between(edges[bin], edges[bin+1])
		all += math.Abs(mean - expected)
		for i, own := range shares {
			without[i] += math.Abs(mean + (mean-own)/(n-1) - expected)
		}
	}
	return estimate{value: table.Number(all / 2), err: table.Number(stats.StdDev(without) / 2 * (n - 1) / math.Sqrt(n))}
}
