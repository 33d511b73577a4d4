// Package sweep runs the grid of a manifest, here or on Slurm, and merges its
// points into one table and one figure.
//
// Both ways do nothing but fill one cache, from which the outputs are made.
// So they give the same bytes, and either goes on where the other stopped.
package sweep

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"herding/internal/base/files"
	"herding/internal/base/phrase"
	"herding/internal/study"
)

// OutputDir holds a folder for each sweep.
const OutputDir = "data/sweeps"

// The folders that sweeps keep in a study's cache.
const (
	stateDir  = study.CacheDir + "/sweeps"
	pointsDir = stateDir + "/points"
	jobsDir   = stateDir + "/jobs"
)

// Options says how to run a sweep.
type Options struct {
	Cores   int      // 0 for all
	Cluster *Cluster // nil for this machine
	DryRun  bool     // say what would be done, and change nothing
	Out     io.Writer
	Notices io.Writer // and the progress
}

type sweep struct {
	grid
	Options
	root  string
	cache cache
}

// Run brings the named sweep of the study at root, an absolute path, up to
// date. Points that fail are its error, but the outputs hold all the others.
func Run(ctx context.Context, root, name string, o Options) error {
	s, err := open(root, name, o)
	if err != nil {
		return err
	}
	if o.DryRun {
		return s.dryRun(ctx)
	}
	// The market comes first, so that a fault in it shows before hours are spent.
	against, err := s.market(ctx)
	if err != nil {
		return err
	}
	if o.Cluster != nil {
		return s.runOnCluster(ctx, against)
	}
	if err := s.runHere(ctx); err != nil {
		return err
	}
	return s.merge(ctx, against)
}

func open(root, name string, o Options) (*sweep, error) {
	declared, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	m, err := declared.Sweep(name)
	if err == nil {
		err = checkMarket(declared, m)
	}
	if err != nil {
		return nil, err
	}
	return &sweep{newGrid(m), o, root, cache(filepath.Join(root, pointsDir))}, nil
}

func (s *sweep) dryRun(ctx context.Context) error {
	if s.Cluster != nil {
		return s.printScripts(ctx)
	}
	s.announce(s.Out, s.cache.missing(s.points))
	return nil
}

func (s *sweep) announce(w io.Writer, missing []point) {
	fmt.Fprintf(w, "%s: %s, %d cached, %d to compute\n", s.Name, phrase.Count(len(s.points), "point"), len(s.points)-len(missing), len(missing))
}

// lock waits until no other process computes, submits or writes this sweep.
// Other sweeps and the rest of the study stay free.
func (s *sweep) lock(ctx context.Context) (unlock func(), err error) {
	unlock, err = files.Lock(ctx, filepath.Join(s.root, stateDir), filepath.Join("locks", s.Name), func() {
		fmt.Fprintf(s.Notices, "waiting for another run of %s\n", s.Name)
	})
	if err != nil {
		return nil, fmt.Errorf("cannot lock the sweep: %w", err)
	}
	return unlock, nil
}

// firstFew joins lines, but only so many as anyone would read.
func firstFew(lines []string) string {
	const most = 20
	if len(lines) > most {
		lines = append(lines[:most:most], fmt.Sprintf("and %d more", len(lines)-most))
	}
	return strings.Join(lines, "\n")
}

// spread returns at most so many items, evenly from the first to the last.
func spread[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	chosen := make([]T, most)
	for i := range chosen {
		chosen[i] = items[i*(len(items)-1)/max(most-1, 1)]
	}
	return chosen
}
