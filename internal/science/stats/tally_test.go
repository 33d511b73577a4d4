package stats

import (
	"slices"
	"testing"

	"herding/internal/science/random"
)

func TestTheFastestCountIsThePlainOne(t *testing.T) {
	for seed := range uint64(40) {
		noise := random.New(seed, 0)
		edges := logEdges(0.01, 100, 1+noise.Below(250))
		thresholds := logEdges(0.02, 30, 1+noise.Below(30))
		fastest := newTally(edges, slices.Clone(thresholds), 3)
		plain := newTally(edges, thresholds, 3)
		for _, steps := range []int{batchSteps, noise.Below(batchSteps), 0} {
			var cells [batchSteps]uint16
			for step := range steps {
				cells[step] = uint16(noise.Below(len(plain.counts)))
			}
			fastest.countFastest(&cells, steps)
			plain.count(cells[:steps])
			if !slices.Equal(fastest.counts, plain.counts) || !slices.Equal(fastest.masks[1:], plain.masks[1:]) {
				t.Fatalf("seed %d: a batch of %d steps differs", seed, steps)
			}
		}
	}
}
