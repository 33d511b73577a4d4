package axis

import "math"

// Range collects the values that an axis has to show.
type Range struct {
	Log bool

	lo, hi float64
	filled bool
}

// Include widens the range to hold those of the values that are drawable.
func (r *Range) Include(values ...float64) {
	for _, v := range values {
		if !Drawable(r.Log, v) {
			continue
		}
		if !r.filled {
			r.lo, r.hi, r.filled = v, v, true
		}
		r.lo, r.hi = min(r.lo, v), max(r.hi, v)
	}
}

// Merge widens the range to hold another.
func (r *Range) Merge(other Range) {
	if other.filled {
		r.Include(other.lo, other.hi)
	}
}

// Padded returns the range with a little more at either end, but not across zero.
func (r Range) Padded() Range {
	if !r.filled {
		return r
	}
	below, _ := r.around(r.lo)
	_, above := r.around(r.hi)
	if r.lo < 0 || below > 0 {
		r.Include(below)
	}
	if r.hi > 0 || above < 0 {
		r.Include(above)
	}
	return r
}

// Surround widens the range to hold v with a little room on both sides.
func (r *Range) Surround(v float64) {
	if Drawable(r.Log, v) {
		r.Include(v)
		r.Include(r.around(v))
	}
}

// around returns the values a 64th of the range away from v.
func (r Range) around(v float64) (below, above float64) {
	if !r.Log {
		margin := float64(halfSpan(r.lo, r.hi) / 32)
		return v - margin, v + margin
	}
	factor := math.Sqrt(r.hi) / math.Sqrt(r.lo)
	for range 5 {
		factor = math.Sqrt(factor)
	}
	return v / factor, float64(v * factor)
}

// Rounded returns a scale that holds the range and ends on round numbers.
// A limit that is not nil is taken as it is.
func (r Range) Rounded(lo, hi *float64) Scale {
	r = r.limited(lo, hi)
	if r.Log && r.hi/r.lo > 3 {
		r.roundLog()
	} else {
		r.roundLinear()
	}
	return r.Exact(lo, hi)
}

// Exact is like Rounded, but ends where the range ends.
func (r Range) Exact(lo, hi *float64) Scale {
	r = r.limited(lo, hi)
	return NewScale(r.Log, r.lo, r.hi)
}

// limited applies the given limits. It widens a range too narrow to label at
// its free ends, and if that does not help, at the others.
func (r Range) limited(lo, hi *float64) Range {
	if !r.filled && r.Log {
		r.Include(1, 10)
	} else if !r.filled {
		r.Include(0, 1)
	}
	if lo != nil {
		r.lo, r.hi = *lo, max(r.hi, *lo)
	}
	if hi != nil {
		r.lo, r.hi = min(r.lo, *hi), *hi
	}
	if !r.narrow() {
		return r
	}
	margin := float64(r.magnitude() / 8)
	if margin < 8*tiny {
		margin = 1
	}
	below, above := r.lo-margin, r.hi+margin
	if lo == nil {
		r.Include(below)
	}
	if hi == nil {
		r.Include(above)
	}
	if r.narrow() {
		r.Include(below, above)
	}
	return r
}

// tiny is the least span that still divides into steps of full precision.
const tiny = 1e-305

// narrow reports whether the ends differ in too few digits to tell ticks apart.
func (r Range) narrow() bool { return halfSpan(r.lo, r.hi) <= max(r.magnitude()*1e-10, tiny) }

func (r Range) magnitude() float64 { return max(math.Abs(r.lo), math.Abs(r.hi)) }

func halfSpan(lo, hi float64) float64 { return float64(hi/2) - float64(lo/2) }

// slack keeps a value that misses a round number by a rounding error on it.
const slack = 1e-9

func (r *Range) roundLinear() {
	const maxSteps = 16
	least := halfSpan(r.lo, r.hi) / (maxSteps / 2)
	for step := range roundNumbers(decade(least)) {
		if size := step.value(); size >= least {
			r.moveTo(step.times(int64(math.Floor(r.lo/size+slack))), step.times(int64(math.Ceil(r.hi/size-slack))))
			return
		}
	}
}

func (r *Range) roundLog() {
	wholeDecades := r.hi/r.lo > 1e9
	var lo number
	for n := range roundNumbers(decade(r.lo) - 1) {
		if wholeDecades && n.digits != 1 {
			continue
		}
		if n.value()/r.lo <= 1+slack {
			lo = n
		}
		if n.value()/r.hi >= 1-slack {
			r.moveTo(lo, n)
			return
		}
	}
}

// moveTo sets each end, unless it has overflowed or underflowed.
func (r *Range) moveTo(lo, hi number) {
	if v := lo.value(); Drawable(r.Log, v) {
		r.lo = v
	}
	if v := hi.value(); Drawable(r.Log, v) {
		r.hi = v
	}
}
