package verify

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"herding/internal/figure"
	"herding/internal/files"
	"herding/internal/manifest"
	"herding/internal/pipeline"
	"herding/internal/study"
	"herding/internal/table"
)

// Options says how to recompute.
type Options struct {
	Cores   int       // 0 for all
	Notices io.Writer // and the progress bar
}

var storedAndRecomputed = [2]string{"stored", "recomputed"}

// Study builds the study at root from its inputs alone, in a scratch folder,
// and compares every file that this makes with the stored one. What cannot be
// built does not stop the rest, so there may be both a report and an error.
func Study(ctx context.Context, root string, o Options) (*Report, error) {
	s, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	inputs, err := readInputs(s)
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "herding-verify-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the system clears what stays
	if _, err := inputs.Write(scratch); err != nil {
		return nil, err
	}
	built, failures := pipeline.Update(ctx, scratch, nil, pipeline.Options{Cores: o.Cores, Out: io.Discard, Notices: o.Notices})
	if ctx.Err() != nil {
		return nil, errInterrupted
	} else if built == nil {
		return nil, failures
	}

	r := &Report{Subject: "the study", experiments: len(built.Results) - len(built.Pinned), skipped: len(built.Pinned), figures: len(built.Figures)}
	for _, m := range built.Experiments {
		r.compareMarket(s.FS, built, m)
	}
	if err := r.compareOutputs(s.FS, built.FS, inputs); err != nil {
		return nil, err
	}
	if failures == nil {
		r.findStrays(s.FS, built.FS)
	}
	if built.Sweeps != nil {
		r.note("not checked: sweeps (%s), which only \"herding sweep\" runs", strings.Join(study.Names(built.Sweeps), ", "))
	}
	return r, failures
}

var errInterrupted = errors.New("interrupted; nothing was verified")

// readInputs returns all that a person writes or imports, and nothing that a build makes.
func readInputs(s *study.Study) (files.Set, error) {
	patterns := []string{study.PinnedDir + "/*/*", "paper/claims.yaml"}
	for _, dir := range []string{study.ExperimentsDir, study.FiguresDir} {
		patterns = append(patterns, dir+"/[^.]*.[yY][aA][mM][lL]", dir+"/[^.]*.[yY][mM][lL]")
	}
	for _, m := range s.Experiments {
		if m.Recipe.IsMarket() {
			patterns = append(patterns, study.PricesFile(m.Recipe.Market.Prices))
		}
	}
	slices.Sort(patterns)
	return files.Glob(s.FS, slices.Compact(patterns)...)
}

// compareMarket reports what comparing results would not: that the prices are
// absent or other ones, and that pinned tables are not what their prices give.
func (r *Report) compareMarket(stored fs.FS, built *pipeline.Outcome, m manifest.Manifest) {
	result, made := built.Results[m.Name]
	if !made || !m.Recipe.IsMarket() {
		return
	}
	prices, pinnedDir := study.PricesFile(m.Recipe.Market.Prices), path.Join(study.PinnedDir, m.Name)
	if slices.Contains(built.Pinned, m.Name) {
		r.note("not recomputed: %s, as there is no %s; its results were only compared with the pinned tables", m.Name, prices)
		return
	}
	old, err := study.ReadResult(stored, path.Join(study.ResultsDir, m.Name))
	if err == nil && old.Recipe.Market == m.Recipe.Market && old.Input != result.Input {
		r.differs("%s: the prices differ from those behind the stored tables of %s", prices, m.Name)
	}
	pinned, err := study.ReadResult(stored, pinnedDir)
	if err == nil && pinned.Input == result.Input && len(manifest.RecipeChanges(pinned.Recipe, m.Recipe)) == 0 {
		for _, name := range result.Tables.Names() {
			r.compare(stored, path.Join(pinnedDir, name), result.Tables[name])
		}
	}
}

// compareOutputs goes by path, and so takes data before figures, and a cause before its effects.
func (r *Report) compareOutputs(stored, built fs.FS, inputs files.Set) error {
	var made []string
	err := fs.WalkDir(built, ".", func(name string, entry fs.DirEntry, err error) error {
		if name == study.CacheDir {
			return fs.SkipDir
		}
		if _, isInput := inputs[name]; err == nil && !entry.IsDir() && !isInput {
			made = append(made, name)
		}
		return err
	})
	for _, name := range made {
		fresh, readErr := fs.ReadFile(built, name)
		if err = errors.Join(err, readErr); err == nil {
			r.compare(stored, name, fresh)
		}
	}
	return err
}

func (r *Report) compare(stored fs.FS, file string, fresh []byte) {
	// Enough to find the difference in any file that is meant to be the same.
	switch kept, err := files.ReadAtMost(stored, file, 2*int64(len(fresh))+1<<20); {
	case errors.Is(err, fs.ErrNotExist):
		r.differs("%s: the file is missing", file)
	case err != nil:
		r.differs("%s: the file cannot be read (%v)", file, err)
	case !bytes.Equal(kept, fresh):
		r.Differences = append(r.Differences, firstDifference(file, kept, fresh, storedAndRecomputed))
	}
}

// findStrays reports what passes for a result, though the build did not make it.
func (r *Report) findStrays(stored, built fs.FS) {
	notBuilt := func(pattern string) []string {
		names, _ := fs.Glob(stored, pattern) // the patterns are sound
		return slices.DeleteFunc(names, func(name string) bool { _, err := fs.Stat(built, name); return err == nil })
	}
	var strays []string
	for _, file := range append([]string{study.ProvenanceFile}, table.Files...) {
		for _, name := range notBuilt(path.Join(study.ResultsDir, "*", file)) {
			if _, err := fs.Stat(built, path.Dir(name)); err != nil {
				name = path.Dir(name)
			}
			strays = append(strays, name)
		}
	}
	slices.Sort(strays)
	for _, name := range slices.Compact(strays) {
		r.differs("%s: no manifest accounts for it; remove it, or restore its manifest", name)
	}
	// These may well be the user's own drawings.
	for _, extension := range figure.Extensions {
		for _, name := range notBuilt(study.FiguresDir + "/*" + extension) {
			r.note("not checked: %s, which no file in %s/ declares", name, study.FiguresDir)
		}
	}
}
