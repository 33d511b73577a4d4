package stats

import (
	"math"
	"math/bits"
)

// gaps counts the waiting times between the events of one threshold. It is given
// the events as bits, and finds the gaps within each word of 64 by bit arithmetic.
type gaps struct {
	events      int
	first, last int // the steps of the first and the latest event
	short       [512]int
	long        map[int]int // sparse: n steps hold under √(2n) different gaps
}

// add takes the events of a batch that begins at the given step.
func (g *gaps) add(events *mask, step int) {
	var lulls mask
	n := 0
	for i, word := range events {
		if word == 0 {
			continue
		}
		first := bits.TrailingZeros64(word)
		last := bits.Len64(word) - 1
		if g.events == 0 {
			g.first = step + 64*i + first
		} else {
			g.record(step + 64*i + first - g.last)
		}
		g.last = step + 64*i + last

		between := uint64(1)<<last - uint64(1)<<first
		lulls[n] = between &^ g.addNear(word)
		if lulls[n] != 0 {
			n++
		}
	}
	g.addLulls(lulls[:n])
}

// addNear counts the gaps of up to four steps within a word. They are the commonest,
// so all of one length are counted at once. It returns the events with the three steps after each.
func (g *gaps) addNear(word uint64) (covered uint64) {
	upTo1 := bits.OnesCount64(word & (word << 1))
	covered = word | word<<1
	upTo2 := bits.OnesCount64(word & (covered << 1))
	covered |= word << 2
	upTo3 := bits.OnesCount64(word & (covered << 1))
	covered |= word << 3
	upTo4 := bits.OnesCount64(word & (covered << 1))
	g.events += bits.OnesCount64(word)
	g.short[1] += upTo1
	g.short[2] += upTo2 - upTo1
	g.short[3] += upTo3 - upTo2
	g.short[4] += upTo4 - upTo3
	return covered
}

// addLulls counts the longer gaps within words, each given as a run of ones that is four
// steps shorter. Taking one run from every word in turn spares the CPU from
// guessing how many each word has.
func (g *gaps) addLulls(words []uint64) {
	for len(words) > 0 {
		left := 0
		for _, word := range words {
			rest := word & (word + word&-word) // without the lowest run
			g.short[4+bits.OnesCount64(word^rest)]++
			words[left] = rest
			if rest != 0 {
				left++
			}
		}
		words = words[:left]
	}
}

func (g *gaps) record(tau int) {
	if tau < len(g.short) {
		g.short[tau]++
		return
	}
	if g.long == nil {
		g.long = map[int]int{}
	}
	g.long[tau]++
}

// upTo returns how many gaps are at most tau.
func (g *gaps) upTo(tau int) int {
	count := 0
	for _, n := range g.short[:min(tau+1, len(g.short))] {
		count += n
	}
	for gap, n := range g.long {
		if gap <= tau {
			count += n
		}
	}
	return count
}

// mean returns τ₀, the steps from the first event to the last over the number of gaps.
func (g *gaps) mean() float64 {
	if g.events < 2 {
		return math.NaN()
	}
	return float64(g.last-g.first) / float64(g.events-1)
}

// counts returns how many gaps have each length, up to maxWait.
func (g *gaps) counts(maxWait int) []int {
	counts := make([]int, maxWait+1)
	copy(counts, g.short[:])
	for gap, n := range g.long {
		if gap <= maxWait {
			counts[gap] = n
		}
	}
	return counts
}
