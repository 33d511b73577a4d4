package sweep

import (
	"fmt"
	"io"
	"sync"
	"time"

	"herding/internal/base/progress"
)

// lineInterval is the least time between two lines of progress in a log.
const lineInterval = 10 * time.Second

// A meter shows the time left: by a bar on a terminal, and otherwise by a line
// now and then, since a long sweep often runs with its output in a file.
type meter struct {
	w   io.Writer
	bar *progress.Bar

	mutex           sync.Mutex
	done, total     int
	start, nextLine time.Time
}

func newMeter(w io.Writer, total int) *meter {
	now := time.Now()
	return &meter{w: w, bar: progress.New(w, "points", total), total: total, start: now, nextLine: now.Add(lineInterval)}
}

func (m *meter) add(units int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.done += units
	m.bar.Add(units)
	if now := time.Now(); units > 0 && m.done < m.total && !now.Before(m.nextLine) && !progress.IsTerminal(m.w) {
		elapsed := now.Sub(m.start)
		left := time.Duration(float64(elapsed) * float64(m.total-m.done) / float64(m.done))
		fmt.Fprintf(m.w, "%d%% done, about %s left\n", 100*m.done/m.total, left.Round(time.Second))
		m.nextLine = now.Add(max(lineInterval, elapsed/10))
	}
}

func (m *meter) printf(format string, args ...any) { m.bar.Printf(m.w, format, args...) }

func (m *meter) close() { m.bar.Close() }
