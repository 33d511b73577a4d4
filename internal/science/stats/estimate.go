package stats

import (
	"math"
	"slices"

	"herding/internal/science/random"
	"herding/internal/science/table"
)

// Estimate is a value with its standard error.
type Estimate = table.Estimate

// Undefined is the estimate of something that could not be measured.
var Undefined = Estimate{Value: math.NaN(), Error: math.NaN()}

// Mean returns the arithmetic mean. It sums in order, where gonum's sums in
// an order that depends on the CPU.
func Mean(xs []float64) float64 {
	sum := 0.0
	for _, x := range xs {
		sum += x
	}
	return sum / float64(len(xs))
}

// StdDev returns the sample standard deviation, with n−1 in the denominator.
func StdDev(xs []float64) float64 {
	if len(xs) < 2 {
		return math.NaN()
	}
	var sum, squares float64
	for _, x := range xs {
		sum += x - xs[0] // shifted, so that equal values give exactly zero
	}
	shift := sum / float64(len(xs))
	for _, x := range xs {
		d := x - xs[0] - shift
		squares += float64(d * d)
	}
	return math.Sqrt(squares / float64(len(xs)-1))
}

// Defined returns the values that are not NaN. If those are under half, it
// returns none: they would be the lucky ones rather than a sample.
func Defined(xs []float64) []float64 {
	defined := slices.DeleteFunc(slices.Clone(xs), math.IsNaN)
	if 2*len(defined) < len(xs) {
		return nil
	}
	return defined
}

// Average returns the mean of independent replicas and its standard error,
// over those that are Defined.
func Average(replicas []float64) Estimate {
	xs := Defined(replicas)
	return Estimate{Value: Mean(xs), Error: StdDev(xs) / math.Sqrt(float64(len(xs)))}
}

// Quantile interpolates the p-quantile of sorted values, as R and NumPy do by default.
func Quantile(sorted []float64, p float64) float64 {
	position := float64(p * float64(len(sorted)-1))
	i := int(position)
	if i == len(sorted)-1 {
		return sorted[i]
	}
	return sorted[i] + float64((position-float64(i))*(sorted[i+1]-sorted[i]))
}

// MinBandReplicas is the fewest replicas of which one lies beyond each end of a 95% band.
const MinBandReplicas = 40

// Band returns the range that holds the central 95% of the replicas that are Defined.
func Band(replicas []float64) (low, high float64) {
	xs := Defined(replicas)
	if len(replicas) < MinBandReplicas || xs == nil {
		return math.NaN(), math.NaN()
	}
	slices.Sort(xs)
	return Quantile(xs, 0.025), Quantile(xs, 0.975)
}

// Resample draws one series of the circular block bootstrap. Its blocks hold
// n^⅔ steps, longer than is usual, because volatility has a long memory.
func Resample(v []float64, noise *random.Source) []float64 {
	n := len(v)
	block := 1
	for block*block*block < n*n {
		block++
	}
	resampled := make([]float64, 0, n+block)
	for len(resampled) < n {
		start := noise.Below(n)
		resampled = append(resampled, v[start:min(start+block, n)]...)
		resampled = append(resampled, v[:max(start+block-n, 0)]...)
	}
	return resampled[:n]
}
