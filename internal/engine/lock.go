package engine

import (
	"context"
	"fmt"
	"io"
	"path"
	"path/filepath"

	"herding/internal/base/files"
	"herding/internal/study"
	"herding/internal/study/claims"
)

// Lock waits until no other process is changing the study, and clears away
// what a killed one has left.
func Lock(ctx context.Context, root string, notices io.Writer) (unlock func(), err error) {
	unlock, err = files.Lock(ctx, filepath.Join(root, study.CacheDir), "lock", func() {
		fmt.Fprintln(notices, "waiting for another herding run in this study")
	})
	if err != nil {
		return nil, fmt.Errorf("cannot lock the study: %w", err)
	}
	files.RemoveLeftovers(root, study.CacheDir, study.FiguresDir, study.PricesDir, study.ResultsDir+"/*", study.SweepsDir+"/*", ".", study.PinnedDir+"/*", path.Dir(claims.MacrosFile))
	return unlock, nil
}

// locked reads the study once it is this process's turn.
func locked(ctx context.Context, root string, o Options, do func(*study.Study) error) error {
	unlock, err := Lock(ctx, root, o.Notices)
	if err != nil {
		return err
	}
	defer unlock()
	s, err := study.Open(root)
	if err != nil {
		return err
	}
	return do(s)
}
