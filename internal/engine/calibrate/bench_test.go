package calibrate

import (
	"os"
	"path/filepath"
	"testing"

	"herding/internal/base/calendar"
	"herding/internal/prices"
	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/fit"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// BenchmarkHalves fits the first half of a real market, and reports each
// model's distance from both halves, before and after the fit.
func BenchmarkHalves(b *testing.B) {
	dir := os.Getenv("HERDING_PRICES")
	if dir == "" {
		b.Skip("HERDING_PRICES does not name a folder with the real prices")
	}
	const paper = "epsilon: 2, epsilon3: 6, rho: 0.001, rho3: 0.01"
	models := []struct{ name, settings string }{
		{"eq29", "model: three-component, parameters: {" + paper + "}"},
		{"share", "model: three-component, parameters: {" + paper + ", volatility: share}"},
		{"kirman", "model: kirman, parameters: {epsilon: 0.02, rho: 0.02}"},
		{"garch", "model: garch, parameters: {alpha: 0.08, beta: 0.9, noise: student-t}"},
	}
	for _, market := range []struct{ name, file string }{{"dax", "dax_stooq_1959_2023.csv"}, {"sp500", "sp500_stooq_1927_2023.csv"}} {
		series, _, err := prices.ReadFile(filepath.Join(dir, market.file), prices.Options{})
		if err != nil {
			b.Fatal(err)
		}
		middle := series.Dates[len(series.Dates)/2]
		first := summaryOf(b, series.Window(calendar.Date(0), middle))
		second := summaryOf(b, series.Window(middle, calendar.Date(0)))
		b.Logf("the halves meet on %s, and are %.2f apart", middle, must(distance.To(second)).FromSummary(first).Total)

		for _, m := range models {
			like := parse("{seed: 1, steps: 2, " + m.settings + "}").Recipe
			o := fit.Options{Name: m.name, Like: like, Source: experiment.Simulation{}, Search: *like.Spec().Search, Seed: DefaultSeed, Starts: DefaultStarts}
			b.Run(market.name+"/"+m.name, func(b *testing.B) {
				for b.Loop() {
					r := must(fit.To(b.Context(), first, o))
					b.Log(r.Parameters, r.PValue, r.Warnings)
					score(b, "unfitted-first", like, first)
					score(b, "unfitted-second", like, second)
					score(b, "first", r.Recipe, first)
					score(b, "second", r.Recipe, second)
				}
			})
		}
	}
}

func summaryOf(b *testing.B, half prices.Series) table.Summary {
	recipe := parse("{model: market, seed: 1, parameters: {prices: half}}").Recipe
	return must(must(experiment.NewRunner(0).Run(b.Context(), recipe, experiment.Stored(half.Returns()))).Summary())
}

// score simulates samples as long as the half, with noise that the fit has not seen.
func score(b *testing.B, unit string, recipe experiment.Recipe, half table.Summary) {
	recipe.Seed = 2002
	recipe.Steps = int(half.Get("n").Value)
	recipe.Replicas = fit.Replicas
	tables := must(experiment.NewRunner(0).Run(b.Context(), recipe, experiment.Simulation{}))
	d := must(distance.To(half)).FromSummary(must(tables.Summary()))
	b.ReportMetric(d.Total, unit)
	for i, family := range stats.Families {
		b.Logf("%s, %s: %.2f", unit, family.Name, d.ByFamily[i])
	}
}
