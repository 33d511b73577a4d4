package fit

import (
	"os"
	"path/filepath"
	"testing"

	"herding/internal/base/calendar"
	"herding/internal/prices"
	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// BenchmarkCoverage fits one synthetic market of 8,000 days in each iteration,
// with the default settings. It counts the intervals that hold the true value,
// and the markets that their own model is said not to fit.
func BenchmarkCoverage(b *testing.B) {
	for _, truth := range []experiment.Recipe{paperModel, kirmanModel, garchModel} {
		b.Run(truth.Model, func(b *testing.B) {
			counts, o := map[string]float64{"rejected": 0}, Defaults
			for o.Model = truth.Model; b.Loop(); o.Seed++ {
				r := must(To(b.Context(), syntheticMarket(b, truth, 8000, 1_000_000+o.Seed), o))
				b.Log(r.Parameters, r.PValue)
				for _, p := range r.Parameters {
					if x := truth.Parameters[p.Name].Number; p.Low <= x && x <= p.High {
						counts[p.Name+"-covered"]++
					}
				}
				if r.Misfit() {
					counts["rejected"]++
				}
			}
			for unit, count := range counts {
				b.ReportMetric(count, unit)
			}
		})
	}
}

// BenchmarkHalves fits the first half of a real market, and reports each
// model's distance from both halves.
func BenchmarkHalves(b *testing.B) {
	dir := os.Getenv("HERDING_PRICES")
	if dir == "" {
		b.Skip("HERDING_PRICES does not name a folder with the real prices")
	}
	for _, market := range []struct{ name, file string }{{"dax", "dax_stooq_1959_2023.csv"}, {"sp500", "sp500_stooq_1927_2023.csv"}} {
		series, _, err := prices.ReadFile(filepath.Join(dir, market.file), prices.Options{})
		if err != nil {
			b.Fatal(err)
		}
		middle, open := series.Dates[len(series.Dates)/2], calendar.Date(0)
		first, second := summaryOf(b, series.Window(open, middle).Closes), summaryOf(b, series.Window(middle, open).Closes)
		b.Run(market.name+"/paper", func(b *testing.B) {
			b.Logf("the halves meet on %s, and are %.2f apart", middle, must(distance.To(second)).FromSummary(first).Total)
			for b.Loop() {
				score(b, paperModel, first, second)
			}
		})
		for _, name := range Models() {
			b.Run(market.name+"/"+name, func(b *testing.B) {
				o := Defaults
				for o.Model = name; b.Loop(); {
					r := must(To(b.Context(), first, o))
					b.Log(r, r.Warnings)
					score(b, r.Recipe, first, second)
				}
			})
		}
	}
}

// score simulates samples as long as each half, with noise that the fit has not seen.
func score(b *testing.B, recipe experiment.Recipe, first, second table.Summary) {
	from := func(half table.Summary) distance.Distance {
		recipe.Seed, recipe.Steps, recipe.Replicas = 2002, int(half.Get("n").Value), Replicas
		return must(distance.To(half)).From(must(simulate(b.Context(), experiment.NewRunner(0), recipe)).mean)
	}
	unseen := from(second)
	b.ReportMetric(from(first).Total, "first")
	b.ReportMetric(unseen.Total, "second")
	for i, family := range stats.Families {
		b.ReportMetric(unseen.ByFamily[i], "second-"+family.Name)
	}
}
