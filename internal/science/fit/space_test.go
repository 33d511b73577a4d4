package fit

import (
	"math"
	"slices"
	"testing"

	"herding/internal/science/model"
	"herding/internal/science/random"
)

func TestEveryPointOfAModelsOwnRangesCanRun(t *testing.T) {
	for _, spec := range model.Specs {
		if spec.Search == nil {
			continue
		}
		s := newSpace(*spec.Search)
		points := latinHypercube(500, s.axes(), random.New(1, 0))
		for corner := range 1 << s.axes() {
			at := make(point, s.axes())
			for axis := range at {
				at[axis] = float64(corner >> axis & 1)
			}
			points = append(points, at)
		}
		for _, at := range points {
			if _, err := spec.Build(s.set(s.Fixed, at)); err != nil {
				t.Errorf("%s at %v: %v", spec.Name, at, err)
			}
		}
	}
}

func TestAxesLeadFromLimitToLimit(t *testing.T) {
	for _, c := range []struct {
		model.Range
		middle float64
	}{
		{model.Range{Low: -1, High: 4}, 1.5},
		{model.Range{Low: 1e9, High: 1e9 + 1}, 1e9 + 0.5},
		{logarithmic("", 0.01, 100), 1},
		{model.Range{Low: 1, High: 5, Scale: model.Reciprocal}, 2}, // 1/2, 1/3 and 1/6
	} {
		s := newSpace(Over([]model.Range{c.Range}))
		for x, want := range map[float64]float64{0: c.Low, 0.5: c.middle, 1: c.High} {
			got := s.parametersAt(point{x})[0]
			back := coordinateOf(c.Range, want)
			if got != want || math.Abs(back-x) > 1e-12 {
				t.Errorf("%v at %v is %v, want %v, which leads back to %v", c.Range, x, got, want, back)
			}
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
