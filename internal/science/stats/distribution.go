package stats

import (
	"math"
	"slices"

	"herding/internal/science/portable"
	"herding/internal/science/table"
)

// The density of v/v_av in the bin from low to high, in which N of the n steps fall, is
//
//	N / (n (high − low))

// distributionRow is one bin of the density of v/v_av.
type distributionRow struct {
	V       table.Cell `csv:"v"`
	Density table.Cell `csv:"density"`
	Error   table.Cell `csv:"error"`
	VLow    table.Cell `csv:"v_low"`
	VHigh   table.Cell `csv:"v_high"`
	Count   table.Cell `csv:"count"`
	Low     table.Cell `csv:"density_low"`
	High    table.Cell `csv:"density_high"`
}

// distributionTable has a bin from zero, and one without an upper end if any
// value lies there, so that the counts always add up to the whole sample.
func distributionTable(s sample[*volatility]) (rows []distributionRow) {
	edges := slices.Concat([]float64{0}, s.settings.BinEdges(), []float64{math.NaN()})
	for bin := range len(edges) - 1 {
		low, high := edges[bin], edges[bin+1]
		count := s.total(func(v *volatility) int { return v.bins[bin] })
		if math.IsNaN(high) && count == 0 {
			break
		}
		centre := math.Sqrt(low * high)
		if low == 0 {
			centre = high / 2
		}
		density := s.binned(func(v *volatility) float64 { return float64(v.bins[bin]) / float64(v.n) / (high - low) }, count)
		rows = append(rows, distributionRow{
			V:       table.Number(centre),
			Density: density.value,
			Error:   density.err,
			VLow:    table.Number(low),
			VHigh:   table.Number(high),
			Count:   table.Count(count),
			Low:     density.low,
			High:    density.high,
		})
	}
	return rows
}

// logEdges returns edges from low up to the first that reaches high, a fixed
// number to the decade.
func logEdges(low, high float64, perDecade int) []float64 {
	edges := []float64{low}
	for i := 1; edges[i-1] < high*(1-1e-9); i++ {
		edges = append(edges, low*portable.Pow(10, float64(i)/float64(perDecade)))
	}
	return edges
}
