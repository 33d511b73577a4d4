package files

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"
)

func TestLeaseExcludesOthersUntilItIsReleased(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := lease{file: filepath.Join(t.TempDir(), "lock"), term: leaseTerm}
		mustNotWait := func() { t.Error("it waited for a free lease") }
		release, err := l.take(t.Context(), mustNotWait)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 3*leaseTerm)
		defer cancel()
		waits := 0
		if _, err := l.take(ctx, func() { waits++ }); !errors.Is(err, context.DeadlineExceeded) || waits != 1 {
			t.Errorf("a second taker got %v after %d notices", err, waits)
		}
		release()
		release, err = l.take(t.Context(), mustNotWait)
		if err != nil {
			t.Fatal(err)
		}
		release()
	})
}

func TestLeaseOfAKilledProcessRunsOut(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := lease{file: filepath.Join(t.TempDir(), "lock"), term: leaseTerm}
		if err := os.WriteFile(l.file, []byte("left behind"), 0o666); err != nil {
			t.Fatal(err)
		}
		start := time.Now()
		release, err := l.take(t.Context(), func() {})
		if err != nil {
			t.Fatal(err)
		}
		defer release()
		if waited := time.Since(start); waited < leaseTerm || waited > leaseTerm+time.Second {
			t.Errorf("it waited %v", waited)
		}
	})
}
