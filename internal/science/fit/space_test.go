package fit

import (
	"math"
	"slices"
	"testing"

	"herding/internal/science/model"
	"herding/internal/science/portable"
	"herding/internal/science/random"
)

func TestEveryPointIsAModelThatCanRun(t *testing.T) {
	for _, s := range spaces {
		spec, _ := model.Find(s.model)
		points := latinHypercube(500, len(s.axes), random.New(1, 0))
		for corner := range 1 << len(s.axes) {
			at := make(point, len(s.axes))
			for axis := range at {
				at[axis] = float64(corner >> axis & 1)
			}
			points = append(points, at)
		}
		for _, at := range points {
			if _, err := spec.Build(problem{space: s}.recipe(at, 1).Parameters); err != nil {
				t.Errorf("%s at %v: %v", s.model, at, err)
			}
		}
	}
}

func TestAxesLeadFromLimitToLimit(t *testing.T) {
	for name, c := range map[string]struct {
		axis
		want []float64
	}{
		"logarithmic": {logarithmic("", 0.01, 100), []float64{0.01, 1, 100}},
		"reciprocal":  {reciprocal("", 1, 5), []float64{1, 2, 5}}, // 1/2, 1/3 and 1/6
	} {
		if got := []float64{portable.Round(c.at(0), 9), portable.Round(c.at(0.5), 9), portable.Round(c.at(1), 9)}; !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestFoldReflects(t *testing.T) {
	got, want := fold([]float64{0, 0.25, 1, 1.25, -0.25, 2.5, -7}), point{0, 0.25, 1, 0.75, 0.25, 0.5, 1}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLatinHypercubeFillsEachSliceOfEachAxis(t *testing.T) {
	const n, axes = 50, 3
	seen := map[[2]float64]bool{}
	onDiagonal := 0
	for _, at := range latinHypercube(n, axes, random.New(1, 0)) {
		for axis, x := range at {
			seen[[2]float64{float64(axis), math.Floor(n * x)}] = true
		}
		if at[0] == at[1] {
			onDiagonal++
		}
	}
	if len(seen) != n*axes || onDiagonal > 5 {
		t.Errorf("%d of %d slices hold a point, and %d points lie on the diagonal", len(seen), n*axes, onDiagonal)
	}
}
