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
	// Where letter case does not count, a renamed result has the paths of its leftover. So those go first.
	tidying := b.remove(append(p.leftoverTables(), p.leftoverDrawings()...))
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
	tidying = errors.Join(tidying, b.remove(p.leftoverTables())) // the build may have shown that they can be had again
	b.notify(p.keptLeftovers())
	b.notify(p.outdatedPins())
	b.notify(p.Notices())
	waiting := p.waitingForSweeps()
	if waiting != nil && !p.whole { // what was asked for by name is not made
		return errors.Join(errors.New(strings.Join(waiting, "\n")), p.Err())
	}
	b.notify(waiting)
	err := errors.Join(tidying, p.Err())
	if err == nil {
		b.summarize(waiting != nil)
	}
	return err
}

// waitingForSweeps names what a build has passed over: stale sweeps, and the figures that show a sweep that is due.
func (p *Plan) waitingForSweeps() (lines []string) {
	for _, step := range p.Where(func(step *Step) bool { return step.Err == nil && isDue(step) }) {
		switch {
		case step.OnDemand && step.State == Stale:
			lines = append(lines, step.Complaint().Error())
		case step == p.FigureStep(step.Name):
			lines = append(lines, fmt.Sprintf("%s is not drawn, since it needs a sweep; %s", step.Name, step.Remedy()))
		}
	}
	return lines
}

// update makes a step if it is not current, and records it.
func (b *builder) update(ctx context.Context, step *Step) error {
	if ready, err := step.ready(); !ready {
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

// ready reports whether a step can be made, once those that it needs have had
// their turn. One that only waits for a sweep is not ready, and has no error.
func (s *Step) ready() (bool, error) {
	behind := s.isBehind()
	if behind {
		s.judgeByNeeds()
	}
	failed := s.needed(func(need *Step) bool { return need.Err != nil })
	switch {
	case s.State == NotRun:
		return false, nil
	case failed != nil:
		return false, fmt.Errorf("%s is left as it was, since it needs %s", s.Name, strings.Join(failed, ", "))
	}
	return !behind && s.Err == nil, s.Err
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
	r := &record{
		Name:    step.Name,
		Program: internal.ProgramCode(),
		Inputs:  step.inputs,
		Needs:   step.neededInputs(),
		Outputs: step.hashes,
		Notices: step.Notices,
	}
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
