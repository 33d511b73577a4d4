package stats

import (
	"math"
	"math/bits"

	"herding/internal/science/portable"
)

// correlator sums v(t)v(t+τ) over a stream, for all τ up to maxLag.
//
// The stream is cut into windows that overlap by maxLag steps, so each pair
// lies within a window. Pairs within an overlap lie in two, and are taken off
// again. The sums within the windows come from their power spectrum.
type correlator struct {
	maxLag            int
	window            []float64
	windows, overlaps *spectrum
	n                 int
	sum               float64
}

func newCorrelator(maxLag, length int) *correlator {
	// Windows long enough to make their overlap cheap, or to take the series in two.
	size := powerOfTwo(min(16*maxLag, max(length/2+2*maxLag, 4*maxLag)))
	return &correlator{
		maxLag:   maxLag,
		window:   make([]float64, 0, size-maxLag),
		windows:  newSpectrum(size),
		overlaps: newSpectrum(powerOfTwo(2 * maxLag)),
	}
}

func powerOfTwo(atLeast int) int { return 1 << bits.Len(uint(atLeast-1)) }

func (c *correlator) add(v []float64) {
	sum := c.sum
	for _, x := range v {
		sum += x
	}
	c.n, c.sum = c.n+len(v), sum

	for len(v) > 0 {
		if len(c.window) == cap(c.window) {
			overlap := c.window[len(c.window)-c.maxLag:]
			c.windows.add(c.window)
			c.overlaps.add(overlap)
			c.window = append(c.window[:0], overlap...)
		}
		n := min(len(v), cap(c.window)-len(c.window))
		c.window, v = append(c.window, v[:n]...), v[n:]
	}
}

// finish returns v_av and eq. (5), with each sum as the mean over its n−τ pairs.
func (c *correlator) finish() (mean float64, correlation []float64) {
	c.windows.add(c.window)
	within, twice := c.windows.lagSums(c.maxLag), c.overlaps.lagSums(c.maxLag)
	mean = c.sum / float64(c.n)
	covariance := func(tau int) float64 {
		return (within[tau]-twice[tau])/float64(c.n-tau) - float64(mean*mean)
	}
	variance := covariance(0)
	correlation = make([]float64, c.maxLag+1)
	for tau := range correlation {
		correlation[tau] = math.NaN()
		if tau < c.n && variance > 1e-10*mean*mean { // less than that is rounding
			correlation[tau] = covariance(tau) / variance
		}
	}
	return mean, correlation
}

// Exponential is the curve Amplitude × exp(−Rate τ).
type Exponential struct{ Amplitude, Rate float64 }

// At returns the curve's value at tau.
func (e Exponential) At(tau int) float64 {
	return e.Amplitude * portable.Exp(float64(-e.Rate*float64(tau)))
}

// FitExponential fits a straight line to ln c[τ] for τ from first to last, by
// least squares. It is undefined unless all those values are positive.
func FitExponential(c []float64, first, last int) Exponential {
	centre := float64(float64(first+last) / 2)
	var sum, moment, spread float64
	for tau := first; tau <= last; tau++ {
		if !(c[tau] > 0) {
			return Exponential{math.NaN(), math.NaN()}
		}
		y, offset := portable.Log(c[tau]), float64(tau)-centre
		sum += y
		moment += float64(offset * y)
		spread += float64(offset * offset)
	}
	rate := -moment / spread
	return Exponential{portable.Exp(sum/float64(last-first+1) + float64(rate*centre)), rate}
}
