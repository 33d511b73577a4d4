package slurm

import (
	"testing"
	"time"
)

func TestATaskLastsTwoMinutesOrAQuarterOfItsLimit(t *testing.T) {
	for _, c := range []struct {
		cost, limit time.Duration
		cpus, want  int
	}{
		{time.Second, 0, 1, 120}, {time.Second, time.Hour, 4, 480}, {time.Second, time.Minute, 1, 15}, {time.Hour, 0, 1, 1}, {0, 0, 1, 1},
	} {
		if got := pointsPerTask(c.cost, c.limit, c.cpus); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}
