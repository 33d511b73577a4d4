package portable

import (
	"math"
	"math/rand/v2"
	"testing"
)

func ulps(got, want float64) float64 {
	return math.Abs(got-want) / (math.Nextafter(math.Abs(want), math.Inf(1)) - math.Abs(want))
}

// Package math is itself off by up to one unit, hence one more than is promised.
func TestAgreesWithPackageMath(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		x := (rng.Float64() - 0.5) * math.Pow(10, 3-6*rng.Float64())
		if off := ulps(Exp(x), math.Exp(x)); off > 3 {
			t.Fatalf("Exp(%v) is off by %v units", x, off)
		}
		if y := math.Exp(x); y != 1 && ulps(Log(y), math.Log(y)) > 4 {
			t.Fatalf("Log(%v) = %v, want %v", y, Log(y), math.Log(y))
		}
	}
}

func TestKnownValues(t *testing.T) {
	for name, c := range map[string]struct{ got, want float64 }{
		"Exp(0)":            {Exp(0), 1},
		"Exp(1000)":         {Exp(1000), math.Inf(1)},
		"Exp(-1000)":        {Exp(-1000), 0},
		"Log(1)":            {Log(1), 0},
		"Log(2)":            {Log(2), math.Ln2},
		"Log(0)":            {Log(0), math.Inf(-1)},
		"Log(+Inf)":         {Log(math.Inf(1)), math.Inf(1)},
		"Round(0.021789,3)": {Round(0.021789, 3), 0.0218},
		"PowInt(3,5)":       {PowInt(3, 5), 243},
		"PowInt(0,0)":       {PowInt(0, 0), 1},
	} {
		if c.got != c.want {
			t.Errorf("%s = %v, want %v", name, c.got, c.want)
		}
	}
	if !math.IsNaN(Log(-1)) || !math.IsNaN(Exp(math.NaN())) || ulps(Pow(10, 3), 1000) > 16 {
		t.Errorf("Log(-1) = %v, Exp(NaN) = %v, Pow(10, 3) = %v", Log(-1), Exp(math.NaN()), Pow(10, 3))
	}
}

func TestNearOneSplitsExactly(t *testing.T) {
	const rootHalf = math.Sqrt2 / 2
	for exponent := -1073; exponent <= 1023; exponent++ {
		for _, m := range []float64{0.5, math.Nextafter(rootHalf, 0), rootHalf, math.Nextafter(1, 0)} {
			x := math.Ldexp(m, exponent)
			got, k := nearOne(x)
			if got < rootHalf || got >= math.Sqrt2 || math.Ldexp(got, int(k)) != x {
				t.Fatalf("nearOne(%v) = %v × 2^%d", x, got, k)
			}
		}
	}
}
