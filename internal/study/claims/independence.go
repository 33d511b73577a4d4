package claims

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mathext"

	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// readIndependence tests the waiting times of one threshold against eq. (2).
func readIndependence(sets []table.Set, words []string) (stats.Estimate, error) {
	t, err := sets[0].Open(table.WaitingFile)
	if err != nil {
		return stats.Undefined, err
	}
	c, err := columns(t, "v_min", "count", "probability", "independent")
	if err != nil {
		return stats.Undefined, err
	}
	var counts, expected []float64
	var counted, covered float64 // their ratio is N₀, which includes waits beyond the table
	for row, threshold := range c[0] {
		if threshold == table.Cell(words[0]).Float() {
			counts, expected = append(counts, c[1][row]), append(expected, c[3][row])
			counted, covered = counted+c[1][row], covered+c[2][row]
		}
	}
	if counts == nil {
		return stats.Undefined, fmt.Errorf("%s has no rows with v_min = %s", t.Name, words[0])
	}
	return stats.Estimate{Value: pearson(counts, expected, math.Round(counted/covered))}, nil
}

// pearson returns the p-value of Pearson's χ² for total events, of which counts
// fall in the first cells, against probabilities with one fitted parameter.
// The cells from the first that expects too few are taken as one.
func pearson(counts, probabilities []float64, total float64) float64 {
	const fewest = 5
	term := func(observed, expected float64) float64 {
		return (observed - expected) * (observed - expected) / expected
	}
	chiSquare, cells, restObserved, restExpected := 0.0, 1, total, total
	for i, p := range probabilities {
		expected := float64(total * p)
		if !(expected >= fewest && restExpected-expected >= fewest) {
			break
		}
		chiSquare, cells = chiSquare+term(counts[i], expected), cells+1
		restObserved, restExpected = restObserved-counts[i], restExpected-expected
	}
	if cells < 3 {
		return math.NaN()
	}
	return mathext.GammaIncRegComp(float64(cells-2)/2, (chiSquare+term(restObserved, restExpected))/2)
}
