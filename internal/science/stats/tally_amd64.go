package stats

import "golang.org/x/sys/cpu"

// countFastest is count, with the masks from vector instructions where the CPU
// has them. The cells after the last step must be zero.
func (t *tally) countFastest(cells *[batchSteps]uint16, steps int) {
	if !cpu.X86.HasAVX2 {
		t.count(cells[:steps])
		return
	}
	counts := t.counts
	for _, cell := range cells[:steps] {
		counts[cell]++
	}
	for i, threshold := range t.thresholds {
		markAVX2(&t.masks[i+1], cells, t.cuts.cell(threshold))
	}
}

// markAVX2 sets the bits of the steps whose cell is least or more, and clears the others.
//
//go:noescape
func markAVX2(events *mask, cells *[batchSteps]uint16, least int)
