package stats

import "math"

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
	dd, dq [returnsMaxLag]float64 // Σ d(t) d(t+τ) and Σ d(t) q(t+τ), at τ − 1
	firstQ [returnsMaxLag]float64 // oldest first
	lastD  [returnsMaxLag]float64 // newest first
}

// sums holds Σx and Σx².
type sums struct{ plain, squares float64 }

func (s *sums) add(x float64) {
	s.plain += x
	s.squares += float64(x * x)
}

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

func (l *laggedProducts) add(d, q float64) {
	for i, earlier := range &l.lastD {
		l.dd[i] += float64(earlier * d)
		l.dq[i] += float64(earlier * q)
	}
	copy(l.lastD[1:], l.lastD[:])
	l.lastD[0] = d
	if l.n < len(l.firstQ) {
		l.firstQ[l.n] = q
	}
	l.n++
	l.d.add(d)
	l.q.add(q)
}

func (l *laggedProducts) autocorrelation(tau int) float64 {
	if tau >= l.n {
		return math.NaN()
	}
	return l.dd[tau-1] / aboveRounding(l.d.spread(float64(l.n)), float64(l.n))
}

func (l *laggedProducts) leverage(tau int) float64 {
	pairs := float64(l.n - tau)
	if pairs < 2 {
		return math.NaN()
	}
	// The last τ returns begin no pair, and the first τ end none.
	d := l.d.without(l.lastD[:tau])
	q := l.q.without(l.firstQ[:tau])
	dSpread, qSpread := d.spread(pairs), q.spread(pairs)
	if isRounding(dSpread, l.d, pairs) || isRounding(qSpread, l.q, pairs) {
		return math.NaN()
	}
	return (l.dq[tau-1] - d.plain*q.plain/pairs) / math.Sqrt(dSpread*qSpread)
}

// isRounding reports whether a spread of n values is only what was left when larger sums cancelled.
func isRounding(spread float64, whole sums, n float64) bool {
	return spread <= max(1e-12*whole.squares, n*roundingVariance)
}
