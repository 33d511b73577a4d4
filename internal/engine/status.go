package engine

import (
	"errors"
	"fmt"

	"herding/internal/base/phrase"
	"herding/internal/study"
)

// Status is how a study stands.
type Status struct {
	Due     []string // a line for each thing that a build would make or remove
	Notices []string // what is worth knowing, and no fault
}

// StatusOf changes nothing. Steps that cannot be made are its error; the status then still holds the rest.
func StatusOf(s *study.Study) (Status, error) {
	p, err := NewPlan(s)
	if err != nil {
		return Status{}, err
	}
	p.Judge()
	var status Status
	for _, step := range p.Steps {
		if step.State == Stale && step.Err == nil {
			status.Due = append(status.Due, fmt.Sprintf("%s is stale: %s", step.Name, step.Why()))
		}
	}
	for _, l := range append(p.leftoverTables(), p.leftoverDrawings()...) {
		status.Due = append(status.Due, l.name+" is stale: its file is gone, so its outputs will be removed")
	}
	status.Due = append(status.Due, p.unconfirmed()...)
	for _, step := range p.Where(func(step *Step) bool { return step.OnDemand && step.State == NotRun }) {
		status.Notices = append(status.Notices, step.notRun())
	}
	status.Notices = append(status.Notices, p.keptLeftovers()...)
	status.Notices = append(status.Notices, p.Notices()...)
	return status, p.Err()
}

// unconfirmed says in one line how many experiments a build would measure only to confirm them, if any.
func (p *Plan) unconfirmed() []string {
	steps := p.Where(func(step *Step) bool { return step.State == Unconfirmed && !step.OnDemand && step.Err == nil })
	if len(steps) == 0 {
		return nil
	}
	const line = `not yet made in this copy of the study: the stored tables of %s; they fit their manifests, and "herding all" confirms them`
	return []string{fmt.Sprintf(line, phrase.Count(len(steps), "experiment"))}
}

// Readable judges the plan, and reports each step whose stored files must not be used.
func (p *Plan) Readable() error {
	p.Judge()
	var problems []error
	for _, step := range p.Steps {
		problems = append(problems, step.Complaint())
		if step.State == NotRun {
			problems = append(problems, errors.New(step.notRun()))
		}
	}
	return errors.Join(problems...)
}

// Complaint says why a judged step's stored files must not be used, or is nil.
func (s *Step) Complaint() error {
	if s.Err != nil || s.State != Stale {
		return s.Err
	}
	return fmt.Errorf("%s is stale (%s); %s", s.Name, s.Why(), s.Remedy())
}

func (s *Step) notRun() string {
	return fmt.Sprintf("the sweep %s has not been run; %s", s.Name, s.Remedy())
}

// Remedy says how to bring a step up to date.
func (s *Step) Remedy() string {
	for _, step := range append([]*Step{s}, s.Needs...) {
		if step.OnDemand && isDue(step) {
			return fmt.Sprintf(`run "herding sweep %s"`, step.Name)
		}
	}
	return `run "herding all"`
}
