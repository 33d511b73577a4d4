package report

import (
	"fmt"
	"path"

	"herding/internal/files"
	"herding/internal/manifest"
	"herding/internal/study"
	"herding/internal/table"
)

// maxCells leaves the tables on their default grids whole.
const maxCells = 2000

type experimentSection struct {
	manifest.Manifest
	Text   string // the manifest with its defaults filled in
	Stale  []string
	Tables []storedTable
}

type storedTable struct {
	Table
	Hash files.Hash
}

func newExperimentSection(s *study.Study, m manifest.Manifest) experimentSection {
	section, dir := experimentSection{Manifest: m, Text: string(m.Encode())}, path.Join(study.ResultsDir, m.Name)
	result, err := study.ReadResult(s.FS, dir)
	if section.Stale = result.Outdated(m); err != nil {
		section.Stale = []string{"it has no readable tables"}
	}
	for _, name := range result.Tables.Names() {
		section.Tables = append(section.Tables, storedTable{excerpt(dir, name, result.Tables[name]), files.HashOf(result.Tables[name])})
	}
	return section
}

// excerpt returns a table, or the beginning of a long one.
func excerpt(dir, name string, data []byte) Table {
	t, err := table.Parse(name, data)
	if err != nil {
		return Table{Heading: name, Note: err.Error()}
	}
	shown, rows := Table{Heading: name, Columns: t.Columns}, t.Rows
	if len(rows)*len(t.Columns) > maxCells {
		rows = rows[:min(len(rows), 50)]
		shown.Note = fmt.Sprintf("The first %d of %d rows; %s has them all.", len(rows), len(t.Rows), path.Join(dir, name))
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
