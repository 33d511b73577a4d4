package verify

import (
	"bytes"
	"maps"
	"slices"

	"herding/internal/archive"
	"herding/internal/base/files"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study/manifest"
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

// nameCorrections explains stored tables that differ only by being older than a
// correction. Unlike an archive's they remain a mismatch, as they can be renewed.
func (r *Report) nameCorrections(m manifest.Manifest, stored table.Set, fresh files.Set) {
	isStored := func(tables table.Set) bool { return maps.EqualFunc(tables, stored, bytes.Equal) }
	_, undone := experiment.Uncorrected(m.Recipe, table.Set(tablesIn(fresh, "")), isStored)
	for _, c := range undone {
		r.note("corrected: %s matches, but for the correction %s: %s; \"herding all\" renews its tables", m.Name, c.Name, c.Description)
	}
}
