package files

import (
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"sync"
	"time"
)

const leaseTerm = 30 * time.Second

// A lease is the lock of a file system that has none. Whoever creates the file
// holds it, and keeps changing its content. A file that stays the same for a
// whole term was left by a killed process. No two machines' clocks are compared.
type lease struct {
	file string
	term time.Duration
}

func (l lease) take(ctx context.Context, onWait func()) (release func(), err error) {
	onWait = sync.OnceFunc(onWait)
	var seen string
	since := time.Now()
	for {
		f, err := os.OpenFile(l.file, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil {
			return l.hold(f), nil
		}
		if !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
		onWait()
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(lockPoll):
		}
		content, _ := os.ReadFile(l.file) // if it is gone, the next round takes it
		if string(content) != seen {
			seen = string(content)
			since = time.Now()
		}
		if time.Since(since) > l.term {
			if err := os.Remove(l.file); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return nil, err
			}
			since = time.Now()
		}
	}
}

// hold renews the lease until it is released. Should a step fail, the lease just runs out.
func (l lease) hold(f *os.File) (release func()) {
	done := make(chan struct{})
	var renewing sync.WaitGroup
	var mark string
	renewing.Go(func() {
		for {
			mark = rand.Text()
			_, _ = f.WriteAt([]byte(mark), 0)
			_ = f.Sync()
			select {
			case <-done:
				return
			case <-time.After(l.term / 10):
			}
		}
	})
	return sync.OnceFunc(func() {
		close(done)
		renewing.Wait()
		_ = f.Close()
		if holds(l.file, []byte(mark)) { // a process that was suspended may have lost it
			_ = os.Remove(l.file)
		}
	})
}
