package stats

import (
	"math"
	"slices"

	"herding/internal/science/portable"
)

// hill measures Hill's index α of the tail P(|r| ≥ x) ∝ x^−α from the k largest
// returns. With the sizes sorted downward, v₁ ≥ v₂ ≥ ...,
//
//	α = k / Σ_{i≤k} ln(v_i/v_{k+1})
//
// It finds v_{k+1} exactly without holding the series. The bits of a positive float
// rise with it, so each reading narrows a range of bit patterns down to the one of its
// parts that holds v_{k+1}. Once the range has few enough values, they are kept and sorted.
type hill struct {
	k int

	low    uint64 // the range begins at this bit pattern,
	width  uint   // and holds 2^width of them
	above  int    // the values beyond it
	inside int    // and within it

	counts []int     // by part, in a reading that narrows the range
	kept   []float64 // the values within the range, in the last reading
	logSum float64   // Σ ln v beyond the range, in the last reading
	done   bool
}

const (
	hillPartBits = 16      // a range has at most 2^16 parts
	hillMostKept = 1 << 17 // values
)

func newHill(n, k int) *hill {
	h := &hill{k: k, width: 63, inside: n, done: k < 1}
	h.prepare()
	return h
}

// prepare decides whether the next reading narrows the range, or is the last.
func (h *hill) prepare() {
	h.counts = nil
	if h.inside > hillMostKept && h.width > 0 {
		h.counts = make([]int, 1<<(h.width-h.partWidth()))
	}
}

func (h *hill) partWidth() uint { return h.width - min(h.width, hillPartBits) }

func (h *hill) add(returns []float64) {
	if h.done {
		return
	}
	partWidth := h.partWidth()
	for _, r := range returns {
		v := math.Abs(r)
		if math.Float64bits(v) < h.low {
			continue
		}
		offset := math.Float64bits(v) - h.low
		beyond := offset>>h.width != 0
		switch {
		case h.counts != nil:
			if !beyond {
				h.counts[offset>>partWidth]++
			}
		case beyond:
			h.logSum += portable.Log(v)
		case h.width > 0: // else all values in the range are v_{k+1}
			h.kept = append(h.kept, v)
		}
	}
}

func (h *hill) again() bool {
	if h.done || h.counts == nil {
		h.done = true
		return false
	}
	part := len(h.counts) - 1
	for h.above+h.counts[part] <= h.k {
		h.above += h.counts[part]
		part--
	}
	h.inside = h.counts[part]
	h.width = h.partWidth()
	h.low += uint64(part) << h.width
	h.prepare()
	return true
}

// index returns α. It is undefined if v_{k+1} is zero or no value exceeds it.
func (h *hill) index() float64 {
	if h.k < 1 {
		return math.NaN()
	}
	threshold := math.Float64frombits(h.low)
	var larger []float64
	if h.width > 0 {
		top := largest(h.kept, h.k-h.above+1)
		threshold = top[0]
		larger = top[1:]
	}
	sum := h.logSum - float64(float64(h.above)*portable.Log(threshold))
	for _, v := range larger {
		sum += portable.Log(v / threshold)
	}
	if threshold == 0 || sum <= 0 {
		return math.NaN()
	}
	return float64(h.k) / sum
}

// largest returns the n largest of sizes, rising. It counts them by octave first, to sort only a few more than n.
func largest(sizes []float64, n int) []float64 {
	octave := func(v float64) uint64 { return math.Float64bits(v) >> 52 }
	var counts [1 << 11]int
	for _, v := range sizes {
		counts[octave(v)]++
	}
	lowest := uint64(len(counts))
	for found := 0; found < n; found += counts[lowest] {
		lowest--
	}
	top := slices.DeleteFunc(slices.Clone(sizes), func(v float64) bool { return octave(v) < lowest })
	slices.Sort(top)
	return top[len(top)-n:]
}
