package fit

import (
	"context"
	"math"
	"slices"
)

const (
	slopeSamples = 200  // simulated at either end of each difference
	halfStep     = 0.04 // about ±35% of a rate, so that a slope spans the teeth of γ
)

// linear is the residuals near a point, taken as linear in its coordinates.
// With it, fitting another sample costs no simulation.
type linear struct {
	at     point
	slopes [][]float64 // by axis, of each residual
}

func (p problem) linearize(ctx context.Context, at point) (linear, error) {
	l := linear{at: at}
	for axis := range at {
		var ends [2]float64
		var residuals [2][]float64
		for side, step := range []float64{-halfStep, halfStep} {
			moved := slices.Clone(at)
			moved[axis] = clamp(at[axis] + step)
			s, err := p.simulate(ctx, moved, slopeSamples)
			if err != nil {
				return l, err
			}
			ends[side], residuals[side] = moved[axis], p.target.Residuals(s.mean)
		}
		l.slopes = append(l.slopes, scaledDifference(residuals[1], residuals[0], 1/(ends[1]-ends[0])))
	}
	return l, nil
}

// solve returns the best point of the space if the residuals at l.at are those
// given, and the distance that is left there. It is least squares within
// bounds, solved one axis at a time.
func (l linear) solve(residuals []float64) candidate {
	const sweeps, settled = 5000, 1e-7
	best, left := slices.Clone(l.at), slices.Clone(residuals)
	for range sweeps {
		longest := 0.0
		for axis, slope := range l.slopes {
			next := clamp(best[axis] - orZero(dot(slope, left)/dot(slope, slope)))
			step := next - best[axis]
			for i := range left {
				left[i] += float64(step * slope[i])
			}
			best[axis], longest = next, max(longest, math.Abs(step))
		}
		if longest < settled {
			break
		}
	}
	return candidate{best, math.Sqrt(dot(left, left))}
}

// dot sums in order, where gonum's sums in an order that depends on the CPU.
func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += float64(a[i] * b[i])
	}
	return sum
}

// scaledDifference returns factor × (a − b). A statistic that a series left
// undefined counts for nothing.
func scaledDifference(a, b []float64, factor float64) []float64 {
	difference := make([]float64, len(a))
	for i := range a {
		difference[i] = orZero(factor * (a[i] - b[i]))
	}
	return difference
}

func orZero(x float64) float64 {
	if math.IsNaN(x) {
		return 0
	}
	return x
}
