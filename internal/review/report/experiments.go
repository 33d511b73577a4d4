package report

import (
	"html/template"
	"io/fs"
	"path"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// An experimentSection shows an experiment, a sweep or the ranking.
type experimentSection struct {
	manifest.Manifest
	Text   string // the manifest with its defaults filled in
	Input  study.Input
	Stale  []string
	NotRun bool
	Image  template.URL // of a sweep
	Tables []storedTable

	stored table.Set
}

type storedTable struct {
	Table
	hashedFile
}

func newExperimentSection(plan *engine.Plan, step *engine.Step) experimentSection {
	m := *step.Manifest
	result, _ := plan.Stored(m) // the step says what is wrong
	section := experimentSection{Manifest: m, Text: string(m.Encode()), Input: result.Input, Stale: whyStale(step), NotRun: step.State == engine.NotRun}
	section.stored = result.Tables
	for _, name := range study.TableFiles(m) {
		if data, ok := result.Tables[name]; ok {
			file := hashedFile{path.Join(study.Folder(m), name), files.HashOf(data), path.Join(m.Name, name)}
			section.Tables = append(section.Tables, storedTable{excerpt(name, data), file})
		}
	}
	if drawing := plan.SweepFigureStep(m); drawing != nil {
		svg, _ := fs.ReadFile(plan.FS, path.Join(study.Folder(m), drawing.Figure.Name+".svg"))
		section.Image = embedded(svg)
		if section.Stale == nil {
			section.Stale = whyStale(drawing)
		}
	}
	return section
}
