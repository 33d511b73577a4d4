package axis

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func room(length float64) Room {
	return Room{length, func(label string) float64 { return 4 * float64(len(bare(label))) }}
}

var bare = strings.NewReplacer("$", "", "{", "", "}", "").Replace

func TestRoundedLimits(t *testing.T) {
	for _, test := range []struct {
		log      bool
		data     []float64
		lo, hi   *float64
		min, max float64
	}{
		{data: nil, min: 0, max: 1},
		{data: []float64{0, 39999}, min: 0, max: 40000},
		{data: []float64{-1.04, 1.03, math.NaN()}, min: -1.2, max: 1.2},
		{data: []float64{0, 0.1 + 0.2}, min: 0, max: 0.3},
		{data: []float64{0}, min: -1, max: 1},
		{data: []float64{8, 8}, min: 7, max: 9},
		{data: []float64{1, 9.7}, lo: new(0.25), min: 0.25, max: 10},
		{data: []float64{1, 2}, lo: new(8.0), min: 8, max: 9},
		{log: true, data: []float64{0, -1}, min: 1, max: 10},
		{log: true, data: []float64{0.03, 120}, min: 0.02, max: 200},
		{log: true, data: []float64{3e-12, 3}, min: 1e-12, max: 10},
	} {
		r := Range{Log: test.log}
		r.Include(test.data...)
		if s := r.Rounded(test.lo, test.hi); s.Min != test.min || s.Max != test.max {
			t.Errorf("%v: got [%g, %g], want [%g, %g]", test.data, s.Min, s.Max, test.min, test.max)
		}
	}
}

func TestLabels(t *testing.T) {
	for want, scale := range map[string]Scale{
		"-1.0 -0.5 0 0.5 1.0":              NewScale(false, -1.2, 1.2),
		"0 10000 20000 30000 40000":        NewScale(false, 0, 40000),
		"0 1×10^-7 2×10^-7 3×10^-7":        NewScale(false, 0, 3e-7),
		"10^-2 10^-1 10^0 10^1":            NewScale(true, 0.005, 20),
		"0.2 0.5 1 2 5":                    NewScale(true, 0.2, 5),
		"1.0 1.1 1.2 1.3 1.4":              NewScale(true, 1, 1.4),
		"10^-40 10^-30 10^-20 10^-10 10^0": NewScale(true, 1e-42, 1),
	} {
		var labels []string
		for _, tick := range scale.Ticks(room(170)) {
			if !tick.IsMinor() {
				labels = append(labels, bare(tick.Label))
			}
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestMinorTicksFillPartialDecades(t *testing.T) {
	var got []float64
	for _, tick := range NewScale(true, 0.8, 200).Ticks(room(200)) {
		got = append(got, tick.Value)
	}
	want := []float64{0.8, 0.9, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 200}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNarrowAxesShowTheirScale(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		r := Range{Log: random.IntN(2) == 0}
		lo := math.Pow(10, 4*random.Float64()-2)
		hi := lo * (1 + math.Pow(10, 4*random.Float64()-1))
		r.Include(lo, hi)
		s, space := r.Rounded(nil, nil), room(70)
		if !s.Contains(lo) || !s.Contains(hi) {
			t.Fatalf("%+v does not hold [%g, %g]", s, lo, hi)
		}
		count, end := 0, math.Inf(-1)
		for _, tick := range s.Ticks(space) {
			if tick.IsMinor() {
				continue
			}
			centre, half := s.Position(tick.Value)*space.Length, space.Extent(tick.Label)/2
			if centre-half <= end {
				t.Fatalf("%+v: %s collides", s, tick.Label)
			}
			count, end = count+1, centre+half
		}
		if count < 2 {
			t.Errorf("%+v has %d labels", s, count)
		}
	}
}

func TestLog10(t *testing.T) {
	for v := 1e-300; v < 1e300; v *= 1.7 {
		if got, want := log10(v), math.Log10(v); math.Abs(got-want) > 1e-15*max(1, math.Abs(want)) {
			t.Fatalf("log10(%g) = %g, want %g", v, got, want)
		}
	}
}
