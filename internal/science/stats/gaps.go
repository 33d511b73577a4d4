package stats

import (
	"math"
	"math/bits"
)

// gaps counts the waiting times between the events of one threshold.
type gaps struct {
	events      int
	first, last int // the steps of the first and the latest event
	short       [512]int
	long        map[int]int // sparse: n steps hold under √(2n) different gaps
}

// add takes the events of 64 steps, as bits; bit 0 is the given step.
func (g *gaps) add(events uint64, step int) {
	first := step + bits.TrailingZeros64(events)
	if g.events == 0 {
		g.first = first
	} else {
		g.record(first - g.last)
	}
	g.events += bits.OnesCount64(events)
	g.last = step + bits.Len64(events) - 1

	// The shortest gaps are the commonest, so they are counted a word at a time.
	open := events & (events - 1) // the events whose gap is not counted yet
	for tau := 1; tau <= 4; tau++ {
		hits := open & (events << tau)
		g.short[tau] += bits.OnesCount64(hits)
		open &^= hits
	}
	for ; open != 0; open &= open - 1 {
		at := bits.TrailingZeros64(open)
		g.short[at+1-bits.Len64(events&(open&-open-1))]++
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

// mean returns τ₀.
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
