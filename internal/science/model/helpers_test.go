package model

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"herding/internal/science/random"
)

// examples holds typical settings of every model.
var examples = map[string]string{
	"random-walk":            "",
	"kirman":                 "epsilon=0.02 rho=0.02",
	"three-component":        "epsilon=2 epsilon3=6 rho=0.001 rho3=0.01",
	"lux-marchesi":           "",
	"kirman-agents":          "epsilon=0.5 rho=0.02 agents=50",
	"three-component-agents": "epsilon=2 epsilon3=6 rho=0.001 rho3=0.01 agents=100",
	"garch":                  "alpha=0.1 beta=0.85 noise=student-t nu=6",
	"price-dynamic":          "liquidity=2000 optimists=60 pessimists=40 fundamentalists=100 fundamental_price=10",
}

// parse reads settings such as "rho=0.02 boundary=clip"; later ones win.
func parse(spec Spec, settings ...string) Values {
	values := Values{}
	for _, setting := range strings.Fields(strings.Join(settings, " ")) {
		name, text, _ := strings.Cut(setting, "=")
		number, _ := strconv.ParseFloat(text, 64)
		if p, _ := spec.Parameter(name); p.Choices != nil {
			values[name] = Value{Word: text}
		} else {
			values[name] = Value{Number: number}
		}
	}
	return values
}

func build(t testing.TB, name string, settings ...string) Model {
	t.Helper()
	spec, _ := Find(name)
	m, err := spec.Build(parse(spec, settings...))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// record runs a model in blocks of the given size.
func record(m Model, steps, blockSize int) (Block, error) {
	all := Block{make([]float64, steps), make([]float64, steps), make([]float64, steps)}
	run := m.Start(random.New(1, 0))
	for from := 0; from < steps; from += blockSize {
		to := min(from+blockSize, steps)
		if err := run.Advance(Block{all.R[from:to], all.X[from:to], all.U[from:to]}); err != nil {
			return all, err
		}
	}
	return all, nil
}

func simulate(t *testing.T, m Model, steps int) Block {
	t.Helper()
	b, err := record(m, steps, BlockSize)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func meanOf(xs []float64, f func(float64) float64) float64 {
	sum := 0.0
	for _, x := range xs {
		sum += f(x)
	}
	return sum / float64(len(xs))
}

func square(x float64) float64 { return x * x }
func share(u float64) float64  { return u / (1 + u) }

// shareAbove returns P(v > k v_av).
func shareAbove(v []float64, k float64) float64 {
	threshold := k * stat.Mean(v, nil)
	return meanOf(v, func(x float64) float64 {
		if x > threshold {
			return 1
		}
		return 0
	})
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.6g, want %.6g ± %.2g", what, got, want, tolerance)
	}
}

// volatility returns |r|.
func volatility(b Block) []float64 {
	v := make([]float64, len(b.R))
	for t, r := range b.R {
		v[t] = math.Abs(r)
	}
	return v
}
