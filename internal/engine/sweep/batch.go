package sweep

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"herding/internal/base/files"
	"herding/internal/science/experiment"
)

// The files in a batch's folder, beside the logs of its tasks.
const (
	batchFile  = "batch.json"
	workFile   = "work.json"
	scriptFile = "job.sh"
)

// A batch is the record of one job array. It is written before the array is
// submitted, so whenever the program dies, the next call knows what to look for.
type batch struct {
	Name    string // of the job, and of the batch's folder
	Job     string // the id, once sbatch has answered
	Created time.Time
	Tasks   [][]files.Hash // the keys of each task's points
}

// work is all that the tasks of a batch read, so no later edit can reach them.
type work struct {
	Cache  cache
	Recipe experiment.Recipe
	Tasks  [][]point
}

// jobs returns the folder of the sweep's batches, or a path within it.
func (s *sweep) jobs(within ...string) string {
	return filepath.Join(s.root, jobsDir, s.Name, filepath.Join(within...))
}

// batches returns the records, oldest first.
func (s *sweep) batches() ([]batch, error) {
	entries, err := os.ReadDir(s.jobs())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var batches []batch
	for _, entry := range entries {
		var b batch
		switch err := readJSON(s.jobs(entry.Name(), batchFile), &b); {
		case err == nil:
			batches = append(batches, b)
		case entry.IsDir() && !errors.Is(err, fs.ErrNotExist):
			return nil, fmt.Errorf("%s is unreadable (%w); cancel the job %s if it is queued, and delete its folder",
				s.jobs(entry.Name(), batchFile), err, entry.Name())
		}
	}
	slices.SortStableFunc(batches, func(a, b batch) int { return a.Created.Compare(b.Created) })
	return batches, nil
}

// RunTask computes one task of the batch in dir, on a node of the cluster.
func RunTask(ctx context.Context, dir string, task, cores int, notices io.Writer) error {
	var w work
	if err := readJSON(filepath.Join(dir, workFile), &w); err != nil {
		return fmt.Errorf("cannot read the task's points: %w", err)
	}
	if task < 0 || task >= len(w.Tasks) {
		return fmt.Errorf("%s has no task %d", dir, task)
	}
	err := compute(ctx, w.Cache, w.Recipe, w.Cache.missing(w.Tasks[task]), cores, notices)
	if ctx.Err() != nil {
		return errors.New("stopped by a signal; the finished points are kept")
	}
	return err
}
