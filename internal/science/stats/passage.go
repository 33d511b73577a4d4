package stats

import "math"

func meanTime(steps, arrivals int) float64 {
	if arrivals == 0 {
		return math.NaN()
	}
	return float64(steps) / float64(arrivals)
}

// passage times the trips of a path between two levels. The unfinished last
// trip counts towards the steps, or long trips would be missed more than short ones.
type passage struct {
	low, high       float64
	phase           int
	steps, arrivals [3]int // by phase
}

const (
	unstarted = iota
	rising
	falling
)

func (p *passage) add(path []float64) {
	since := 0
	for t, x := range path {
		next := p.phase
		if p.phase != rising && x <= p.low {
			next = rising
		} else if p.phase != falling && x >= p.high {
			next = falling
		}
		if next != p.phase {
			p.steps[p.phase] += t + 1 - since
			p.arrivals[p.phase]++
			p.phase, since = next, t+1
		}
	}
	p.steps[p.phase] += len(path) - since
}
