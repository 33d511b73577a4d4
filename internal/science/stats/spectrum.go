package stats

import (
	"math"
	"math/bits"
	"sync"
)

// spectrum adds up the power spectra of real pieces, padded with zeros.
//
// Two pieces share one transform, as its real and imaginary part: the real
// part of their joint autocorrelation is the sum of their own. The power stays
// in the transform's bit-reversed order until the end.
//
// The transform is written out here because gonum's rounds differently from
// one CPU to another.
type spectrum struct {
	z       []complex128
	waiting bool // z holds one piece
	power   []float64
	passes  [][]twiddles
}

func newSpectrum(size int) *spectrum {
	return &spectrum{z: make([]complex128, size), power: make([]float64, size), passes: passesFor(size)}
}

func (s *spectrum) add(piece []float64) {
	z := s.z[:len(piece)]
	if s.waiting {
		for i, x := range piece {
			z[i] = complex(real(z[i]), x)
		}
		s.flush()
		return
	}
	for i, x := range piece {
		z[i] = complex(x, 0)
	}
	clear(s.z[len(piece):])
	s.waiting = true
}

func (s *spectrum) flush() {
	s.transform()
	power := s.power[:len(s.z)]
	for i, z := range s.z {
		power[i] += float64(real(z)*real(z)) + float64(imag(z)*imag(z))
	}
	s.waiting = false
}

// lagSums returns Σ x(t)x(t+τ) within the pieces, from τ = 0 to maxLag, which
// must not exceed the padding.
func (s *spectrum) lagSums(maxLag int) []float64 {
	if s.waiting {
		s.flush()
	}
	shift := bits.LeadingZeros64(uint64(len(s.z) - 1))
	reversed := func(i int) uint64 { return bits.Reverse64(uint64(i)) >> shift }
	for i, power := range s.power {
		s.z[reversed(i)] = complex(power, 0)
	}
	s.transform()
	sums := make([]float64, maxLag+1)
	for tau := range sums {
		sums[tau] = real(s.z[reversed(tau)]) / float64(len(s.z))
	}
	return sums
}

// transform is the fast Fourier transform by decimation in frequency, two
// halvings a pass. It leaves z in bit-reversed order.
func (s *spectrum) transform() {
	size := len(s.z)
	for _, w := range s.passes {
		if size == 8 {
			eights(s.z, w)
			return
		}
		for rest := s.z; len(rest) > 0; rest = rest[size:] {
			quarter(rest[:size], w)
		}
		size /= 4
	}
	for z := s.z; len(z) >= 4; z = z[4:] {
		z[0], z[1], z[2], z[3] = butterfly(z[0], z[1], z[2], z[3])
	}
}

// quarter turns one transform into four of a quarter its length.
func quarter(z []complex128, w []twiddles) {
	n := len(w)
	z0, z1, z2, z3 := z[:n], z[n:][:n], z[2*n:][:n], z[3*n:][:n]
	z0[0], z1[0], z2[0], z3[0] = butterfly(z0[0], z1[0], z2[0], z3[0]) // the first twiddles are 1
	for k := 1; k < n; k++ {
		a, b, c, d := butterfly(z0[k], z1[k], z2[k], z3[k])
		z0[k] = a
		z1[k] = times(b, w[k].twice)
		z2[k] = times(c, w[k].once)
		z3[k] = times(d, w[k].thrice)
	}
}

// eights takes transforms of length eight to their end: quarter, and then the last halving.
func eights(z []complex128, w []twiddles) {
	for turn := &w[1]; len(z) >= 8; z = z[8:] {
		a, b, c, d := butterfly(z[0], z[2], z[4], z[6])
		e, f, g, h := butterfly(z[1], z[3], z[5], z[7])
		z[0], z[1] = a+e, a-e
		f = times(f, turn.twice)
		z[2], z[3] = b+f, b-f
		g = times(g, turn.once)
		z[4], z[5] = c+g, c-g
		h = times(h, turn.thrice)
		z[6], z[7] = d+h, d-h
	}
}

// butterfly is the transform of length four, in bit-reversed order.
func butterfly(a, b, c, d complex128) (_, _, _, _ complex128) {
	sum, difference := a+c, a-c
	other := b + d
	turned := complex(imag(b)-imag(d), real(d)-real(b))
	return sum + other, sum - other, difference + turned, difference - turned
}

func times(a, b complex128) complex128 {
	return complex(
		float64(real(a)*real(b))-float64(imag(a)*imag(b)),
		float64(real(a)*imag(b))+float64(imag(a)*real(b)))
}

// twiddles are the first three powers of exp(−2πik/n).
type twiddles struct{ once, twice, thrice complex128 }

var knownPasses sync.Map // from a size to its [][]twiddles

func passesFor(size int) [][]twiddles {
	if passes, ok := knownPasses.Load(size); ok {
		return passes.([][]twiddles)
	}
	var passes [][]twiddles
	for n := size; n > 4; n /= 4 {
		w := make([]twiddles, n/4)
		for k, once := range rootsOfUnity(n) {
			twice := times(once, once)
			w[k] = twiddles{once, twice, times(once, twice)}
		}
		passes = append(passes, w)
	}
	knownPasses.Store(size, passes)
	return passes
}

// rootsOfUnity returns exp(−2πik/n) for k < n/4. Halving the angle takes only
// square roots, which unlike sine and cosine are the same on every CPU.
func rootsOfUnity(n int) []complex128 {
	roots := make([]complex128, n/4)
	roots[0] = 1
	cos, sin := 0.0, 1.0
	for stride := n / 8; stride > 0; stride /= 2 {
		cos = math.Sqrt((1 + cos) / 2)
		sin /= cos + cos
		for k := stride; k < len(roots); k += 2 * stride {
			roots[k] = times(roots[k-stride], complex(cos, -sin))
		}
	}
	return roots
}
