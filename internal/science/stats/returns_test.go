package stats

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"herding/internal/science/random"
)

func factsOf(t *testing.T, returns []float64, piece int) facts {
	t.Helper()
	s := testGrids
	s.Optional = []string{"returns"}
	return resultOf[facts](t, returnsStatistic, inPieces(returns, piece), s)
}

func (f facts) get(row string) float64 { return f.summary[slices.Index(Names(factRows), row)] }

// leveraged returns a series with drift, heavy tails, and a volatility that rises after losses.
func leveraged(noise *random.Source, n int) []float64 {
	r := make([]float64, n)
	level := 0.0
	for t := range r {
		z := noise.Normal()
		r[t] = 0.001 + 0.01*math.Exp(level)*z
		level = 0.95*level - 0.1*z
	}
	return r
}

func plainHill(r []float64, k int) float64 {
	v := each(r, math.Abs)
	slices.Sort(v)
	slices.Reverse(v)
	sum := 0.0
	for _, x := range v[:k] {
		sum += math.Log(x / v[k])
	}
	return float64(k) / sum
}

func plainHurst(r []float64) float64 {
	v := each(r, math.Abs)
	floats.AddConst(-stat.Mean(v, nil), v)
	profile := floats.CumSum(v, v)
	var logS, logF []float64
	for s := 16; s <= 512; s *= 2 {
		steps := floats.Span(make([]float64, s), 1, float64(s))
		var squares []float64
		for i := range len(r) / s {
			for _, window := range [][]float64{profile[i*s:][:s], profile[len(r)-(i+1)*s:][:s]} {
				a, b := stat.LinearRegression(steps, window, nil, false)
				for j, y := range window {
					residual := y - a - b*steps[j]
					squares = append(squares, residual*residual)
				}
			}
		}
		logS = append(logS, math.Log(float64(s)))
		logF = append(logF, math.Log(stat.Mean(squares, nil))/2)
	}
	_, slope := stat.LinearRegression(logS, logF, nil, false)
	return slope
}

func TestFactsAgreeWithTheirDefinitions(t *testing.T) {
	for seed := range uint64(20) {
		noise := random.New(seed, 0)
		r := leveraged(noise, 512+noise.Below(5000))
		f := factsOf(t, r, 1+noise.Below(700))
		n := len(r)
		mean := stat.Mean(r, nil)
		m2 := stat.Moment(2, r, nil)
		for row, want := range map[string]float64{
			"simple_return_mean": mean,
			"return_sd":          math.Sqrt(m2),
			"skewness":           stat.Moment(3, r, nil) / math.Pow(m2, 1.5),
			"kurtosis":           stat.Moment(4, r, nil)/(m2*m2) - 3,
			"hill_5":             plainHill(r, n/20),
			"hill_2.5":           plainHill(r, n/40),
			"leverage_1":         f.leverage[1],
			"hurst":              plainHurst(r),
		} {
			near(t, row, f.get(row), want, 1e-9)
		}
		d := each(r, func(x float64) float64 { return x - mean })
		squares := each(r, func(x float64) float64 { return x * x })
		for tau := 1; tau <= returnsMaxLag; tau++ {
			near(t, "the autocorrelation", f.acf[tau], floats.Dot(d[:n-tau], d[tau:])/floats.Dot(d, d), 1e-11)
			near(t, "the leverage", f.leverage[tau], stat.Correlation(r[:n-tau], squares[tau:], nil), 1e-11)
		}
	}
}

func TestFactsOfIndependentNormalReturns(t *testing.T) {
	r := make([]float64, 200_000)
	random.New(1, 0).Normals(r)
	f := factsOf(t, r, 512)
	for row, want := range map[string]float64{"return_sd": 1, "skewness": 0, "kurtosis": 0, "leverage_1": 0, "hurst": 0.5} {
		near(t, row, f.get(row), want, 0.03)
	}
}

func TestFactsDependNeitherOnBlocksNorOnUnits(t *testing.T) {
	r := leveraged(random.New(1, 0), 3000)
	whole := factsOf(t, r, len(r))
	tiny := factsOf(t, scaled(r, 0x1p-300), 37)
	if !slices.Equal(whole.summary[2:], tiny.summary[2:]) || !slices.Equal(whole.leverage, tiny.leverage) {
		t.Errorf("%v\nagainst %v", whole.summary, tiny.summary)
	}
}

// Ticks make many returns equal, so that no range of values holds few.
func TestHillIsExactInBoundedMemory(t *testing.T) {
	const n = 8 * hillMostKept
	for name, draw := range map[string]func(*random.Source) float64{
		"pareto": func(s *random.Source) float64 { return -math.Pow(s.Uniform(), -1.0/3) },
		"narrow": func(s *random.Source) float64 { return 1 + s.Uniform()/1000 },
		"ticks":  func(s *random.Source) float64 { return math.Round(0.9*s.Normal()) / 100 },
	} {
		noise := random.New(1, 0)
		r := make([]float64, n)
		for i := range r {
			r[i] = draw(noise)
		}
		h := newHill(n, n/40)
		if name == "ticks" {
			h = newHill(n, n/4)
		}
		for again := true; again; again = h.again() {
			h.add(r)
		}
		near(t, name, h.index()/plainHill(r, h.k), 1, 1e-9)
		if len(h.kept) > hillMostKept {
			t.Errorf("%s: %d values were kept", name, len(h.kept))
		}
	}
}

func TestFactsThatCannotBeMeasuredAreUndefined(t *testing.T) {
	rareMoves := make([]float64, 600)
	rareMoves[0] = 0.1 // after which the running sum is a straight line
	for _, c := range []struct {
		returns   []float64
		undefined []string
	}{
		{slices.Repeat([]float64{0.1}, 600), []string{"skewness", "kurtosis", "hill_5", "hill_2.5", "leverage_1", "hurst"}},
		{slices.Repeat([]float64{0.1, -0.1}, 300), []string{"hill_5", "hill_2.5", "leverage_1", "hurst"}},
		{rareMoves, []string{"hill_5", "hill_2.5", "leverage_1", "hurst"}},
		{leveraged(random.New(1, 0), 39), []string{"hill_2.5", "hurst"}},
		{[]float64{0.1, 0.3}, []string{"hill_5", "hill_2.5", "leverage_1", "hurst"}},
	} {
		f := factsOf(t, c.returns, 64)
		undefined := slices.DeleteFunc(Names(factRows), func(row string) bool { return !math.IsNaN(f.get(row)) })
		if !slices.Equal(undefined, c.undefined) {
			t.Errorf("%.30s leaves undefined %v, want %v", fmt.Sprint(c.returns), undefined, c.undefined)
		}
	}
}

func TestLabels(t *testing.T) {
	for row, want := range map[string]string{"tau0_1.5": "τ₀ at 1.5 v_av", "c_2_5": "C(τ), lags 2–5", "kurtosis": "excess kurtosis", "other_0": "other_0"} {
		if got := PlainLabel(row); got != want {
			t.Errorf("%s is labelled %q, want %q", row, got, want)
		}
	}
}
