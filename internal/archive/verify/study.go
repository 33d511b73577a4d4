package verify

import (
	"context"
	"errors"
	"io"
	"maps"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/study"
)

// Options says how to recompute.
type Options struct {
	Sweeps      bool      // recompute them too, however long that takes
	RunCommands bool      // those of an archive; a study's own always run
	Dir         string    // of the study around an archive, where they run; empty for a bundle
	Cores       int       // 0 for all
	Notices     io.Writer // and the progress bar
}

func (o Options) rebuilding() engine.Options {
	return engine.Options{Cores: o.Cores, Notices: o.Notices}
}

var errInterrupted = errors.New("interrupted; nothing was verified")

// Study makes the study at root from its inputs alone, and compares every file
// with the stored one. What cannot be made does not stop the rest, so there may
// be both a report and an error.
func Study(ctx context.Context, root string, o Options) (*Report, error) {
	s, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	plan, err := engine.NewPlan(s)
	if err != nil {
		return nil, err
	}
	for _, step := range plan.Steps {
		if o.Sweeps && step.State != engine.NotRun {
			step.Demand()
		}
	}
	plan.Rebuild(ctx, root, o.rebuilding())
	r := &Report{Subject: "the study"}
	for _, step := range plan.Steps {
		r.checkRepeatable(ctx, plan, root, step)
	}
	if ctx.Err() != nil {
		return nil, errInterrupted
	}

	made := files.Set{}
	tables := plan.Where(func(step *engine.Step) bool { return step.Err == nil && step.Manifest != nil })
	others := plan.Where(func(step *engine.Step) bool { return step.Err == nil && step.Manifest == nil })
	for _, step := range append(tables, others...) {
		fresh, err := step.Files()
		if err != nil {
			return nil, err
		}
		maps.Copy(made, fresh)
		r.compareStep(s, step, fresh)
	}
	if plan.Err() == nil {
		r.findStrays(plan, made)
	}
	return r, plan.Err()
}

func (r *Report) compareStep(s *study.Study, step *engine.Step, fresh files.Set) {
	switch {
	case step.OnDemand:
		r.auditSweep(s, step)
	case step.Manifest != nil:
		r.compareResult(s, step, fresh)
		r.comparePinned(s.FS, step, fresh)
	case step.State == engine.Stale:
		r.differs("%v", step.Complaint())
	case step.Figure != nil && len(fresh) > 0:
		r.figures++
		fallthrough
	default:
		r.compareSet(s.FS, fresh)
	}
}

// auditSweep says what the engine found without computing a point.
func (r *Report) auditSweep(s *study.Study, step *engine.Step) {
	m := *step.Manifest
	stored, _ := s.Stored(m) // the engine has judged it
	switch {
	case step.State == engine.NotRun:
		r.note("not checked: the sweep %s, which has not been run", m.Name)
		return
	case step.State == engine.Stale:
		r.differs("%s: %s; %s", study.Folder(m), step.Why(), step.Remedy())
	case stored.Assumed:
		r.note("not recomputed: the sweep %s, whose table fits its grid but has no %s to prove it unedited; --sweeps recomputes it", m.Name, study.ProvenanceFile)
	default:
		r.note("not recomputed: the sweep %s, whose table is unedited and fits its manifest; --sweeps recomputes it", m.Name)
	}
	r.skip(m)
}
