package verify

import (
	"slices"

	"herding/internal/archive"
	"herding/internal/base/files"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
)

// undoCorrections puts back the results that were wrong when the archive was
// made, if that is all that differs, and names each correction.
func (r *Report) undoCorrections(e *rerun) {
	archived := func(tables table.Set) bool {
		return !slices.ContainsFunc(e.Tables, func(t archive.Table) bool {
			part, err := t.Part(tables)
			return err != nil || files.HashOf(part) != t.Hash
		})
	}
	var undone []experiment.Correction
	e.tables, undone = experiment.Uncorrected(e.Recipe, e.tables, archived)
	for _, c := range undone {
		r.note("corrected: %s matches, but for the correction %s: %s", e.Name, c.Name, c.Description)
	}
}
