package stats

import (
	"math"
	"slices"
	"testing"

	"herding/internal/science/random"
)

func TestAverageAndBand(t *testing.T) {
	e := Average([]float64{1, 2, 3, 4, math.NaN()})
	near(t, "the mean", e.Value, 2.5, 0)
	near(t, "its error", e.Error, math.Sqrt(5.0/12), 1e-15)
	near(t, "the mean of a lucky few", Average([]float64{1, math.NaN(), math.NaN()}).Value, math.NaN(), 0)

	xs := make([]float64, 201)
	for i := range xs {
		xs[i] = float64(200 - i)
	}
	low, high := Band(xs)
	near(t, "the band's low end", low, 5, 1e-12)
	near(t, "its high end", high, 195, 1e-12)
}

func TestFitExponential(t *testing.T) {
	c := make([]float64, 50)
	for tau := range c {
		c[tau] = 0.6 * math.Exp(-0.022*float64(tau))
	}
	fit := FitExponential(c, 1, 49)
	near(t, "the rate", fit.Rate, 0.022, 1e-14)
	near(t, "the amplitude", fit.Amplitude, 0.6, 1e-14)
	c[30] = -0.01
	near(t, "the rate past a negative value", FitExponential(c, 1, 49).Rate, math.NaN(), 0)
}

// The mean of an AR(1) process with unit noise has the error 1/((1−φ)√n).
func TestBootstrapSeesMemory(t *testing.T) {
	noise, v := random.New(1, 0), make([]float64, 27_000)
	for i := 1; i < len(v); i++ {
		v[i] = 0.9*v[i-1] + noise.Normal()
	}
	means := make([]float64, 200)
	for i := range means {
		means[i] = Mean(Resample(v, noise))
	}
	near(t, "the error over the true one", StdDev(means)*0.1*math.Sqrt(27_000), 1, 0.3)
}

func TestReturns(t *testing.T) {
	mean, correlation := Returns(slices.Repeat([]float64{1, -0.5}, 50))
	near(t, "the mean of a zigzag", mean.Value, 0, 1e-15)
	near(t, "its correlation", correlation.Value, -0.99, 1e-12)
	mean, _ = Returns([]float64{2, -1.0 / 3, 3})
	near(t, "the mean of a rise", mean.Value, math.Ln2, 1e-15)
}

func TestPassages(t *testing.T) {
	s := NewStates()
	s.Add([]float64{0.5, -1, -0.5, 0.2}, []float64{2, 1, 2, 2})
	s.Add([]float64{-1, 1, 0, -1}, []float64{3, 2, 0.5, 0.5})
	near(t, "the crossing time", s.CrossingTime(), (4+2)/2.0, 0)
	near(t, "the time to the centre", s.CentreTime(), (2+1)/2.0, 0)
	near(t, "the fall from u = 3", s.FallTime(0), 2, 0)
	near(t, "the rise to u = 7", s.RiseTime(1), math.NaN(), 0)
}
