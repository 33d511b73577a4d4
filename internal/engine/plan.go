package engine

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"herding/internal/base/phrase"
	"herding/internal/base/pick"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// Plan is the part of a study that was asked for.
type Plan struct {
	*study.Study
	Steps []*Step // each after those that it needs, and otherwise the most urgent first

	index index
	whole bool
}

func emptyPlan(s *study.Study) *Plan { return &Plan{Study: s, index: readIndex(s.FS)} }

// NewPlan returns the steps that the names stand for, with all that those
// need. For no names it returns the whole study.
func NewPlan(s *study.Study, names ...string) (*Plan, error) {
	p := emptyPlan(s)
	if len(names) == 0 {
		p.addAll()
	}
	var problems []error
	for _, name := range names {
		problems = append(problems, p.addNamed(name))
	}
	return p, errors.Join(problems...)
}

// TablesPlan returns the steps that make tables: the experiments, the sweeps and the ranking.
func TablesPlan(s *study.Study) *Plan {
	p := emptyPlan(s)
	p.addTables()
	return p
}

func (p *Plan) addAll() {
	p.whole = true
	p.AddFigures()
	p.addTables()
	p.numbers()
}

func (p *Plan) addTables() {
	for _, m := range p.Experiments {
		p.experiment(m)
	}
	for _, m := range p.Sweeps {
		p.sweep(m)
	}
	if p.Ranking != nil {
		p.ranking()
	}
}

// AddFigures adds every figure. It begins with the numbered ones, which are what a user waits for.
func (p *Plan) AddFigures() {
	figures := slices.Clone(p.Figures)
	slices.SortStableFunc(figures, func(a, b figure.Spec) int { return cmp.Compare(study.FigureNumber(a.Name), study.FigureNumber(b.Name)) })
	for _, spec := range figures {
		p.figure(spec)
	}
	for _, m := range p.Sweeps {
		p.sweepFigure(m)
	}
}

// addNamed adds all that has the name, since an experiment and a figure may share one.
func (p *Plan) addNamed(name string) error {
	var found []*Step
	if m, err := p.Experiment(name); err == nil {
		found = append(found, p.experiment(m))
	}
	if m, err := p.Sweep(name); err == nil {
		found = append(found, p.sweepFigure(m))
	}
	if spec, ok := p.Figure(figureName(name)); ok {
		found = append(found, p.figure(spec))
	}
	if p.Ranking != nil && slices.Contains([]string{"ranking", manifest.RankingName, manifest.RankingFile}, name) {
		found = append(found, p.ranking())
	}
	if found == nil {
		known := slices.Concat(study.Names(p.Experiments), p.FigureNames(), study.Names(p.Sweeps))
		return fmt.Errorf("unknown experiment or figure %q; %s", name, phrase.Suggest(name, known))
	}
	return nil
}

// figureName also takes the path of one of a figure's files.
func figureName(name string) string {
	if file, ok := strings.CutPrefix(path.Clean(filepath.ToSlash(name)), study.FiguresDir+"/"); ok {
		return strings.TrimSuffix(file, path.Ext(file))
	}
	return name
}

// add returns the step with that id, and defines it if the plan lacks it.
func (p *Plan) add(id string, define func() *Step) *Step {
	if step := p.step(id); step != nil {
		return step
	}
	step := define()
	step.id = id
	step.study = p.FS
	step.last = p.index.Steps[id]
	p.Steps = append(p.Steps, step)
	return step
}

func (p *Plan) step(id string) *Step {
	for _, step := range p.Steps {
		if step.id == id {
			return step
		}
	}
	return nil
}

// StepOf returns the step that makes a manifest's tables, or nil if the plan lacks it.
func (p *Plan) StepOf(m manifest.Manifest) *Step { return p.step(tablesID(m)) }

// FigureStep returns the step that draws a figure of figures/, or nil if the plan lacks it.
func (p *Plan) FigureStep(name string) *Step { return p.step(path.Join(study.FiguresDir, name)) }

// SweepFigureStep returns the step that draws a sweep, or nil if the plan lacks it.
func (p *Plan) SweepFigureStep(m manifest.Manifest) *Step { return p.step(sweepFigureID(m)) }

func tablesID(m manifest.Manifest) string { return path.Join(study.Folder(m), m.Name) }

// Where returns the steps that pass the test, by name.
func (p *Plan) Where(test func(*Step) bool) []*Step {
	steps := pick.Filter(p.Steps, test)
	slices.SortStableFunc(steps, func(a, b *Step) int { return strings.Compare(a.Name, b.Name) })
	return steps
}

// Err joins the errors of the steps, causes first.
func (p *Plan) Err() error {
	var failures []error
	for _, step := range p.Steps {
		failures = append(failures, step.Err)
	}
	return errors.Join(failures...)
}

// Notices lists what the files of the steps leave out.
func (p *Plan) Notices() (notices []string) {
	for _, step := range p.Steps {
		notices = append(notices, step.Notices...)
	}
	return notices
}
