package stats

import (
	"math"

	"herding/internal/science/portable"
)

// The fixed grids on which the state variables are measured.
var (
	OpinionEdges = evenEdges(-1, 1, 25)
	RatioEdges   = LogEdges(0.01, 100, 8)
	// RatioPeaks are the levels that u rises to from RatioBase, and falls back
	// from. They double 1+u, which suits eq. (31).
	RatioPeaks = [...]float64{3, 7, 15}
)

// RatioBase is the low level of the passages of u.
const RatioBase = 1.0

func evenEdges(low, high float64, bins int) []float64 {
	edges := make([]float64, bins+1)
	for i := range edges {
		edges[i] = low + (high-low)*float64(i)/float64(bins)
	}
	return edges
}

// LogEdges returns edges from low up to the first that reaches high, a fixed
// number to the decade.
func LogEdges(low, high float64, perDecade int) []float64 {
	edges := []float64{low}
	for i := 1; edges[i-1] < high*(1-1e-9); i++ {
		edges = append(edges, low*portable.Pow(10, float64(i)/float64(perDecade)))
	}
	return edges
}

// States gathers the statistics of a model's opinion x and ratio u.
type States struct {
	n              int
	x              float64 // the latest
	cell           int     // of the latest u
	largestX       float64
	squares        float64 // Σx²
	ratios, shares float64 // Σu and Σu/(1+u)
	cuts           cutTable
	opinionBins    []int
	ratioBins      []int
	diffusion      []diffusion // by the cell of u before the step
	crossing       passage
	toCentre       passage
	peaks          [len(RatioPeaks)]passage
}

// diffusion sums Δx² and 1−x², whose ratio is the rate ρ of eq. (19).
type diffusion struct{ jumps, room float64 }

// NewStates returns an empty tally.
func NewStates() *States {
	s := &States{
		cuts:        newCutTable(RatioEdges[:len(RatioEdges):len(RatioEdges)]),
		opinionBins: make([]int, len(OpinionEdges)-1),
		ratioBins:   make([]int, len(RatioEdges)+1),
		diffusion:   make([]diffusion, len(RatioEdges)+1),
		crossing:    passage{low: -1, high: 1},
		toCentre:    passage{low: -1, high: 0},
	}
	for i, peak := range RatioPeaks {
		s.peaks[i] = passage{low: RatioBase, high: peak}
	}
	return s
}

// Add takes the next steps.
func (s *States) Add(xs, us []float64) {
	bins := len(s.opinionBins)
	for t, x := range xs {
		u := us[t]
		if s.n > 0 {
			s.diffusion[s.cell].jumps += float64((x - s.x) * (x - s.x))
			s.diffusion[s.cell].room += max(1-float64(s.x*s.x), 0)
		}
		s.n, s.x, s.cell = s.n+1, x, s.cuts.cell(u)
		s.squares += float64(x * x)
		s.ratios += u
		s.shares += u / (1 + u)
		if size := math.Abs(x); size > s.largestX {
			s.largestX = size
		}
		s.opinionBins[min(max(int((x+1)/2*float64(bins)), 0), bins-1)]++
		s.ratioBins[s.cell]++
	}
	s.crossing.add(xs)
	s.toCentre.add(xs)
	for i := range s.peaks {
		s.peaks[i].add(us)
	}
}

// OpinionShare returns the share of steps in a bin of OpinionEdges. The outer
// bins include the steps beyond ±1.
func (s *States) OpinionShare(bin int) float64 { return float64(s.opinionBins[bin]) / float64(s.n) }

// RatioShare returns the share of steps in a bin of RatioEdges.
func (s *States) RatioShare(bin int) float64 { return float64(s.ratioBins[bin+1]) / float64(s.n) }

// MeanSquare returns ⟨x²⟩.
func (s *States) MeanSquare() float64 { return s.squares / float64(s.n) }

// LargestOpinion returns the largest |x|.
func (s *States) LargestOpinion() float64 { return s.largestX }

// MeanRatio returns ⟨u⟩.
func (s *States) MeanRatio() float64 { return s.ratios / float64(s.n) }

// MeanShare returns ⟨u/(1+u)⟩, the share of noise traders.
func (s *States) MeanShare() float64 { return s.shares / float64(s.n) }

// Rate returns the effective ρ of eq. (19), ⟨Δx²⟩/⟨1−x²⟩.
func (s *States) Rate() float64 {
	var all diffusion
	for _, d := range s.diffusion {
		all = diffusion{all.jumps + d.jumps, all.room + d.room}
	}
	return all.jumps / all.room
}

// RateAt returns the effective ρ of the steps that begin in a bin of RatioEdges.
func (s *States) RateAt(bin int) float64 { return s.diffusion[bin+1].jumps / s.diffusion[bin+1].room }

// CrossingTime returns the mean number of steps from one boundary of x to the other.
func (s *States) CrossingTime() float64 {
	p := s.crossing
	return meanTime(p.steps[rising]+p.steps[falling], p.arrivals[rising]+p.arrivals[falling])
}

// CentreTime returns the mean number of steps from x = −1 up to 0.
func (s *States) CentreTime() float64 {
	return meanTime(s.toCentre.steps[rising], s.toCentre.arrivals[rising])
}

// RiseTime returns the mean number of steps from RatioBase up to RatioPeaks[peak].
func (s *States) RiseTime(peak int) float64 {
	return meanTime(s.peaks[peak].steps[rising], s.peaks[peak].arrivals[rising])
}

// FallTime returns the mean number of steps from RatioPeaks[peak] down to RatioBase.
func (s *States) FallTime(peak int) float64 {
	return meanTime(s.peaks[peak].steps[falling], s.peaks[peak].arrivals[falling])
}
