package engine

import (
	"errors"
	"strings"
)

// Stale is something that Build would make or remove.
type Stale struct {
	Name    string
	Reasons []string
}

// Status lists what is stale, and changes nothing. Experiments that cannot be
// made are its error; the list then still holds the rest.
func Status(root string) (stale []Stale, failures error) {
	p, err := newPlan(root, nil)
	if err != nil {
		return nil, err
	}
	for _, t := range p.tasks {
		if failures = errors.Join(failures, t.err); t.stale != nil {
			stale = append(stale, Stale{t.Name, t.stale})
		}
	}
	for _, made := range p.products {
		if due := made.waitsFor(func(t *task) bool { return t.stale != nil || t.err != nil }); due != nil {
			stale = append(stale, Stale{made.name, []string{"it needs " + strings.Join(due, ", ")}})
		} else if reasons := p.index.Products[made.name].doubts(p.FS, made.inputs()); reasons != nil {
			stale = append(stale, Stale{made.name, reasons})
		}
	}
	for _, o := range p.orphans() {
		stale = append(stale, Stale{o.name, []string{"its file is gone, so its outputs will be removed"}})
	}
	return stale, failures
}
