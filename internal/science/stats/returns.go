package stats

import (
	"math"
	"slices"

	"herding/internal/science/model"
	"herding/internal/science/table"
)

// returnsStatistic is the standard stylized facts of the signed, simple returns r.
// moments.go, leverage.go, hill.go and hurst.go give their formulas.
var returnsStatistic = Statistic{
	Key:    "returns",
	Files:  []string{returnsFile},
	Rows:   factRows,
	method: methodOf(startFacts, reportFacts),
}

const (
	returnsFile   = "returns.csv"
	returnsMaxLag = 50
)

var factRows = []Row{
	{"simple_return_mean", "mean return"},
	{"return_sd", "standard deviation"},
	{"skewness", "skewness of $r$"},
	{"kurtosis", "excess kurtosis"},
	{"hill_5", "Hill index, top 5%"},
	{"hill_2.5", "Hill index, top 2.5%"},
	{"leverage_1", "leverage at lag 1"},
	{"hurst", "Hurst exponent of $|r|$"},
}

// facts holds the stylized facts of one series.
type facts struct {
	summary  []float64 // by factRows
	acf      []float64 // by lag
	leverage []float64 // by lag
}

// factsAccumulator finds the means in its first reading, and what is taken about
// them in its second. The Hill indices may ask for more.
type factsAccumulator struct {
	reading int
	moments moments
	lags    *laggedProducts
	hurst   *fluctuation
	hills   [2]*hill
}

func startFacts(_ Settings, length int) accumulator[facts] {
	return &factsAccumulator{
		reading: 1,
		lags:    newLaggedProducts(),
		hurst:   newFluctuation(length),
		hills:   [2]*hill{newHill(length, length/20), newHill(length, length/40)},
	}
}

func (a *factsAccumulator) add(b model.Block) {
	for _, h := range a.hills {
		h.add(b.R)
	}
	switch a.reading {
	case 1:
		a.moments.addToMeans(b.R)
	case 2:
		for returns := range slices.Chunk(b.R, model.BlockSize) {
			a.addAboutMeans(returns)
		}
	}
}

// addAboutMeans takes at most a block's worth of returns.
func (a *factsAccumulator) addAboutMeans(returns []float64) {
	var d, q, excess [model.BlockSize]float64
	for t, r := range returns {
		d[t], q[t] = a.moments.deviations(r)
		a.moments.addDeviation(d[t])
		excess[t] = math.Abs(r)/a.moments.size - 1
	}
	n := len(returns)
	a.lags.add(d[:n], q[:n])
	a.hurst.add(excess[:n])
}

func (a *factsAccumulator) again() bool {
	if a.reading == 1 {
		a.moments.finishMeans()
	}
	a.reading++
	again := a.reading == 2
	for _, h := range a.hills {
		if h.again() {
			again = true
		}
	}
	return again
}

func (a *factsAccumulator) result() (facts, error) {
	f := facts{acf: make([]float64, returnsMaxLag+1), leverage: make([]float64, returnsMaxLag+1)}
	for tau := 1; tau <= returnsMaxLag; tau++ {
		f.acf[tau] = a.lags.autocorrelation(tau)
		f.leverage[tau] = a.lags.leverage(tau)
	}
	f.summary = []float64{
		a.moments.mean,
		a.moments.standardDeviation(),
		a.moments.skewness(),
		a.moments.excessKurtosis(),
		a.hills[0].index(),
		a.hills[1].index(),
		f.leverage[1],
		a.hurst.exponent(),
	}
	return f, nil
}

// returnsRow holds the correlations of the returns at one lag.
type returnsRow struct {
	Tau           table.Cell `csv:"tau"`
	ACF           table.Cell `csv:"acf"`
	ACFError      table.Cell `csv:"acf_error"`
	Leverage      table.Cell `csv:"leverage"`
	LeverageError table.Cell `csv:"leverage_error"`
}

func reportFacts(s sample[facts], out *report) {
	s.summarise(out, factRows, func(f facts) []float64 { return f.summary })
	var rows []returnsRow
	for tau := 1; tau <= returnsMaxLag; tau++ {
		acf := s.estimate(func(f facts) float64 { return f.acf[tau] })
		leverage := s.estimate(func(f facts) float64 { return f.leverage[tau] })
		rows = append(rows, returnsRow{table.Count(tau), acf.value, acf.err, leverage.value, leverage.err})
	}
	out.tables[returnsFile] = table.Encode(rows)
}
