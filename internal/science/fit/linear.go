package fit

import (
	"math"
	"slices"
)

const flatness = 1e-6 // a smaller slope is only rounding

// linear is the residuals near a point, taken as linear in its coordinates.
// With it, fitting another sample costs no simulation.
type linear struct {
	at     point
	slopes [][]float64 // by axis, of each residual
}

// flat reports whether the axis changes no statistic.
func (l linear) flat(axis int) bool { return norm(l.slopes[axis]) < flatness }

// solve returns the best point of the space if the residuals at l.at are those
// given, and the distance that is left there. It is least squares within
// bounds, solved one axis at a time.
func (l linear) solve(residuals []float64) candidate {
	const (
		sweeps  = 5000
		settled = 1e-7
	)
	best := slices.Clone(l.at)
	left := slices.Clone(residuals)
	for range sweeps {
		longest := 0.0
		for axis, slope := range l.slopes {
			if l.flat(axis) {
				continue
			}
			next := clamp(best[axis] - dot(slope, left)/dot(slope, slope))
			step := next - best[axis]
			addScaled(left, step, slope)
			best[axis] = next
			longest = max(longest, math.Abs(step))
		}
		if longest < settled {
			break
		}
	}
	return candidate{best, norm(left)}
}

// dot sums in order, where gonum's sums in an order that depends on the CPU.
func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += float64(a[i] * b[i])
	}
	return sum
}

func norm(a []float64) float64 { return math.Sqrt(dot(a, a)) }

// addScaled adds factor × b to a.
func addScaled(a []float64, factor float64, b []float64) {
	for i := range a {
		a[i] += float64(factor * b[i])
	}
}

func scaled(a []float64, factor float64) []float64 {
	product := make([]float64, len(a))
	addScaled(product, factor, a)
	return product
}

// scaledDifference returns factor × (a − b). A statistic that a series left
// undefined counts for nothing.
func scaledDifference(a, b []float64, factor float64) []float64 {
	difference := make([]float64, len(a))
	for i := range a {
		d := factor * (a[i] - b[i])
		if !math.IsNaN(d) {
			difference[i] = d
		}
	}
	return difference
}
