package stats

import "math"

// cutTable finds the cell of a value, which is the number of cuts that its size reaches.
// The leading bits of a positive float rise with it, so they index a table of
// slots. Nearly all slots lie within one cell, and need no comparison.
type cutTable struct {
	cuts  []float64 // rising, ending in +Inf
	first int       // the number of slots[0], which lies below all cuts
	slots []uint16  // the cell of each slot, or its first cell plus divided
}

// divided marks a slot that holds a cut.
const divided = 1 << 15

// slot cuts every octave into 512, whatever the sign.
func slot(x float64) int { return int(math.Float64bits(x) << 1 >> 44) }

func newCutTable(cuts []float64) cutTable {
	first := slot(cuts[0]) - 1
	slots := make([]uint16, slot(cuts[len(cuts)-1])-first+1)
	next := 0
	for cell, cut := range cuts {
		for ; next <= slot(cut)-first; next++ {
			slots[next] = uint16(cell)
		}
		slots[next-1] |= divided
	}
	return cutTable{append(cuts, math.Inf(1)), first, slots}
}

func (c *cutTable) cell(x float64) int {
	cell := int(c.slots[min(max(slot(x)-c.first, 0), len(c.slots)-1)] &^ divided)
	for math.Abs(x) >= c.cuts[cell] {
		cell++
	}
	return cell
}

// cells is cell for many values.
func (c *cutTable) cells(xs []float64, cells []uint16) {
	slots, first := c.slots, c.first
	cells = cells[:len(xs)]
	for t, x := range xs {
		i := uint(slot(x) - first) // one below the table wraps to beyond it
		if i < uint(len(slots)) && slots[i] < divided {
			cells[t] = slots[i]
		} else {
			cells[t] = uint16(c.cell(x))
		}
	}
}
