package engine

import (
	"context"
	"errors"
	"io/fs"
	"maps"

	"herding/internal/base/files"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// experiment adds the step that measures a manifest's source.
func (p *Plan) experiment(m manifest.Manifest) *Step {
	return p.add(tablesID(m), func() *Step {
		step := &Step{Name: m.Name, Manifest: &m}
		step.audit = func() []string { return p.auditTables(step) }
		data, err := p.Data(m)
		if errors.Is(err, study.ErrNoPrices) {
			p.takePinned(step)
			return step
		}
		step.Err = err
		step.Input = data.Input
		step.inputs = measuredInputs(m, data)
		step.make = func(ctx context.Context, measurer *measurer) (output, error) {
			entries, computed, err := measurer.measure(ctx, data, []measurement{measurementOf(m.Recipe, data)})
			if err != nil {
				return output{}, blame(m, err)
			}
			result := study.NewResult(m, data.Input, tablesOf(entries[0]))
			return output{files: result.FilesOf(m), measured: computed}, nil
		}
		return step
	})
}

const numericalCodeName = "the numerical code"

func measuredInputs(m manifest.Manifest, data study.Data) inputs {
	all := inputs{
		"the manifest":    files.HashOf(append(manifest.EncodeRecipe(m.Recipe), manifest.EncodeGrid(m.Sweep)...)),
		numericalCodeName: numericalCode(),
	}
	maps.Copy(all, data.Files)
	return all
}

// Substitute makes the step give tables that were measured elsewhere.
func (s *Step) Substitute(result study.Result) {
	s.Err = nil
	s.Demand()
	s.Input = result.Input
	s.make = func(context.Context, *measurer) (output, error) {
		return output{files: result.FilesOf(*s.Manifest)}, nil
	}
}

// auditTables finds in the provenance what no hash can say, such as which parameter changed.
func (p *Plan) auditTables(step *Step) []string {
	m := *step.Manifest
	stored, err := p.Stored(m)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return []string{"it has no tables yet"}
	case err != nil:
		return []string{study.ProvenanceFile + " is damaged"}
	}
	reasons := stored.Outdated(m)
	if step.Err != nil || stored.Input == step.Input || stored.Recipe.Window != m.Recipe.Window || study.InputPaths(m.Recipe) == nil {
		return reasons
	}
	if step.Pinned {
		return append(reasons, "its tables are of other prices than the pinned ones")
	}
	return append(reasons, study.InputChanged(m.Recipe))
}
