package experiment

import "testing"

func TestProgramSeedsAreSmallAndDistinct(t *testing.T) {
	for _, seed := range []uint64{0, 4, 1<<64 - 1} {
		seen := map[uint32]bool{}
		for replica := range 100_000 {
			s := ProgramSeed(seed, replica)
			if s >= 1<<31 || seen[s] {
				t.Fatalf("replica %d of seed %d gets %d", replica, seed, s)
			}
			seen[s] = true
		}
		if seen[ProgramSeed(seed+1, 0)] {
			t.Errorf("seed %d only shifts the replicas of seed %d", seed+1, seed)
		}
	}
}
