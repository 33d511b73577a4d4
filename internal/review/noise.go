package review

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"

	"herding/internal/experiment"
	"herding/internal/table"
)

// falseAlarms is the nominal chance that a new seed makes one table look changed.
// An experiment has up to seven tables with errors.
const falseAlarms = 0.002

// resolution is the relative error of a number with six digits, at most.
const resolution = 5e-6

// lengthBound names the statistics that drift with the length of a run by their definition.
var lengthBound = []table.Cell{"x_largest", "x_misfit", "u_misfit"}

// noise is what two runs would differ by if only their seeds did.
type noise struct{ old, present experiment.Recipe }

// exact reports whether no seed moves the values, as for a market.
func (n noise) exact() bool { return n.old.IsMarket() || n.present.IsMarket() }

func (n noise) degreesOfFreedom() float64 { return float64(n.old.Replicas + n.present.Replicas - 2) }

// limit returns the shift that noise exceeds at any of so many points with the
// chance falseAlarms: Student's t with Bonferroni's correction, which holds
// however the points are correlated.
func (n noise) limit(points int) float64 {
	return distuv.StudentsT{Sigma: 1, Nu: n.degreesOfFreedom()}.Quantile(1 - falseAlarms/2/float64(points))
}

// errorOf returns the standard error of the difference of an estimate, or NaN if it has none.
func (n noise) errorOf(p pair, column string) float64 {
	old, present := p.old.number(column), p.present.number(column)
	errorColumn := p.present.table.ErrorColumn(column)
	oldError, newError := p.old.number(errorColumn), p.present.number(errorColumn)
	combined := math.Hypot(oldError, newError)
	if !n.exact() {
		combined = n.pooled(oldError, newError)
	}
	if !(combined > 0) || math.IsInf(combined, 0) {
		return math.NaN()
	}
	return max(combined, countingError(p, column), resolution*math.Hypot(old, present))
}

// pooled is the error of Student's two-sample test, for variances that fall as
// 1/steps. For runs of equal size it is √(old² + new²). A run of one replica,
// which has no error, takes the spread of the other.
func (n noise) pooled(oldError, newError float64) float64 {
	size := func(r experiment.Recipe) float64 { return float64(r.Replicas) * float64(r.Steps) }
	squares := func(r experiment.Recipe, err float64) float64 {
		if r.Replicas == 1 {
			return 0
		}
		return float64(r.Replicas-1) * size(r) * err * err
	}
	perStep := (squares(n.old, oldError) + squares(n.present, newError)) / n.degreesOfFreedom()
	return math.Sqrt(perStep * (1/size(n.old) + 1/size(n.present)))
}

// countingError is the √N error of a bin, and zero for any other estimate. It
// stands in where the replicas of a sparse bin happen to agree.
func countingError(p pair, column string) float64 {
	poisson := func(r row) float64 {
		if events := r.number("count"); events > 0 {
			return r.number(column) / math.Sqrt(events)
		}
		return 0
	}
	return math.Hypot(poisson(p.old), poisson(p.present))
}

// testable reports whether the estimate's error describes its difference.
func (n noise) testable(a alignment, p pair, column string) bool {
	name := p.present.get("name")
	if n.old.Steps != n.present.Steps && slices.Contains(lengthBound, name) {
		return false
	}
	// γ jumps where 2τ₀ passes a whole number. τ₀ itself shows whether that was chance.
	if threshold, ok := strings.CutPrefix(p.present.point, "name = gamma_"); ok {
		tau0 := "name = tau0_" + threshold
		return sameStep(a.old.byPoint[tau0], a.present.byPoint[tau0], column)
	}
	return column != "gamma" || sameStep(p.old, p.present, "tau0")
}

func sameStep(old, present row, tau0 string) bool {
	return old.table != nil && present.table != nil && math.Floor(2*old.number(tau0)) == math.Floor(2*present.number(tau0))
}
