package progress

import (
	"fmt"
	"io"
	"sync"
	"time"
)

// lineInterval is the least time between two lines of progress in a log.
const lineInterval = 10 * time.Second

// A Meter shows the time left: by a bar on a terminal, and otherwise by a line
// now and then, since a long sweep often runs with its output in a file.
type Meter struct {
	w   io.Writer
	bar *Bar

	mutex    sync.Mutex
	done     int
	total    int
	start    time.Time
	nextLine time.Time
}

// NewMeter starts a meter for so many units of work.
func NewMeter(w io.Writer, description string, total int) *Meter {
	now := time.Now()
	return &Meter{w: w, bar: New(w, description, total), total: total, start: now, nextLine: now.Add(lineInterval)}
}

// Add counts finished work.
func (m *Meter) Add(units int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.done += units
	m.bar.Add(units)
	if now := time.Now(); units > 0 && m.done < m.total && !now.Before(m.nextLine) && !IsTerminal(m.w) {
		elapsed := now.Sub(m.start)
		left := time.Duration(float64(elapsed) * float64(m.total-m.done) / float64(m.done))
		fmt.Fprintf(m.w, "%d%% done, about %s left\n", 100*m.done/m.total, left.Round(time.Second))
		m.nextLine = now.Add(max(lineInterval, elapsed/10))
	}
}

// Printf writes without garbling the bar.
func (m *Meter) Printf(format string, args ...any) { m.bar.Printf(m.w, format, args...) }

// Close takes the bar off the screen.
func (m *Meter) Close() { m.bar.Close() }
