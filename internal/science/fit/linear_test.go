package fit

import (
	"math"
	"testing"

	"herding/internal/science/random"
)

// At the least squares within bounds, the gradient is zero or points out of the space.
func TestSolveMeetsTheConditionsOfAnOptimum(t *testing.T) {
	noise := random.New(1, 0)
	normals := func() []float64 {
		xs := make([]float64, 24)
		noise.Normals(xs)
		return xs
	}
	free, bound := 0, 0
	for range 200 {
		l, residuals := linear{at: make(point, 4), slopes: [][]float64{normals(), normals(), normals(), normals()}}, normals()
		noise.Uniforms(l.at)
		best := l.solve(residuals)
		for axis, slope := range l.slopes {
			for i := range residuals {
				residuals[i] += (best.at[axis] - l.at[axis]) * slope[i]
			}
		}
		if left := math.Sqrt(dot(residuals, residuals)); math.Abs(left-best.distance) > 1e-9 {
			t.Fatalf("the distance is %v, want %v", best.distance, left)
		}
		for axis, slope := range l.slopes {
			switch x, gradient := best.at[axis], dot(slope, residuals); {
			case x == 0 && gradient > 0, x == 1 && gradient < 0:
				bound++
			case x >= 0 && x <= 1 && math.Abs(gradient) < 1e-4:
				free++
			default:
				t.Fatalf("the gradient at %v is %v", x, gradient)
			}
		}
	}
	if free == 0 || bound == 0 {
		t.Errorf("%d free and %d bound coordinates leave a case untried", free, bound)
	}
}
