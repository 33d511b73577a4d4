package pipeline

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"herding/internal/files"
	"herding/internal/study"
)

// Lock waits until no other process is changing the study. The system drops
// the lock when its process ends, so a killed run leaves nothing to unlock.
func Lock(ctx context.Context, root string, notices io.Writer) (unlock func(), err error) {
	cache := filepath.Join(root, study.CacheDir)
	if err := os.MkdirAll(cache, 0o777); err != nil {
		return nil, err
	}
	lock := flock.New(filepath.Join(cache, "lock"))
	free, err := lock.TryLock()
	if err == nil && !free {
		fmt.Fprintln(notices, "waiting for another herding run in this study")
		_, err = lock.TryLockContext(ctx, 100*time.Millisecond)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot lock the study: %w", err)
	}
	unlock = func() { _ = lock.Unlock() } // at worst it lasts until the process ends
	files.RemoveLeftovers(root, study.CacheDir, study.FiguresDir, study.PricesDir, study.ResultsDir+"/*", study.PinnedDir+"/*", "paper")
	if err := files.WriteFile(filepath.Join(cache, ".gitignore"), []byte("*\n")); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}
