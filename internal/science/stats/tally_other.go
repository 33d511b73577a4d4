//go:build !amd64

package stats

func (t *tally) countFastest(cells *[batchSteps]uint16, steps int) { t.count(cells[:steps]) }
