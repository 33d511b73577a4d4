package stats

import (
	"math"
	"slices"
)

// laggedProducts measures how a return bears on later ones. With d = r − ⟨r⟩,
//
//	autocorrelation(τ) = Σ d(t) d(t+τ) / Σ d(t)²
//	leverage(τ)        = Pearson's correlation of r(t) with r²(t+τ)
//
// over the n − τ pairs. A negative leverage means that losses raise the volatility.
// It is given d, and q = r² − ⟨r²⟩.
type laggedProducts struct {
	n      int
	d, q   sums
	dd, dq lagSums   // Σ d(t) d(t+τ) and Σ d(t) q(t+τ)
	firstQ []float64 // of the first returnsMaxLag steps
	lastD  []float64 // of the last, with zeros before the start
}

func newLaggedProducts() *laggedProducts {
	return &laggedProducts{lastD: make([]float64, returnsMaxLag)}
}

// sums holds Σx and Σx².
type sums struct{ plain, squares float64 }

func (s sums) plus(x float64) sums { return sums{s.plain + x, s.squares + float64(x*x)} }

// without takes values out of the sums again.
func (s sums) without(xs []float64) sums {
	for _, x := range xs {
		s.plain -= x
		s.squares -= float64(x * x)
	}
	return s
}

// spread returns Σ(x − ⟨x⟩)² for n values.
func (s sums) spread(n float64) float64 { return s.squares - s.plain*s.plain/n }

// add takes the next steps.
func (l *laggedProducts) add(d, q []float64) {
	l.n += len(d)
	for t := range d {
		l.d = l.d.plus(d[t])
		l.q = l.q.plus(q[t])
	}
	l.firstQ = append(l.firstQ, q[:min(len(q), returnsMaxLag-len(l.firstQ))]...)
	l.lastD = append(l.lastD, d...)
	l.dd.add(l.lastD, d)
	l.dq.add(l.lastD, q)
	l.lastD = slices.Delete(l.lastD, 0, len(d))
}

// lagSums holds Σ x(t−τ) y(t), by τ.
type lagSums [returnsMaxLag + 1]float64

// add takes the next ys, and xs that begin returnsMaxLag steps before them.
// It sums five lags at a time, which stay in the CPU's registers.
func (s *lagSums) add(xs, ys []float64) {
	lagged := func(tau int) []float64 { return xs[returnsMaxLag-tau:][:len(ys)] }
	for tau := 1; tau <= returnsMaxLag; tau += 5 {
		s0, s1, s2, s3, s4 := s[tau], s[tau+1], s[tau+2], s[tau+3], s[tau+4]
		x0, x1, x2, x3, x4 := lagged(tau), lagged(tau+1), lagged(tau+2), lagged(tau+3), lagged(tau+4)
		for t, y := range ys {
			s0 += float64(x0[t] * y)
			s1 += float64(x1[t] * y)
			s2 += float64(x2[t] * y)
			s3 += float64(x3[t] * y)
			s4 += float64(x4[t] * y)
		}
		s[tau], s[tau+1], s[tau+2], s[tau+3], s[tau+4] = s0, s1, s2, s3, s4
	}
}

func (l *laggedProducts) autocorrelation(tau int) float64 {
	if tau >= l.n {
		return math.NaN()
	}
	return l.dd[tau] / aboveRounding(l.d.spread(float64(l.n)), float64(l.n))
}

func (l *laggedProducts) leverage(tau int) float64 {
	pairs := float64(l.n - tau)
	if pairs < 2 {
		return math.NaN()
	}
	// The last τ returns begin no pair, and the first τ end none.
	last := slices.Clone(l.lastD[returnsMaxLag-tau:])
	slices.Reverse(last) // the order decides the rounding
	d := l.d.without(last)
	q := l.q.without(l.firstQ[:tau])
	dSpread, qSpread := d.spread(pairs), q.spread(pairs)
	if isRounding(dSpread, l.d, pairs) || isRounding(qSpread, l.q, pairs) {
		return math.NaN()
	}
	return (l.dq[tau] - d.plain*q.plain/pairs) / math.Sqrt(dSpread*qSpread)
}

// isRounding reports whether a spread of n values is only what was left when larger sums cancelled.
func isRounding(spread float64, whole sums, n float64) bool {
	return spread <= max(1e-12*whole.squares, n*roundingVariance)
}
