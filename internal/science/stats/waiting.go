package stats

import (
	"math"
	"math/bits"

	"herding/internal/science/portable"
)

// Clustering describes the events v ≥ v_min of one threshold.
type Clustering struct {
	Events int
	Tau0   float64 // the mean waiting time between events
	Gamma  float64 // the cluster parameter (3)
}

// Waiting is the distribution of the waiting times of one threshold.
type Waiting struct {
	Total  int // N₀, all waiting times
	Tau0   float64
	Counts []int // N(τ), indexed by τ
}

// Probability returns the observed p_w(τ) = N(τ)/N₀.
func (w Waiting) Probability(tau int) float64 {
	return float64(w.Counts[tau]) / float64(w.Total)
}

// Independent returns eq. (2), the probability of waiting τ steps if the
// volatilities are independent and the mean waiting time is τ₀.
func Independent(tau0 float64, tau int) float64 {
	return portable.PowInt((tau0-1)/tau0, tau-1) / tau0
}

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

func (g *gaps) tau0() float64 {
	if g.events < 2 {
		return math.NaN()
	}
	return float64(g.last-g.first) / float64(g.events-1)
}

// clustering evaluates eq. (3). Its sums over τ are differences of cumulative
// distributions, and its floors are taken in integers, so they are exact.
func (g *gaps) clustering() Clustering {
	if g.events < 2 {
		return Clustering{g.events, math.NaN(), math.NaN()}
	}
	span, total, tau0 := g.last-g.first, g.events-1, g.tau0()
	independentUpTo := func(tau int) float64 { return 1 - portable.PowInt((tau0-1)/tau0, tau) }
	excessUpTo := func(tau int) float64 { return float64(g.upTo(tau))/float64(total) - independentUpTo(tau) }

	belowTau0, floorTau0, floorTwice := (span-1)/total, span/total, 2*span/total
	early, late := excessUpTo(belowTau0), excessUpTo(floorTwice)-excessUpTo(floorTau0)
	return Clustering{g.events, tau0, (early - late) / independentUpTo(floorTau0)}
}

func (g *gaps) waiting(maxWait int) Waiting {
	counts := make([]int, maxWait+1)
	copy(counts, g.short[:])
	for gap, n := range g.long {
		if gap <= maxWait {
			counts[gap] = n
		}
	}
	return Waiting{Total: max(g.events-1, 0), Tau0: g.tau0(), Counts: counts}
}
