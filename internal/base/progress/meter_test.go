package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestALogShowsTheTimeLeft(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		m := NewMeter(&log, "points", 100)
		m.Add(5)
		time.Sleep(time.Minute)
		m.Add(20)
		m.Add(1)
		if want := "25% done, about 3m0s left\n"; log.String() != want {
			t.Errorf("got %q, want %q", &log, want)
		}
	})
}
