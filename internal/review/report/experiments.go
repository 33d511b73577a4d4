package report

import (
	"fmt"
	"path"

	"herding/internal/base/files"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// A table of more than maxCells, which is beyond the default grids, is cut to its firstRows.
const maxCells, firstRows = 2000, 20

type experimentSection struct {
	manifest.Manifest
	Text   string // the manifest with its defaults filled in
	Input  study.Input
	Stale  []string
	Tables []storedTable
}

type storedTable struct {
	Table
	hashedFile
}

func newExperimentSection(s *study.Study, m manifest.Manifest) experimentSection {
	result, stale := s.Inspect(m)
	section := experimentSection{Manifest: m, Text: string(m.Encode()), Input: result.Input, Stale: stale}
	for _, name := range table.Files {
		if data, ok := result.Tables[name]; ok {
			file := hashedFile{path.Join(study.ResultsDir, m.Name, name), files.HashOf(data), path.Join(m.Name, name)}
			section.Tables = append(section.Tables, storedTable{excerpt(name, data), file})
		}
	}
	return section
}

// excerpt returns a table, or the beginning of a long one.
func excerpt(name string, data []byte) Table {
	t, err := table.Parse(name, data)
	if err != nil {
		return Table{Heading: name, Note: err.Error()}
	}
	shown, rows := Table{Heading: name, Columns: t.Columns}, t.Rows
	if len(rows)*len(t.Columns) > maxCells {
		rows = rows[:min(len(rows), firstRows)]
		shown.Note = fmt.Sprintf("The first %d of %d rows; the file has them all.", len(rows), len(t.Rows))
	}
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = string(cell)
		}
		shown.Rows = append(shown.Rows, cells)
	}
	return shown
}
