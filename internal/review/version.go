package review

import (
	"maps"
	"slices"

	"herding/internal/engine"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// Kind says what sort of manifest made a set of tables.
type Kind string

// The kinds.
const (
	ExperimentKind Kind = "experiment"
	SweepKind      Kind = "sweep"
	RankingKind    Kind = "ranking"
)

func kindOf(m manifest.Manifest) Kind {
	switch {
	case m.Ranking != nil:
		return RankingKind
	case m.Sweep != nil:
		return SweepKind
	}
	return ExperimentKind
}

// A version is a manifest with its stored tables, in one of the two studies.
type version struct {
	kind     Kind // empty if that study lacks it
	manifest manifest.Manifest
	result   study.Result
	needs    []string
	stale    []string
	remedy   string
}

func (v version) exists() bool { return v.kind != "" }

// versionsIn goes by name. That a step cannot be made is no matter here: a
// commit seldom holds the prices, and its tables can be compared all the same.
func versionsIn(s *study.Study) map[string]version {
	plan := engine.TablesPlan(s)
	plan.Judge()
	versions := map[string]version{}
	for _, step := range plan.Steps {
		v := version{kind: kindOf(*step.Manifest), manifest: *step.Manifest, stale: step.Reasons, remedy: step.Remedy()}
		v.result, _ = s.Stored(v.manifest) // the reasons say if there is none
		for _, need := range step.Needs {
			v.needs = append(v.needs, need.Name)
		}
		versions[step.Name] = v
	}
	return versions
}

// namesOf lists those of the kinds in either study.
func namesOf(old, present map[string]version, kinds ...Kind) []string {
	all := union(slices.Collect(maps.Keys(old)), slices.Collect(maps.Keys(present)))
	return slices.DeleteFunc(all, func(name string) bool {
		return !slices.Contains(kinds, old[name].kind) && !slices.Contains(kinds, present[name].kind)
	})
}
