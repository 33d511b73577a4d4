package stats

import (
	"math"
	"math/bits"

	"herding/internal/science/portable"
)

// tail gathers Hill's estimate of α in P(v ≥ x) ∝ x^−α, for x above start.
// Over the N steps with v ≥ start it is
//
//	α = N / Σ ln(v/start)
type tail struct {
	start   float64
	count   int
	product float64 // of v/start, emptied into logSum before it overflows
	logSum  float64
}

// add takes a batch of returns, with the mask of those that reach start.
func (t *tail) add(returns []float64, events *mask) {
	for word, left := range events {
		for ; left != 0; left &= left - 1 {
			t.count++
			t.product *= math.Abs(returns[64*word+bits.TrailingZeros64(left)]) / t.start
			if t.product > 1e200 {
				t.logSum += portable.Log(t.product)
				t.product = 1
			}
		}
	}
}

func (t *tail) exponent() float64 {
	logSum := t.logSum + portable.Log(t.product)
	if t.count < 2 || logSum == 0 {
		return math.NaN()
	}
	return float64(t.count) / logSum
}
