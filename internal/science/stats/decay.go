package stats

import (
	"math"

	"herding/internal/science/portable"
)

// exponential is the curve that describes the decay of C(τ):
//
//	amplitude × exp(−rate τ)
type exponential struct{ amplitude, rate float64 }

func (e exponential) at(tau int) float64 {
	return e.amplitude * portable.Exp(float64(-e.rate*float64(tau)))
}

// fitExponential fits a straight line to ln c[τ] for τ from first to last, by
// least squares. It is undefined unless all those values are positive.
func fitExponential(c []float64, first, last int) exponential {
	centre := float64(float64(first+last) / 2)
	var sum, moment, spread float64
	for tau := first; tau <= last; tau++ {
		if !(c[tau] > 0) {
			return exponential{math.NaN(), math.NaN()}
		}
		y := portable.Log(c[tau])
		offset := float64(tau) - centre
		sum += y
		moment += float64(offset * y)
		spread += float64(offset * offset)
	}
	rate := -moment / spread
	return exponential{portable.Exp(sum/float64(last-first+1) + float64(rate*centre)), rate}
}
