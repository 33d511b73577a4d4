package stats

import "math"

// passage times the trips of a path between two levels. Their mean time is
//
//	steps spent on the way / arrivals
//
// The unfinished last trip counts towards the steps, or long trips would be missed more than short ones.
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
			p.phase = next
			since = t + 1
		}
	}
	p.steps[p.phase] += len(path) - since
}

// mean returns the mean time of the trips that are rising, or of those falling.
func (p *passage) mean(phase int) float64 {
	return meanTime(p.steps[phase], p.arrivals[phase])
}

// eitherWay returns the mean time of all trips.
func (p *passage) eitherWay() float64 {
	return meanTime(p.steps[rising]+p.steps[falling], p.arrivals[rising]+p.arrivals[falling])
}

func meanTime(steps, arrivals int) float64 {
	if arrivals == 0 {
		return math.NaN()
	}
	return float64(steps) / float64(arrivals)
}
