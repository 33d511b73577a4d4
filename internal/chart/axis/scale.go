// Package axis chooses the limits and the ticks of linear and logarithmic axes.
//
// Its results are the same to the bit on every processor: it does without
// math.Log and math.Pow, and rounds products before adding to them.
package axis

import "math"

// Scale maps values to positions along an axis.
type Scale struct {
	Log      bool
	Min, Max float64

	origin, length float64 // of the warped interval
}

// NewScale returns the scale from lo to hi, where lo < hi.
func NewScale(log bool, lo, hi float64) Scale {
	s := Scale{Log: log, Min: lo, Max: hi}
	s.origin = s.warp(lo)
	s.length = s.warp(hi) - s.origin
	return s
}

// Drawable reports whether v has a place on an axis of the given kind.
func Drawable(log bool, v float64) bool {
	return math.Abs(v) <= math.MaxFloat64 && (!log || v > 0)
}

// Position returns 0 for Min and 1 for Max. A value that is infinite, or not
// positive on a logarithmic scale, lies far outside. The result is a short
// binary fraction, so that scaling it to the page is exact.
func (s Scale) Position(v float64) float64 {
	const far, grid = 1 << 16, 1 << 22
	if s.Log && v <= 0 {
		return -far
	}
	position := (s.warp(v) - s.origin) / s.length
	return math.Round(max(-far, min(far, position))*grid) / grid
}

// Contains reports whether v lies between the limits.
func (s Scale) Contains(v float64) bool {
	position := s.Position(v)
	return 0 <= position && position <= 1
}

func (s Scale) warp(v float64) float64 {
	if s.Log {
		return log10(v)
	}
	return float64(v / 2) // halves can be subtracted without overflow
}

// log10 sums the series of ln f = 2 artanh((f−1)/(f+1)) for the mantissa f.
func log10(v float64) float64 {
	if math.IsInf(v, 1) {
		return v
	}
	f, exponent := math.Frexp(v)
	if f < math.Sqrt2/2 {
		f, exponent = f+f, exponent-1
	}
	z := (f - 1) / (f + 1)
	sum := 0.0
	for k := 19.0; k > 0; k -= 2 {
		sum = float64(sum*z*z) + 1/k
	}
	return (float64(2*z*sum) + float64(float64(exponent)*math.Ln2)) / math.Ln10
}

// decade returns the exponent of v in scientific notation, give or take one
// at an exact power of ten.
func decade(v float64) int { return int(math.Floor(log10(v))) }
