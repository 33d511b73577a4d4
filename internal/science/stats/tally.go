package stats

import (
	"math"
	"math/bits"
	"slices"

	"herding/internal/science/portable"
)

// tally counts the bins of the distribution and the gaps between events, for
// all thresholds in one pass.
//
// Every edge and threshold is a cut, and one table look-up finds the cell
// between cuts that a value falls in. Events are gathered as bit masks of 64
// steps, which take a few instructions to analyse.
type tally struct {
	cuts    cutTable
	counts  []int    // by cell
	levelOf []uint16 // by cell: how many thresholds its values reach

	thresholds []float64 // rising
	gaps       []gaps    // by threshold
	masks      []uint64  // by level: the steps of the present word at that level

	word   [64]float64 // values that wait for a whole word
	filled int
	steps  int

	tail tail
}

func newTally(edges, thresholds []float64, tailStart float64) *tally {
	thresholds = sortedSet(append(thresholds, tailStart))
	t := &tally{
		cuts:       newCutTable(sortedSet(slices.Concat(edges, thresholds))),
		thresholds: thresholds,
		gaps:       make([]gaps, len(thresholds)),
		masks:      make([]uint64, len(thresholds)+1),
		tail:       tail{start: tailStart, threshold: slices.Index(thresholds, tailStart), product: 1},
	}
	t.counts, t.levelOf = make([]int, len(t.cuts.cuts)), make([]uint16, len(t.cuts.cuts))
	for level, threshold := range thresholds {
		for cell := t.cuts.cell(threshold); cell < len(t.levelOf); cell++ {
			t.levelOf[cell] = uint16(level + 1)
		}
	}
	return t
}

func sortedSet(xs []float64) []float64 {
	slices.Sort(xs)
	return slices.Compact(xs)
}

func (t *tally) add(v []float64) {
	for len(v) > 0 {
		n := copy(t.word[t.filled:], v)
		v, t.filled = v[n:], t.filled+n
		if t.filled == len(t.word) {
			t.finish()
		}
	}
}

// finish counts the values that are waiting.
func (t *tally) finish() {
	word := t.word[:t.filled]
	t.classify(word)
	var events uint64
	for i := len(t.gaps) - 1; i >= 0; i-- {
		events |= t.masks[i+1]
		t.masks[i+1] = 0
		if events == 0 {
			continue
		}
		t.gaps[i].add(events, t.steps)
		if i == t.tail.threshold {
			t.tail.add(word, events)
		}
	}
	t.steps, t.filled = t.steps+len(word), 0
}

func (t *tally) classify(word []float64) {
	cuts, counts, levelOf, masks := t.cuts, t.counts, t.levelOf, t.masks
	step := uint64(1)
	for _, v := range word {
		cell := cuts.cell(v)
		counts[cell]++
		masks[levelOf[cell]] |= step
		step <<= 1
	}
}

// bins returns the counts below the first edge, between the edges, and above the last.
func (t *tally) bins(edges []float64) []int {
	bins, bin := make([]int, len(edges)+1), 0
	for cell, count := range t.counts {
		for bin < len(edges) && edges[bin] < t.cuts.cuts[cell] {
			bin++
		}
		bins[bin] += count
	}
	return bins
}

func (t *tally) gapsAt(threshold float64) *gaps {
	return &t.gaps[slices.Index(t.thresholds, threshold)]
}

// cutTable finds how many cuts a value reaches. The leading bits of a positive
// float rise with it, so they index a table that is nearly always right at once.
type cutTable struct {
	cuts  []float64 // rising, ending in +Inf
	first int       // the slot of guess[0]
	guess []uint16  // the cell in which each slot begins
}

// slot cuts every octave into 256.
func slot(v float64) int { return int(math.Float64bits(v) >> 44) }

func newCutTable(cuts []float64) cutTable {
	first := slot(cuts[0])
	guess := make([]uint16, 0, slot(cuts[len(cuts)-1])-first+1)
	for cell, cut := range cuts {
		for len(guess) <= slot(cut)-first {
			guess = append(guess, uint16(cell))
		}
	}
	return cutTable{append(cuts, math.Inf(1)), first, guess}
}

func (c *cutTable) cell(v float64) int {
	cell := int(c.guess[min(max(slot(v)-c.first, 0), len(c.guess)-1)])
	for v >= c.cuts[cell] {
		cell++
	}
	return cell
}

// tail gathers Hill's estimate of α in P(v ≥ x) ∝ x^−α, for x above start.
type tail struct {
	start     float64
	threshold int // the index of start among the thresholds
	count     int
	product   float64 // of v/start, emptied into logSum before it overflows
	logSum    float64
}

func (t *tail) add(word []float64, events uint64) {
	t.count += bits.OnesCount64(events)
	for ; events != 0; events &= events - 1 {
		t.product *= word[bits.TrailingZeros64(events)] / t.start
		if t.product > 1e200 {
			t.logSum, t.product = t.logSum+portable.Log(t.product), 1
		}
	}
}

func (t *tail) exponent() float64 {
	logSum := t.logSum + portable.Log(t.product)
	if t.count < 2 || logSum == 0 {
		return math.NaN()
	}
	return float64(t.count) / logSum
}
