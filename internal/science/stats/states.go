package stats

import (
	"math"
	"slices"

	"herding/internal/science/model"
	"herding/internal/science/table"
)

// statesStatistic measures a model's opinion x and ratio u, and sets them beside
// their closed forms. opinion.go and ratio.go say what is reported of each.
var statesStatistic = Statistic{
	Key:    "states",
	Files:  []string{table.OpinionFile, table.RatioFile},
	Rows:   slices.Concat(opinionRows, ratioRows()),
	method: methodOf(startStates, reportStates),
}

// states gathers the sums, histograms and passages of x and u.
type states struct {
	n    int
	x    float64 // the latest
	cell int     // of the latest u

	largestX    float64
	squares     float64 // Σx²
	opinionBins []int
	crossing    passage // between −1 and 1
	toCentre    passage // between −1 and 0

	ratios    float64 // Σu
	shares    float64 // Σu/(1+u)
	cuts      cutTable
	ratioBins []int
	diffusion []diffusion // by the cell of u before the step
	peaks     [len(ratioPeaks)]passage
}

// diffusion sums Δx² and 1−x², whose ratio is the rate ρ of eq. (19).
type diffusion struct{ jumps, room float64 }

func (d diffusion) rate() float64 { return d.jumps / d.room }

func startStates(Settings, int) accumulator[*states] {
	s := &states{
		opinionBins: make([]int, len(opinionEdges)-1),
		crossing:    passage{low: -1, high: 1},
		toCentre:    passage{low: -1, high: 0},
		cuts:        newCutTable(slices.Clip(ratioEdges)),
		ratioBins:   make([]int, len(ratioEdges)+1),
		diffusion:   make([]diffusion, len(ratioEdges)+1),
	}
	for i, peak := range ratioPeaks {
		s.peaks[i] = passage{low: ratioBase, high: peak}
	}
	return s
}

func (s *states) add(b model.Block) {
	bins := len(s.opinionBins)
	for t, x := range b.X {
		u := b.U[t]
		if s.n > 0 {
			s.diffusion[s.cell].jumps += float64((x - s.x) * (x - s.x))
			s.diffusion[s.cell].room += max(1-float64(s.x*s.x), 0)
		}
		s.n++
		s.x = x
		s.cell = s.cuts.cell(u)
		s.squares += float64(x * x)
		s.ratios += u
		s.shares += u / (1 + u)
		if size := math.Abs(x); size > s.largestX {
			s.largestX = size
		}
		s.opinionBins[min(max(int((x+1)/2*float64(bins)), 0), bins-1)]++
		s.ratioBins[s.cell]++
	}
	s.crossing.add(b.X)
	s.toCentre.add(b.X)
	for i := range s.peaks {
		s.peaks[i].add(b.U)
	}
}

func (*states) again() bool { return false }

func (s *states) result() (*states, error) { return s, nil }

func reportStates(s sample[*states], out *report) {
	if s.states.Opinion {
		out.tables[table.OpinionFile] = table.Encode(opinionTable(s))
		out.summary = append(out.summary, opinionSummary(s)...)
	}
	if s.states.Ratio {
		out.tables[table.RatioFile] = table.Encode(ratioTable(s))
		out.summary = append(out.summary, ratioSummary(s)...)
	}
}

// misfit estimates the share of the steps that lie in the wrong bin,
//
//	½ Σ |observed share − expected share|
//
// for the histogram of all replicas together. Its error is the jackknife's.
func misfit(s sample[*states], edges []float64, share func(*states, int) float64, between func(low, high float64) float64) cells {
	n := float64(len(s.series))
	sum := 0.0
	without := make([]float64, len(s.series)) // the sum without each replica
	for bin := range len(edges) - 1 {
		shares := each(s.series, func(r *states) float64 { return share(r, bin) })
		mean := Mean(shares)
		expected := between(edges[bin], edges[bin+1])
		sum += math.Abs(mean - expected)
		for i, own := range shares {
			without[i] += math.Abs(mean + (mean-own)/(n-1) - expected)
		}
	}
	return cellsOf(sum/2, StdDev(without)/2*(n-1)/math.Sqrt(n))
}
