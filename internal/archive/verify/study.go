package verify

import (
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/study"
	"herding/internal/study/claims"
)

// Options says how to recompute.
type Options struct {
	Cores   int       // 0 for all
	Notices io.Writer // and the progress bar
}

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
	built, failures := engine.Update(ctx, scratch, nil, engine.Options{Cores: o.Cores, Out: io.Discard, Notices: o.Notices})
	if ctx.Err() != nil {
		return nil, errInterrupted
	} else if built == nil {
		return nil, failures
	}

	r := &Report{Subject: "the study", experiments: len(built.Results) - len(built.Pinned), skipped: len(built.Pinned), figures: len(built.Figures)}
	for _, m := range built.Experiments {
		if result, made := built.Results[m.Name]; made {
			r.compareResult(s.FS, m, result)
			r.comparePinned(s.FS, m, result, slices.Contains(built.Pinned, m.Name))
		}
	}
	if err := r.compareProducts(s.FS, built.FS, inputs); err != nil {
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
	patterns := []string{study.PinnedDir + "/*/*", claims.File}
	for _, dir := range []string{study.ExperimentsDir, study.FiguresDir} {
		patterns = append(patterns, dir+"/[^.]*.[yY][aA][mM][lL]", dir+"/[^.]*.[yY][mM][lL]")
	}
	for _, m := range s.Experiments {
		if m.Recipe.Window.Series != "" {
			patterns = append(patterns, study.PricesFile(m.Recipe.Window.Series))
		}
	}
	slices.Sort(patterns)
	return files.Glob(s.FS, slices.Compact(patterns)...)
}
