// Package progress shows how far a long command has come, on a terminal only.
package progress

import (
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// Bar counts work and predicts the time left. It is safe for concurrent use.
type Bar struct {
	mutex sync.Mutex
	bar   *progressbar.ProgressBar // nil if there is no terminal
}

// IsTerminal reports whether w is one.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(interface{ Fd() uintptr })
	return ok && term.IsTerminal(int(file.Fd()))
}

// New starts a bar for so many units of work.
func New(w io.Writer, description string, total int) *Bar {
	if !IsTerminal(w) || total <= 0 {
		return &Bar{}
	}
	return &Bar{bar: progressbar.NewOptions(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(description),
		progressbar.OptionSetWidth(30),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())}
}

// Add counts finished work.
func (b *Bar) Add(units int) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.bar != nil {
		_ = b.bar.Add(units) // a bar that cannot be drawn is no reason to stop
	}
}

// Printf writes to w without garbling the bar.
func (b *Bar) Printf(w io.Writer, format string, args ...any) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.bar != nil {
		_ = b.bar.Clear()
	}
	fmt.Fprintf(w, format, args...)
}

// Close takes the bar off the screen.
func (b *Bar) Close() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.bar != nil {
		_ = b.bar.Clear()
		b.bar = nil
	}
}
