package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"

	"herding/internal/archive"
	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// A rerun is one archived experiment, sweep or ranking, with the step that makes it again.
type rerun struct {
	archive.Experiment
	step   *engine.Step
	stored string    // the folder of the tables that stand in for it, if it is not recomputed
	tables table.Set // recomputed or stored; nil if there are neither
}

// Archive reruns an archive's manifests in memory. The study around it, or the
// bundle, supplies prices and old tables; its own manifests play no part.
func Archive(ctx context.Context, a *archive.Archive, around fs.FS, o Options) (*Report, error) {
	s := a.Study(around)
	plan := engine.TablesPlan(s)
	plan.AddFigures()
	r := &Report{Subject: "archive " + a.ID()}
	var reruns []*rerun
	for _, archived := range a.Experiments {
		e := &rerun{Experiment: archived, step: plan.StepOf(archived.Manifest)}
		if err := r.prepare(s, e, o); err != nil {
			return nil, err
		}
		reruns = append(reruns, e)
	}
	if o.RunCommands && o.Dir == "" {
		dir, err := unpackInputs(a, around)
		defer func() { _ = os.RemoveAll(dir) }()
		if err != nil {
			return nil, err
		}
		o.Dir = dir
	}
	plan.Rebuild(ctx, o.Dir, o.rebuilding())
	for _, e := range reruns {
		if e.stored == "" {
			r.checkRepeatable(ctx, plan, o.Dir, e.step)
		}
	}
	if ctx.Err() != nil {
		return nil, errInterrupted
	}
	checked := false
	for _, e := range reruns {
		if err := r.compareRerun(around, e); err != nil {
			return nil, err
		}
		checked = checked || e.tables != nil
	}
	if !checked && r.Differences == nil {
		return r, errors.New("nothing in the archive could be checked")
	}
	return r, r.compareFigures(a, plan)
}

// prepare decides whether an experiment is recomputed, stood in for, or left out.
func (r *Report) prepare(s *study.Study, e *rerun, o Options) error {
	if e.Sweep != nil && !o.Sweeps {
		r.fallBack(s.FS, e, "it is a sweep", "pass --sweeps to recompute it")
		return nil
	}
	e.step.Demand()
	if e.Recipe.RunsProgram() {
		r.prepareCommand(s, e, o)
	}
	prices := e.Recipe.Window.Series
	if prices == "" {
		return nil
	}
	switch _, err := s.Prices(prices); {
	case errors.Is(err, study.ErrNoPrices):
		r.fallBack(s.FS, e, "there is no "+study.PricesFile(prices), study.HowToGet(prices))
	case err != nil:
		return err
	case e.step.Input != e.Input: // as for a window that cannot be measured
		r.differs("%s: the prices differ from the archived input of %s, which is %d closes with the hash %.12s",
			study.PricesFile(prices), e.Name, e.Input.Closes, e.Input.Hash)
		r.fallBack(s.FS, e, "its prices differ", study.HowToGet(prices))
	}
	return nil
}

// fallBack takes, for what is not recomputed, the tables that were stored for the same manifest and data.
func (r *Report) fallBack(around fs.FS, e *rerun, reason, remedy string) {
	r.skip(e.Manifest)
	for _, dir := range folders(e.Manifest) {
		if stored, err := study.ReadResult(around, dir); err == nil && e.SameSource(stored.Provenance) {
			e.stored = dir
			e.step.Substitute(stored)
			r.note("not recomputed: %s, as %s; the archive was only compared with the tables in %s", e.Name, reason, dir)
			return
		}
	}
	e.step.Skip()
	r.note("not recomputed and not checked: %s, as %s and no stored tables are of its manifest; %s", e.Name, reason, remedy)
}

// folders lists where a manifest's old tables may lie.
func folders(m manifest.Manifest) []string {
	return []string{path.Join(study.PinnedDir, m.Name), study.Folder(m)}
}

func (r *Report) compareRerun(around fs.FS, e *rerun) (err error) {
	if e.step.State == engine.NotRun {
		if missing := leftOut(e.step); missing != "" {
			r.note("not recomputed and not checked: %s, which needs %s", e.Name, missing)
		}
		return nil
	}
	if e.step.Err != nil {
		return fmt.Errorf("cannot recompute %s: %w", e.Name, e.step.Err)
	}
	e.tables, err = e.step.Tables()
	if e.stored != "" {
		r.compareTables(around, e, e.stored, "stored")
		return err
	}
	r.count(e.Manifest)
	r.undoCorrections(e)
	r.compareTables(around, e, e.Name, "recomputed")
	return err
}

// leftOut names a step that this one needs and that was skipped, or is empty.
func leftOut(step *engine.Step) string {
	for _, need := range step.Needs {
		if need.State == engine.NotRun {
			return need.Name
		}
	}
	return ""
}

func (r *Report) compareTables(around fs.FS, e *rerun, dir, label string) {
	for _, t := range e.Tables {
		file := path.Join(dir, t.File)
		part, err := t.Part(e.tables)
		if err == nil && files.HashOf(part) == t.Hash {
			continue
		}
		switch old := oldTable(around, e.Manifest, t); {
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
func oldTable(around fs.FS, m manifest.Manifest, t archive.Table) []byte {
	for _, dir := range folders(m) {
		data, _ := files.ReadAtMost(around, path.Join(dir, t.File), archive.MaxZipSize) // empty if there is none
		if part, err := t.Part(table.Set{t.File: data}); err == nil && files.HashOf(part) == t.Hash {
			return part
		}
	}
	return nil
}

// compareFigures only takes notes, since a release may restyle figures. Their numbers are in the tables.
func (r *Report) compareFigures(a *archive.Archive, plan *engine.Plan) error {
	if r.Differences != nil {
		return nil
	}
	var failures []error
	for _, f := range a.Figures {
		failures = append(failures, r.compareDrawing(plan.FigureStep(f.Name), f.Hashes))
	}
	for _, e := range a.Experiments {
		if e.Drawing != nil {
			failures = append(failures, r.compareDrawing(plan.SweepFigureStep(e.Manifest), e.Drawing))
		}
	}
	return errors.Join(failures...)
}

func (r *Report) compareDrawing(step *engine.Step, archived map[string]files.Hash) error {
	if missing := leftOut(step); missing != "" {
		r.note("not redrawn: %s, which needs %s", step.Name, missing)
		return nil
	}
	drawn, err := step.Files()
	if err := cmp.Or(step.Err, err); err != nil {
		return fmt.Errorf("every number agrees, but a figure cannot be drawn: %w", err)
	}
	r.figures++
	var changed []string
	for _, file := range drawn.Names() {
		if hash, ok := archived[path.Base(file)]; ok && files.HashOf(drawn[file]) != hash {
			changed = append(changed, path.Base(file))
		}
	}
	if changed != nil {
		r.restyled++
		r.note("drawn differently: %s; every number agrees, so only the drawing has changed", strings.Join(changed, ", "))
	}
	return nil
}
