package random

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

// From the state {1, 2, 3, 4}, the authors' reference code gives these words.
func TestGeneratorIsXoshiro256PlusPlus(t *testing.T) {
	s := Source{state: state{1, 2, 3, 4}}
	for i, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		if got := s.Uint64(); got != want {
			t.Fatalf("word %d is %d, want %d", i, got, want)
		}
	}
}

func TestStreamsDifferBySeedAndReplica(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(30) {
		for replica := range 30 {
			s := New(seed, replica)
			seen[s.Fork().Uint64()], seen[s.Uint64()] = true, true
		}
	}
	if len(seen) != 1800 {
		t.Errorf("1800 streams begin with only %d different words", len(seen))
	}
}

func TestBlocksEqualSingleDraws(t *testing.T) {
	blocks, singles := New(7, 0), New(7, 0)
	normals, uniforms := make([]float64, 50_000), make([]float64, 100)
	blocks.Normals(normals)
	blocks.Uniforms(uniforms)
	if !slices.Equal(normals, draw(len(normals), singles.Normal)) || !slices.Equal(uniforms, draw(len(uniforms), singles.Uniform)) {
		t.Error("a block differs from the same draws one by one")
	}
}

func TestPairsEqualSingleDraws(t *testing.T) {
	single := New(1, 0)
	for step, pair := range New(1, 0).NormalPairs(100_000) {
		if want := (Pair{single.Normal(), single.Normal()}); pair != want {
			t.Fatalf("step %d has %v, want %v", step, pair, want)
		}
	}
}

func draw(n int, next func() float64) []float64 {
	xs := make([]float64, n)
	for i := range xs {
		xs[i] = next()
	}
	return xs
}

func TestVariatesPassKolmogorovSmirnov(t *testing.T) {
	s := New(1, 0)
	for name, c := range map[string]struct {
		next func() float64
		cdf  func(float64) float64
	}{
		"uniform":     {s.Fork().Uniform, func(x float64) float64 { return x }},
		"normal":      {s.Fork().Normal, distuv.UnitNormal.CDF},
		"exponential": {s.Fork().Exponential, distuv.Exponential{Rate: 1}.CDF},
		"t":           {func() float64 { return s.StudentT(4.5) }, distuv.StudentsT{Sigma: 1, Nu: 4.5}.CDF},
	} {
		xs := draw(100_000, c.next)
		slices.Sort(xs)
		largest := 0.0
		for i, x := range xs {
			largest = max(largest, math.Abs(c.cdf(x)-float64(i)/float64(len(xs))))
		}
		if scaled := largest * math.Sqrt(float64(len(xs))); scaled > 1.95 { // p = 0.001
			t.Errorf("%s: √n D = %.2f", name, scaled)
		}
	}
}

// The far tail has code of its own, which a test of the whole curve cannot see.
func TestNormalTail(t *testing.T) {
	xs := make([]float64, 8_000_000)
	New(2, 0).Normals(xs)
	for _, limit := range []float64{3, 4, 4.3} {
		count := 0.0
		for _, x := range xs {
			if math.Abs(x) > limit {
				count++
			}
		}
		if want := float64(len(xs)) * math.Erfc(limit/math.Sqrt2); math.Abs(count-want) > 3.5*math.Sqrt(want) {
			t.Errorf("%v draws lie beyond ±%v, want %.0f", count, limit, want)
		}
	}
}

// Evenly spread uniforms give the probabilities themselves, with no noise.
func TestBinomialInvertsItsDistribution(t *testing.T) {
	const points = 100_000
	for _, d := range []distuv.Binomial{{N: 450, P: 0.002}, {N: 20, P: 0.3}, {N: 500, P: 0.97}} {
		shares, meanRest := make([]float64, int(d.N)+1), 0.0
		for i := range points {
			count, rest := Binomial(int(d.N), d.P, (float64(i)+0.5)/points)
			shares[count] += 1.0 / points
			meanRest += rest / points
		}
		for k, share := range shares {
			if want := d.Prob(float64(k)); math.Abs(share-want) > 2.0/points {
				t.Errorf("n = %v, p = %v: P(%d) = %v, want %v", d.N, d.P, k, share, want)
			}
		}
		if math.Abs(meanRest-0.5) > 0.001 {
			t.Errorf("n = %v, p = %v: the rest has the mean %v", d.N, d.P, meanRest)
		}
	}
}
