package stats

import "math"

// moments measures the shape of the distribution of r. With m_k = ⟨(r − ⟨r⟩)^k⟩,
//
//	standard deviation = √m₂
//	skewness           = m₃/m₂^1.5
//	excess kurtosis    = m₄/m₂² − 3
//
// The first reading gives the means. The second takes the returns in units of
// v_av, so that their powers can neither overflow nor vanish.
type moments struct {
	n                float64
	mean             float64 // ⟨r⟩
	size             float64 // ⟨|r|⟩, which is v_av
	square           float64 // ⟨r²⟩
	sum2, sum3, sum4 float64 // of the powers of the deviations
}

// roundingVariance is the variance, in units of v_av, up to which a series counts as constant.
const roundingVariance = 1e-20

// addToMeans leaves sums in the means, until finishMeans divides them.
func (m *moments) addToMeans(returns []float64) {
	m.n += float64(len(returns))
	for _, r := range returns {
		m.mean += r
		m.size += math.Abs(r)
		m.square += float64(r * r)
	}
}

func (m *moments) finishMeans() {
	m.mean /= m.n
	m.size /= m.n
	m.square /= m.n
}

// deviations returns r − ⟨r⟩ and r² − ⟨r²⟩, in units of v_av.
func (m *moments) deviations(r float64) (d, q float64) {
	return (r - m.mean) / m.size, (float64(r*r) - m.square) / (m.size * m.size)
}

func (m *moments) addDeviation(d float64) {
	square := float64(d * d)
	m.sum2 += square
	m.sum3 += float64(square * d)
	m.sum4 += float64(square * square)
}

func (m *moments) standardDeviation() float64 {
	if math.IsNaN(m.variance()) {
		return 0
	}
	return m.size * math.Sqrt(m.variance())
}

// variance returns m₂, which is undefined for a constant series.
func (m *moments) variance() float64 { return aboveRounding(m.sum2, m.n) / m.n }

func (m *moments) skewness() float64 {
	return m.sum3 / m.n / (m.variance() * math.Sqrt(m.variance()))
}

func (m *moments) excessKurtosis() float64 {
	return m.sum4/m.n/(m.variance()*m.variance()) - 3
}

// aboveRounding returns a sum of n squared deviations, or NaN if rounding alone explains it.
func aboveRounding(squares, n float64) float64 {
	if squares <= n*roundingVariance {
		return math.NaN()
	}
	return squares
}
