package review

import (
	"fmt"
	"slices"
	"strings"

	"herding/internal/study"
	"herding/internal/study/manifest"
)

// Experiment is what differs in one experiment.
type Experiment struct {
	Name     string   `json:"name"`
	Status   Status   `json:"status"`
	Verdict  Verdict  `json:"verdict"` // the worst of its tables
	Changes  []Change `json:"changes"`
	StaleOld []string `json:"stale_old"` // why the old tables are not those of the old manifest
	StaleNew []string `json:"stale_new"`
	Tables   []Table  `json:"tables"`

	newRecipe, restyled bool // whether a change bears on the tables, or on the curve's look
}

// Change is a key of the manifest with its two values, of which one may be empty.
type Change struct {
	Key string `json:"key"`
	Old string `json:"old"`
	New string `json:"new"`
}

func (c Change) String() string { return manifest.Change(c).String() }

// A version is an experiment in one of the two studies.
type version struct {
	exists   bool
	manifest manifest.Manifest
	result   study.Result
	stale    []string
}

func read(s *study.Study, name string) version {
	i := slices.Index(study.Names(s.Experiments), name)
	if i < 0 {
		return version{}
	}
	result, stale := s.Inspect(s.Experiments[i])
	return version{true, s.Experiments[i], result, stale}
}

func compareExperiment(name string, old, present version) Experiment {
	e := Experiment{
		Name: name, Verdict: Identical, Changes: []Change{}, Tables: compareTables(old.result, present.result),
		StaleOld: append([]string{}, old.stale...), StaleNew: append([]string{}, present.stale...),
	}
	for _, t := range e.Tables {
		e.Verdict = worse(e.Verdict, t.Verdict)
	}
	if old.exists && present.exists {
		recipe := append(manifest.RecipeChanges(old.manifest.Recipe, present.manifest.Recipe), inputChange(old.result.Input, present.result.Input)...)
		for _, c := range append(recipe, manifest.DrawingChanges(old.manifest, present.manifest)...) {
			e.Changes = append(e.Changes, Change(c))
		}
		e.newRecipe = len(recipe) > 0
		e.restyled = old.manifest.Title != present.manifest.Title || old.manifest.Style != present.manifest.Style
	} else {
		e.Verdict = Changed
	}
	e.Status = statusOf(old.exists, present.exists, len(e.Changes) > 0 || e.Verdict != Identical)
	return e
}

// inputChange is empty unless both are a market's closes, and they differ.
func inputChange(old, present study.Input) []manifest.Change {
	if old == present || old.Hash == "" || present.Hash == "" {
		return nil
	}
	describe := func(in study.Input) string { return fmt.Sprintf("%d closes (%.8s)", in.Closes, in.Hash) }
	return []manifest.Change{{Key: "input", Old: describe(old), New: describe(present)}}
}

func (e Experiment) warnings(baseline string) (warnings []string) {
	if len(e.StaleNew) > 0 {
		warnings = append(warnings, fmt.Sprintf(`%s is stale (%s), so its verdicts are provisional; run "herding all"`, e.Name, strings.Join(e.StaleNew, "; ")))
	}
	if len(e.StaleOld) > 0 && !slices.Equal(e.StaleOld, e.StaleNew) {
		warnings = append(warnings, fmt.Sprintf("%s was stale in %s (%s)", e.Name, baseline, strings.Join(e.StaleOld, "; ")))
	}
	if e.Status == Modified && e.Verdict != Identical && !e.newRecipe && !e.stale() {
		warnings = append(warnings, e.Name+" has other tables from the same manifest and input, so the program differs")
	}
	return warnings
}

func (e Experiment) stale() bool { return len(e.StaleOld)+len(e.StaleNew) > 0 }
