// Package engine brings a study's tables and figures up to date, and makes
// nothing that is up to date already.
//
// Processes take turns through Lock. Every file is replaced atomically and the
// index is written after the files that it vouches for, so a run may be killed
// at any moment: what it had finished is kept, and the rest is stale.
package engine

import (
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"herding/internal/base/phrase"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// A plan is the part of a study that was asked for, as it stands.
type plan struct {
	*study.Study
	index    index
	tasks    []*task
	products []product
}

// newPlan assesses the named experiments and figures, or for no names everything.
func newPlan(root string, names []string) (*plan, error) {
	s, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	experiments, figures := s.Experiments, s.Figures
	if len(names) > 0 {
		if experiments, figures, err = choose(s, names); err != nil {
			return nil, err
		}
	}
	p := &plan{Study: s, index: readIndex(s.FS), tasks: make([]*task, len(experiments))}
	var reading sync.WaitGroup
	for i, m := range experiments {
		reading.Go(func() { p.tasks[i] = assess(s, p.index.Experiments[m.Name], m) })
	}
	reading.Wait()
	for _, spec := range figures {
		p.products = append(p.products, figureProduct(spec, p.tasksWhere(func(t *task) bool { return t.Targets(spec.Name) })))
	}
	if len(names) == 0 {
		return p, p.addMacros()
	}
	return p, nil
}

func (p *plan) tasksWhere(test func(*task) bool) []*task {
	return slices.DeleteFunc(slices.Clone(p.tasks), func(t *task) bool { return !test(t) })
}

// choose returns what the names stand for, with the experiments of their figures.
func choose(s *study.Study, names []string) (experiments []manifest.Manifest, figures []figure.Spec, problems error) {
	wanted := map[string]bool{}
	for _, name := range names {
		m, err := s.Experiment(name)
		spec, isFigure := s.Figure(figureName(name))
		if _, notSweep := s.Sweep(name); err != nil && !isFigure && notSweep != nil {
			err = fmt.Errorf("unknown experiment or figure %q; %s", name, phrase.Suggest(name, append(study.Names(s.Experiments), s.FigureNames()...)))
		}
		if !isFigure {
			problems = errors.Join(problems, err)
		} else if !slices.ContainsFunc(figures, func(other figure.Spec) bool { return other.Name == spec.Name }) {
			figures = append(figures, spec)
		}
		wanted[m.Name] = true
	}
	for _, m := range s.Experiments {
		if wanted[m.Name] || slices.ContainsFunc(figures, func(spec figure.Spec) bool { return m.Targets(spec.Name) }) {
			experiments = append(experiments, m)
		}
	}
	return experiments, figures, problems
}

// figureName also takes the path of one of a figure's files.
func figureName(name string) string {
	if file, ok := strings.CutPrefix(path.Clean(filepath.ToSlash(name)), study.FiguresDir+"/"); ok {
		return strings.TrimSuffix(file, path.Ext(file))
	}
	return name
}
