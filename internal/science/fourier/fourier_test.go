package fourier

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"herding/internal/science/random"
)

// noisy returns numbers of very different sizes, so that any change of order shows in the roundings.
func noisy(noise *random.Source, n int) []complex128 {
	z := make([]complex128, n)
	for t := range z {
		z[t] = complex(noise.Normal(), math.Ldexp(noise.Normal(), noise.Below(9)-4))
	}
	return z
}

func TestAgreesWithTheDefinition(t *testing.T) {
	for n := 4; n <= 1024; n *= 2 {
		z := noisy(random.New(1, n), n)
		transformed := slices.Clone(z)
		Transform(transformed)
		power := slices.Repeat([]float64{1}, n)
		AddPower(power, slices.Clone(z))
		for k := range n {
			var want complex128
			for step, x := range z {
				want += x * cmplx.Rect(1, -2*math.Pi*float64(k*step%n)/float64(n))
			}
			if got := transformed[Index(k, n)]; !(cmplx.Abs(got-want) < 1e-10) {
				t.Fatalf("Z(%d) of %d is %v, want %v", k, n, got, want)
			}
			if got := math.Sqrt(power[Index(k, n)] - 1); !(math.Abs(got-cmplx.Abs(want)) < 1e-10) {
				t.Fatalf("|Z(%d)| of %d is %v, want %v", k, n, got, cmplx.Abs(want))
			}
		}
	}
}

// The slices have neighbours, which a loop without bounds must leave alone.
func TestTheFastestLoopsGiveThePlainOnesBits(t *testing.T) {
	for size := 8; size <= 1<<15; size *= 2 {
		noise := random.New(2, size)
		n := size * (1 + noise.Below(3))
		z := noisy(noise, n+8)
		run := func(l loops) ([]complex128, []float64) {
			result := slices.Clone(z)
			power := slices.Repeat([]float64{0.1}, n+8)
			l.quarter(result[3:][:n], twiddlesFor(size))
			l.halveIntoPower(power[3:][:n], result[3:][:n])
			return result, power
		}
		got, gotPower := run(fastest)
		want, wantPower := run(plain)
		if !slices.Equal(got, want) || !slices.Equal(gotPower, wantPower) {
			t.Errorf("%d transforms of size %d differ", n/size, size)
		}
	}
}

func BenchmarkAddPower(b *testing.B) {
	defer func(before loops) { fastest = before }(fastest)
	z, power := make([]complex128, 8192), make([]float64, 8192)
	for name, l := range map[string]loops{"plain": plain, "fastest": fastest} {
		b.Run(name, func(b *testing.B) {
			fastest = l
			for b.Loop() {
				AddPower(power, z)
			}
		})
	}
}
