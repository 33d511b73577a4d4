package fit

import (
	"fmt"
	"math"
	"slices"

	"herding/internal/science/model"
	"herding/internal/science/portable"
	"herding/internal/science/stats"
)

const (
	misfitLevel = 0.01 // the p-value at which a model is rejected
	nearLimit   = 0.01 // of an axis
	poorRatio   = 5    // of the ends of an interval that says little
	poorShare   = 0.75 // of its range, that such an interval covers
)

// Misfit reports whether the market is unlike any sample of the fitted model.
func (r *Result) Misfit() bool { return r.PValue <= misfitLevel }

// warnings says why a result should not be taken at face value.
func (p *problem) warnings(r *Result, local linear) (warnings []string) {
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	if r.Misfit() {
		warn("%s does not fit this market, least of all in %s; the intervals assume that it does, so they mean little",
			p.name, worstFamily(r.Distance.ByFamily))
	}
	for axis, searched := range p.space.Ranges {
		const atLimit = "%s is at a limit of the search, %v; a better fit may lie beyond it"
		switch {
		case local.flat(axis):
			warn("%s changes none of the statistics, which are all relative to v_av; its value is arbitrary", searched.Name)
		case isNear(searched, local.at[axis], 0):
			warn(atLimit, searched.Name, searched.Low)
		case isNear(searched, local.at[axis], 1):
			warn(atLimit, searched.Name, searched.High)
		}
	}
	for _, fitted := range r.Parameters {
		ratio := ratioOfEnds(fitted)
		share := p.space.shareOfRange(fitted)
		switch {
		case ratio > poorRatio:
			warn("%s is poorly identified: its interval spans a factor of %v", fitted.Name, model.Value{Number: portable.Round(ratio, 2)})
		case share > poorShare:
			warn("%s is poorly identified: its interval covers %.0f%% of its range", fitted.Name, 100*share)
		}
	}
	if p.failures.count > 0 {
		warn("%s failed at %d of the points tried, such as %s; the fit keeps to where it runs",
			p.name, p.failures.count, p.space.describe(p.failures.at))
	}
	return warnings
}

func worstFamily(distances []float64) string {
	worst := slices.Max(slices.DeleteFunc(slices.Clone(distances), math.IsNaN))
	return stats.Families[slices.Index(distances, worst)].Name
}

// isNear reports whether x is as good as the limit. With whole numbers, a wide stretch of the axis is.
func isNear(r model.Range, x, limit float64) bool {
	return math.Abs(x-limit) < nearLimit || quantityAt(r, x) == quantityAt(r, limit)
}

// ratioOfEnds is NaN for an interval that holds zero.
func ratioOfEnds(p Parameter) float64 {
	if p.Low <= 0 && p.High >= 0 {
		return math.NaN()
	}
	return max(p.High/p.Low, p.Low/p.High)
}

// shareOfRange is NaN for a parameter that has no range of its own.
func (s space) shareOfRange(p Parameter) float64 {
	for _, r := range s.Ranges {
		if r.Name == p.Name {
			return coordinateOf(r, p.High) - coordinateOf(r, p.Low)
		}
	}
	return math.NaN()
}
