package fit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"herding/internal/science/portable"
	"herding/internal/science/stats"
)

const (
	misfitLevel = 0.01 // the p-value at which a model is rejected
	poorRatio   = 5    // of the ends of an interval that says little
	nearLimit   = 0.01 // of an axis
)

// Misfit reports whether the market is unlike any sample of the fitted model.
func (r *Result) Misfit() bool { return r.PValue <= misfitLevel }

// warnings says why a result, found at a point, should not be taken at face value.
func (s space) warnings(r *Result, at point) (warnings []string) {
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	if r.Misfit() {
		worst := slices.MaxFunc(slices.DeleteFunc(slices.Clone(r.Distance.ByFamily), math.IsNaN), cmp.Compare)
		warn("%s does not fit this market, least of all in %s; the intervals assume that it does, so they mean little",
			s.model, stats.Families[slices.Index(r.Distance.ByFamily, worst)].Name)
	}
	for i, a := range s.axes {
		if limit := math.Round(at[i]); math.Abs(at[i]-limit) < nearLimit {
			warn("%s is at a limit of the search, %v; a better fit may lie beyond it", a.name, portable.Round(a.at(limit), 3))
		}
	}
	for _, p := range r.Parameters {
		if ratio := p.High / p.Low; ratio > poorRatio {
			warn("%s is poorly identified: its interval spans a factor of %s", p.Name, decimal(ratio, 2))
		}
	}
	return warnings
}
