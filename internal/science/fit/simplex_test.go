package fit

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"
	"gonum.org/v1/gonum/optimize/functions"

	"herding/internal/science/random"
)

func TestSimplexFindsTheMinimumOfRosenbrock(t *testing.T) {
	calls := 0
	valley := func(at point) float64 {
		calls++
		return functions.ExtendedRosenbrock{}.Func(at)
	}
	best := minimize(valley, point{-1.2, 1}, 0.1, 300)
	if !floats.EqualApprox(best.at, point{1, 1}, 1e-6) || calls != 300 {
		t.Errorf("%d calls end at %v", calls, best)
	}
}

// The ripples make the simplex take every kind of step.
func TestSimplexTakesTheStepsOfGonum(t *testing.T) {
	rippled := func(at []float64) (sum float64) {
		for axis, x := range at {
			sum += float64(axis+1)*x*x + 0.3*math.Sin(70*x+float64(axis))
		}
		return sum
	}
	noise := random.New(1, 0)
	for trial := range 100 {
		start := make(point, 1+trial%5)
		noise.Uniforms(start)
		evaluations := 12 * len(start)
		got := minimize(func(at point) float64 { return rippled(at) }, start, 0.15, evaluations)
		settings := &optimize.Settings{FuncEvaluations: evaluations, Converger: optimize.NeverTerminate{}}
		want := must(optimize.Minimize(optimize.Problem{Func: rippled}, start, settings, &optimize.NelderMead{SimplexSize: 0.15}))
		if !floats.EqualApprox(got.at, want.X, 1e-9) {
			t.Errorf("from %v it ends at %v, and gonum at %v", start, got.at, want.X)
		}
	}
}
