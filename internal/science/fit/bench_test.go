package fit

import "testing"

// BenchmarkCoverage fits one synthetic market of 8,000 days in each iteration.
// It counts the intervals that hold the true value, and the markets that their
// own model is said not to fit.
func BenchmarkCoverage(b *testing.B) {
	for _, c := range []struct {
		name   string
		starts int
		Options
	}{
		{"three-component", 4, optionsFor(paperModel)},
		{"kirman", 4, optionsFor(kirmanModel)},
		{"garch", 4, optionsFor(garchModel)},
		{"free", 1, optionsFor(garchModel, logarithmic("alpha", 0.01, 0.3), logarithmic("beta", 0.5, 0.99))},
	} {
		b.Run(c.name, func(b *testing.B) {
			counts := map[string]float64{"rejected": 0}
			o := c.Options
			o.Starts = c.starts
			for ; b.Loop(); o.Seed++ {
				r := must(To(b.Context(), syntheticMarket(b, o.Like, 8000, 1_000_000+o.Seed), o))
				b.Log(r.Parameters, r.PValue)
				for _, p := range r.Parameters {
					if holds(p, o.Like.Parameters[p.Name].Number) {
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
