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
	start     float64
	threshold int // the index of start among the thresholds
	count     int
	product   float64 // of v/start, emptied into logSum before it overflows
	logSum    float64
}

func (t *tail) add(word []float64, events uint64) {
	t.count += bits.OnesCount64(events)
	for ; events != 0; events &= events - 1 {
		t.product *= word[bits.TrailingZeros64(events)] / t.start
		if t.product > 1e200 {
			t.logSum += portable.Log(t.product)
			t.product = 1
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
