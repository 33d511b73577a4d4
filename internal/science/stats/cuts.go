package stats

import "math"

// cutTable finds how many cuts a value reaches. The leading bits of a positive
// float rise with it, so they index a table that is nearly always right at once.
type cutTable struct {
	cuts  []float64 // rising, ending in +Inf
	first int       // the slot of guess[0]
	guess []uint16  // the cell in which each slot begins
}

// slot cuts every octave into 256.
func slot(v float64) int { return int(math.Float64bits(v) >> 44) }

func newCutTable(cuts []float64) cutTable {
	first := slot(cuts[0])
	guess := make([]uint16, 0, slot(cuts[len(cuts)-1])-first+1)
	for cell, cut := range cuts {
		for len(guess) <= slot(cut)-first {
			guess = append(guess, uint16(cell))
		}
	}
	return cutTable{append(cuts, math.Inf(1)), first, guess}
}

func (c *cutTable) cell(v float64) int {
	cell := int(c.guess[min(max(slot(v)-c.first, 0), len(c.guess)-1)])
	for v >= c.cuts[cell] {
		cell++
	}
	return cell
}
