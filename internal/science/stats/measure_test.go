package stats

import (
	"errors"
	"math"
	"slices"
	"testing"

	"herding/internal/science/model"
	"herding/internal/science/random"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) && math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > tolerance {
		t.Errorf("%s = %.10g, want %.10g", what, got, want)
	}
}

// inPieces returns a series that is played in blocks of the given size.
func inPieces(returns []float64, size int) Series {
	return Series{len(returns), func(visit func(model.Block)) error {
		for piece := range slices.Chunk(returns, size) {
			visit(model.Block{R: piece})
		}
		return nil
	}}
}

func resultOf[T any](t *testing.T, statistic Statistic, series Series, s Settings) T {
	t.Helper()
	m, err := Measure(series, s)
	if err != nil {
		t.Fatal(err)
	}
	return m.results[statistic.Key].(T)
}

func measure(t *testing.T, returns []float64, s Settings) *volatility {
	t.Helper()
	return resultOf[*volatility](t, paperStatistic, inPieces(returns, len(returns)), s)
}

func scaled(xs []float64, factor float64) []float64 {
	return each(xs, func(x float64) float64 { return x * factor })
}

var testGrids = Settings{
	Edges: logEdges(0.01, 100, 5), Thresholds: []float64{0.1, 0.5, 1, 2, 4, 9}, Waiting: []float64{1.5},
	MaxWait: 700, MaxLag: 40, FitFrom: 1, FitTo: 5,
}

func TestWorkedExample(t *testing.T) {
	// The mean is 1. Events fall on the steps 0, 1, 2 and 7, so the gaps are 1, 1 and 5.
	grids := Settings{Edges: []float64{1, 2, 3}, Thresholds: []float64{2}, Waiting: []float64{2}, MaxWait: 5, MaxLag: 2, FitFrom: 1, FitTo: 2}
	m := measure(t, []float64{2, -2, 2, 0, 0, 0, 0, -2}, grids)
	if !slices.Equal(m.bins, []int{4, 0, 4, 0}) || !slices.Equal(m.waiting[0].counts, []int{0, 2, 0, 0, 0, 1}) {
		t.Errorf("the bins hold %v and the waits %v", m.bins, m.waiting[0].counts)
	}
	near(t, "τ₀", m.clusters[0].tau0, 7.0/3, 1e-15)
	p1, p2, p3, p4 := 3.0/7, 12.0/49, 48.0/343, 192.0/2401 // eq. (2)
	near(t, "p_w(4)", Independent(7.0/3, 4), p4, 1e-15)
	near(t, "γ", m.clusters[0].gamma, ((2.0/3-p1)-p2+p3+p4)/(p1+p2), 1e-14)
	near(t, "C(1)", m.correlation[1], (8.0/7-1)/(2-1), 1e-14)
}

// plainClustering is eq. (3) to the letter.
func plainClustering(v []float64, threshold float64) (tau0, gamma float64, counts map[int]int) {
	counts = map[int]int{}
	last, total, span := -1, 0.0, 0.0
	for t, x := range v {
		if x >= threshold {
			if last >= 0 {
				counts[t-last]++
				total, span = total+1, span+float64(t-last)
			}
			last = t
		}
	}
	tau0 = span / total
	var excess, norm float64
	for tau := 1.0; tau <= 2*tau0; tau++ {
		p := math.Pow(1-1/tau0, tau-1) / tau0
		if tau != tau0 {
			excess += math.Copysign(1, tau0-tau) * (float64(counts[int(tau)])/total - p)
		}
		if tau <= tau0 {
			norm += p
		}
	}
	return tau0, excess / norm, counts
}

// plainCorrelation is eq. (5) to the letter.
func plainCorrelation(v []float64, tau int) float64 {
	covariance := func(tau int) float64 {
		sum := 0.0
		for t := tau; t < len(v); t++ {
			sum += v[t] * v[t-tau]
		}
		return sum/float64(len(v)-tau) - Mean(v)*Mean(v)
	}
	return covariance(tau) / covariance(0)
}

// bursts returns a series with clusters, zeros and long calms.
func bursts(noise *random.Source, n int) []float64 {
	v, level := make([]float64, n), 0.0
	for t := range v {
		level = 0.98*level + 0.2*noise.Normal()
		v[t] = math.Floor(20*math.Exp(level)*noise.Exponential()) / 1000
	}
	return v
}

