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

// Padded returns the range with a 64th more at either end, but not across zero.
func (r Range) Padded() Range {
	switch {
	case !r.filled:
	case r.Log:
		factor := math.Sqrt(r.hi) / math.Sqrt(r.lo)
		for range 5 {
			factor = math.Sqrt(factor)
		}
		r.Include(r.lo/factor, r.hi*factor)
	default:
		margin := float64(halfSpan(r.lo, r.hi) / 32)
		if r.lo < 0 || r.lo > margin {
			r.Include(r.lo - margin)
		}
		if r.hi > 0 || r.hi < -margin {
			r.Include(r.hi + margin)
		}
	}
	return r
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

// limited applies the given limits, and widens a range that is empty or too
// narrow to label: at its free ends if it has any.
func (r Range) limited(lo, hi *float64) Range {
	if !r.filled && r.Log {
		r.lo, r.hi = 1, 10
	} else if !r.filled {
		r.lo, r.hi = 0, 1
	}
	r.filled = true
	if lo != nil {
		r.lo, r.hi = *lo, max(r.hi, *lo)
	}
	if hi != nil {
		r.lo, r.hi = min(r.lo, *hi), *hi
	}
	size := max(math.Abs(r.lo), math.Abs(r.hi))
	if halfSpan(r.lo, r.hi) > max(size*1e-13, tiny) {
		return r
	}
	margin := float64(size / 8)
	if margin <= 8*tiny {
		margin = 1
	}
	if hi != nil || lo == nil {
		r.Include(r.lo - margin)
	}
	if lo != nil || hi == nil || halfSpan(r.lo, r.hi) <= max(size*1e-13, tiny) {
		r.Include(r.hi + margin)
	}
	if halfSpan(r.lo, r.hi) <= size*1e-13 { // at the very end of the floats
		r.Include(r.lo - margin)
	}
	return r
}

// tiny is the least span that still divides into steps of full precision.
const tiny = 1e-305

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
	wholeDecades := r.hi/r.lo > 1e5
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
