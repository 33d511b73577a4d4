package engine

import (
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"sync"

	"herding/internal"
	"herding/internal/base/files"
	"herding/internal/base/progress"
	"herding/internal/engine/cache"
	"herding/internal/study"
)

// Options says how to build.
type Options struct {
	Force   bool      // measure even what is up to date or cached
	Sweeps  bool      // take the name of a sweep as the demand to run it
	Cores   int       // 0 for all
	Out     io.Writer // what was made
	Notices io.Writer // and the progress bar
}

// Build brings the named steps up to date or, for no names, the whole study.
// What fails does not stop the rest, so there may be both a plan and an error.
func Build(ctx context.Context, root string, names []string, o Options) (built *Plan, err error) {
	err = locked(ctx, root, o, func(s *study.Study) error {
		p, err := NewPlan(s, names...)
		if err != nil {
			return err
		}
		for _, step := range p.Where(func(step *Step) bool { return step.OnDemand && !p.whole }) {
			if o.Sweeps {
				step.Demand()
			} else if p.isNamed(step, names) { // else a figure draws its stored table
				return fmt.Errorf("%s is a sweep; run it with \"herding sweep %[1]s\"", step.Name)
			}
		}
		err = p.build(ctx, root, o)
		if ctx.Err() == nil {
			built = p
		}
		return err
	})
	return built, err
}

func (p *Plan) isNamed(sweep *Step, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		m, err := p.Sweep(name)
		return err == nil && m.Name == sweep.Name
	})
}

var errInterrupted = errors.New("interrupted; what was finished is kept")

// A builder writes the files of a plan's steps.
type builder struct {
	*Plan
	Options
	root     string
	measurer *measurer

	mutex sync.Mutex // guards the index and the tally
	bar   *progress.Bar
	tally tally
}

// build needs the study's lock.
func (p *Plan) build(ctx context.Context, root string, o Options) error {
	b := &builder{Plan: p, Options: o, root: root, measurer: newMeasurer(root, cache.Open(root), o)}
	defer b.measurer.sources.Close()
	b.notify(p.pinnedNotices())
	var tidying error
	if p.whole {
		tidying = b.removeLeftovers()
	}
	p.each(ctx, o.Cores, func(step *Step) {
		step.Err = b.update(ctx, step)
		b.advance()
	})
	b.closeBar()
	if b.tally.measured > 0 {
		b.measurer.cache.Trim(cache.MaxSize)
	}
	if ctx.Err() != nil {
		return errInterrupted
	}
	b.notify(p.outdatedPins())
	b.notify(p.Notices())
	for _, step := range p.Where(func(step *Step) bool { return step.OnDemand && step.State == Stale && step.Err == nil }) {
		fmt.Fprintln(b.Options.Notices, step.Complaint())
	}
	for _, step := range p.Where(func(step *Step) bool { return step.State == NotRun && step == p.FigureStep(step.Name) }) {
		fmt.Fprintf(b.Options.Notices, "%s is not drawn, since it needs a sweep; %s\n", step.Name, step.Remedy())
	}
	err := errors.Join(tidying, p.Err())
	if err == nil {
		b.summarize()
	}
	return err
}

// update makes a step if it is not current, and records it.
func (b *builder) update(ctx context.Context, step *Step) error {
	if step.waitsForSweep() {
		return nil
	}
	if err := step.blocked(); err != nil {
		return err
	}
	b.judge(step)
	forced := b.Force && !step.OnDemand
	switch {
	case step.State == Current && !forced:
		return b.record(step)
	case step.State == Stale && step.made != nil && !forced:
		return b.write(step)
	case step.OnDemand:
		return nil
	}
	b.openBar()
	made, err := step.make(ctx, b.measurer)
	if err != nil {
		return err
	}
	step.keep(made)
	return b.write(step)
}

// waitsForSweep reports whether the step is a sweep that never ran, or needs one that
// was passed over. Whatever is wrong with it can wait until it is asked for.
func (s *Step) waitsForSweep() bool {
	if s.State == NotRun {
		s.Err = nil
		return true
	}
	for _, need := range s.Needs {
		if need.State == NotRun || need.State == Stale && need.Err == nil {
			s.State = need.State
			return true
		}
	}
	return false
}

// blocked says why a step cannot be made, once those that it needs have had their turn.
func (s *Step) blocked() error {
	if failed := s.needed(func(need *Step) bool { return need.Err != nil }); failed != nil {
		return fmt.Errorf("%s is left as it was, since it needs %s", s.Name, strings.Join(failed, ", "))
	}
	return s.Err
}

func (b *builder) write(step *Step) (err error) {
	var old map[string]files.Hash
	if m := step.Manifest; m != nil {
		stored, _ := b.Stored(*m) // empty if there is none
		old = stored.Paths(study.Folder(*m))
	}
	step.changed, err = replace(b.root, old, step.made.files)
	if err != nil {
		return err
	}
	step.State = Current
	step.Reasons = nil
	defer b.report(step)
	return b.record(step)
}

// replace writes files, and deletes those of the old ones that are no longer
// among them, unless somebody has changed them.
func replace(root string, old map[string]files.Hash, fresh files.Set) (changed []string, err error) {
	changed, err = fresh.Write(root)
	for name, hash := range old {
		if _, kept := fresh[name]; !kept && err == nil {
			_, err = files.RemoveIfUnchanged(root, name, hash)
		}
	}
	return changed, err
}

func (b *builder) record(step *Step) error {
	r := &record{step.Name, internal.ProgramCode(), step.allInputs(), step.hashes, step.Notices}
	if reflect.DeepEqual(r, step.last) {
		return nil
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.index.Steps[step.id] = r
	if step.made != nil && step.made.unfinished {
		delete(b.index.Steps, step.id)
	}
	return b.index.write(b.root)
}