func TestAgreesWithTheDefinitions(t *testing.T) {
	for seed := range uint64(60) {
		noise := random.New(seed, 0)
		v := bursts(noise, 50+noise.Below(1<<(6+seed%10)))
		m := measure(t, v, testGrids)
		near(t, "v_av", m.headline[0], Mean(v), 0)
		for i, threshold := range testGrids.Thresholds {
			tau0, gamma, _ := plainClustering(v, threshold*m.headline[0])
			near(t, "τ₀", m.clusters[i].tau0, tau0, 1e-9)
			near(t, "γ", m.clusters[i].gamma, gamma, 1e-9)
		}
		_, _, counts := plainClustering(v, 1.5*m.headline[0])
		for tau, count := range m.waiting[0].counts {
			near(t, "N(τ)", float64(count), float64(counts[tau]), 0)
		}
		for tau, c := range m.correlation {
			near(t, "C(τ)", c, plainCorrelation(v, tau), 1e-9)
		}
		bins := make([]int, len(m.bins))
		for _, x := range v {
			bins[slices.IndexFunc(append(scaled(testGrids.Edges, m.headline[0]), math.Inf(1)), func(edge float64) bool { return x < edge })]++
		}
		if !slices.Equal(m.bins, bins) {
			t.Fatalf("seed %d: the bins hold %v, want %v", seed, m.bins, bins)
		}
	}
}

// A period of three gives a word the most lulls that it can hold.
func TestPeriodicEventsHaveOneGap(t *testing.T) {
	const events = 3000
	for _, period := range []int{1, 2, 3, 4, 63, 64, 65, 511, 512, 600} {
		day := make([]float64, period)
		day[period/2] = 1
		grids := testGrids
		grids.Waiting = []float64{0.5}
		w := measure(t, slices.Repeat(day, events), grids).waiting[0]
		want := make([]int, grids.MaxWait+1)
		want[period] = events - 1
		if !slices.Equal(w.counts, want) || w.tau0 != float64(period) {
			t.Errorf("period %d: τ₀ is %v, and the counts begin %v", period, w.tau0, w.counts[:5])
		}
	}
}

func TestCorrelationOfASeriesThatEndsWithAWindow(t *testing.T) {
	window := newCorrelator(headlineMaxLag, 1<<20).window
	for later := range 4 {
		for _, beyond := range []int{-1, 0, 1} {
			v := bursts(random.New(1, later), window+later*(window-headlineMaxLag)+beyond)
			grids := testGrids
			grids.MaxLag = headlineMaxLag
			c := measure(t, v, grids).correlation
			for _, tau := range []int{1, 2, headlineMaxLag} {
				near(t, "C(τ)", c[tau], plainCorrelation(v, tau), 1e-9)
			}
		}
	}
}

func TestPiecesUnitsAndSignsDoNotMatter(t *testing.T) {
	v := bursts(random.New(1, 0), 30_000)
	whole := measure(t, v, testGrids)
	for _, size := range []int{1, 63, 512, 9000} {
		m := resultOf[*volatility](t, paperStatistic, inPieces(scaled(v, -1024), size), testGrids)
		if !slices.Equal(m.headline[1:], whole.headline[1:]) || !slices.Equal(m.correlation, whole.correlation) {
			t.Errorf("pieces of %d give other statistics", size)
		}
	}
}

func TestIndependentParetoSeries(t *testing.T) {
	noise, v := random.New(3, 0), make([]float64, 1_000_000)
	for i := range v {
		v[i] = math.Pow(noise.Uniform(), -1.0/3)
	}
	m := measure(t, v, testGrids)
	near(t, "the tail exponent", m.headline[slices.Index(HeadlineNames, "tail_exponent")], 3, 0.1)
	near(t, "τ₀ at 2 v_av = 3", m.clusters[3].tau0, 27, 0.5)
	near(t, "γ", m.clusters[3].gamma, 0, 0.02)
	near(t, "C(1)", m.correlation[1], 0, 0.004)
}

func TestSeriesWithoutAScale(t *testing.T) {
	if _, err := Measure(inPieces(make([]float64, 50), 50), testGrids); !errors.Is(err, ErrFlat) {
		t.Errorf("zeros give %v", err)
	}
	if _, err := Measure(inPieces([]float64{1, 1e200}, 2), testGrids); !errors.Is(err, ErrScale) {
		t.Errorf("a huge return gives %v", err)
	}
	if c := measure(t, slices.Repeat([]float64{0.1}, 50), testGrids).correlation[1]; !math.IsNaN(c) {
		t.Errorf("a constant has the correlation %v", c)
	}
}
