package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"herding/internal/archive"
	"herding/internal/base/files"
	"herding/internal/base/progress"
	"herding/internal/engine"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study"
)

// A rerun is one archived experiment, computed again.
type rerun struct {
	archive.Experiment
	window  study.Data
	refusal error     // why its prices cannot serve
	tables  table.Set // recomputed or, failing that, pinned; nil if there are neither
}

// Archive reruns an archive's manifests in memory. The study around it, or the
// bundle, supplies prices and old tables; its own manifests play no part.
func Archive(ctx context.Context, a *archive.Archive, around fs.FS, o Options) (*Report, error) {
	reruns, err := recompute(ctx, a, around, o)
	if ctx.Err() != nil {
		return nil, errInterrupted
	} else if err != nil {
		return nil, err
	}
	r := &Report{Subject: "archive " + a.ID()}
	tables := map[string]table.Set{}
	for _, e := range reruns {
		if e.refusal == nil {
			r.experiments++
			r.undoCorrections(e)
			r.compareTables(around, e, e.Name, "recomputed")
		} else {
			r.skipped++
			r.fallBack(around, e)
		}
		if e.tables != nil {
			tables[e.Name] = e.tables
		}
	}
	if len(tables) == 0 && r.Differences == nil {
		return r, errors.New("nothing in the archive could be checked")
	}
	return r, r.redraw(a, tables)
}

func recompute(ctx context.Context, a *archive.Archive, around fs.FS, o Options) (reruns []*rerun, err error) {
	prices := &study.Study{FS: around}
	for _, archived := range a.Experiments {
		e := &rerun{Experiment: archived}
		if e.Recipe.RunsProgram() {
			return nil, e.Problemf("model", "%s runs a command, which verify does not do", e.Name)
		}
		if e.Recipe.Window.Series != "" {
			if _, e.refusal = prices.Prices(e.Recipe.Window.Series); e.refusal != nil && !errors.Is(e.refusal, study.ErrNoPrices) {
				return nil, e.refusal
			}
			// A window that cannot be measured is not the archived one either.
			if e.window, _ = prices.Data(e.Manifest); e.refusal == nil && e.window.Input != e.Input {
				e.refusal = errOtherPrices
			}
		}
		reruns = append(reruns, e)
	}

	bar, runner := progress.New(o.Notices, "experiments", len(reruns)), experiment.NewRunner(o.Cores)
	defer bar.Close()
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(cmp.Or(o.Cores, runtime.GOMAXPROCS(0)))
	for _, e := range reruns {
		group.Go(func() (err error) {
			defer bar.Add(1)
			if e.refusal != nil {
				return nil
			}
			if e.tables, err = runner.Run(ctx, e.Recipe, engine.NewSources("", o.Notices).Of(e.window)); err != nil {
				return e.Problemf("model", "%s: %v", e.Name, err)
			}
			return nil
		})
	}
	return reruns, group.Wait()
}

var errOtherPrices = errors.New("the prices differ")

// fallBack checks a market that cannot be recomputed against the tables that
// were stored for the same manifest and prices.
func (r *Report) fallBack(around fs.FS, e *rerun) {
	name := e.Recipe.Window.Series
	reason := "there is no " + study.PricesFile(name)
	if errors.Is(e.refusal, errOtherPrices) {
		reason = "its prices differ"
		r.differs("%s: the prices differ from the archived input of %s, which is %d closes with the hash %.12s",
			study.PricesFile(name), e.Name, e.Input.Closes, e.Input.Hash)
	}
	for _, dir := range folders(e.Name) {
		if stored, err := study.ReadResult(around, dir); err == nil && e.SameSource(stored.Provenance) {
			e.tables = stored.Tables
			r.note("not recomputed: %s, as %s; the archive was only compared with the tables in %s", e.Name, reason, dir)
			r.compareTables(around, e, dir, "stored")
			return
		}
	}
	r.note("not recomputed and not checked: %s, as %s and no pinned tables are of its manifest; %s", e.Name, reason, study.HowToGet(name))
}

// folders lists where an experiment's old tables may lie.
func folders(name string) []string {
	return []string{path.Join(study.PinnedDir, name), path.Join(study.ResultsDir, name)}
}

func (r *Report) compareTables(around fs.FS, e *rerun, dir, label string) {
	for _, t := range e.Tables {
		file := path.Join(dir, t.File)
		part, err := t.Part(e.tables)
		if err == nil && files.HashOf(part) == t.Hash {
			continue
		}
		switch old := oldTable(around, e.Name, t); {
		case err != nil:
			r.differs("%s: %v", dir, err)
		case old != nil:
			r.Differences = append(r.Differences, firstDifference(file, old, part, [2]string{"archived", label}))
		default:
			r.differs("%s: the %s table does not have the archived hash, and the archived one is not at hand to name the cell", file, label)
		}
	}
}

// oldTable returns a stored table whose hash proves it to be the archived one, or nil.
func oldTable(around fs.FS, experiment string, t archive.Table) []byte {
	for _, dir := range folders(experiment) {
		data, _ := files.ReadAtMost(around, path.Join(dir, t.File), archive.MaxZipSize) // empty if there is none
		if part, err := t.Part(table.Set{t.File: data}); err == nil && files.HashOf(part) == t.Hash {
			return part
		}
	}
	return nil
}

// redraw only takes notes, since a release may restyle figures. Their numbers are in the tables.
func (r *Report) redraw(a *archive.Archive, tables map[string]table.Set) error {
	if r.Differences != nil {
		return nil
	}
	for _, f := range a.Figures {
		if i := slices.IndexFunc(a.Experiments, func(e archive.Experiment) bool { return e.Targets(f.Name) && tables[e.Name] == nil }); i >= 0 {
			r.note("not redrawn: %s, which needs %s", f.Name, a.Experiments[i].Name)
			continue
		}
		drawn, err := a.Draw(f, func(experiment string) table.Set { return tables[experiment] })
		if err != nil {
			return fmt.Errorf("every number agrees, but a figure cannot be drawn: %w", err)
		}
		r.figures++
		changed := slices.DeleteFunc(slices.Sorted(maps.Keys(f.Hashes)), func(file string) bool { return files.HashOf(drawn[file]) == f.Hashes[file] })
		if len(changed) > 0 {
			r.restyled++
			r.note("drawn differently: %s; every number agrees, so only the drawing has changed", strings.Join(changed, ", "))
		}
	}
	return nil
}
