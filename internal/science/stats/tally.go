package stats

import (
	"math"
	"slices"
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

// add takes the next returns.
func (t *tally) add(returns []float64) {
	for _, r := range returns {
		t.word[t.filled] = math.Abs(r)
		t.filled++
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
