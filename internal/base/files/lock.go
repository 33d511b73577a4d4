package files

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// Lock takes the lock of that name in a folder that git is told to ignore. If
// another process holds it, Lock calls onWait and waits. The system drops a
// lock when its process ends, so a killed one leaves nothing to unlock.
func Lock(ctx context.Context, dir, name string, onWait func()) (unlock func(), err error) {
	file := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return nil, err
	}
	lock := flock.New(file)
	free, err := lock.TryLock()
	if err == nil && !free {
		onWait()
		_, err = lock.TryLockContext(ctx, 100*time.Millisecond)
	}
	if err != nil {
		return nil, err
	}
	unlock = func() { _ = lock.Unlock() } // at worst it lasts until the process ends
	if err := WriteFile(filepath.Join(dir, ".gitignore"), []byte("*\n")); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}
