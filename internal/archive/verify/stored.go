package verify

import (
	"bytes"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/science/stats"
	"herding/internal/study"
	"herding/internal/study/figure"
)

// compareResult names a cause before its effects, and leaves out a provenance
// that merely holds the hashes of the differing tables.
func (r *Report) compareResult(s *study.Study, step *engine.Step, fresh files.Set) {
	m := *step.Manifest
	dir := study.Folder(m)
	if _, err := fs.Stat(s.FS, dir); errors.Is(err, fs.ErrNotExist) {
		r.differs("%s: the tables are missing; run \"herding all\"", dir)
		return
	}
	before := len(r.Differences)
	old, err := s.Stored(m)
	switch {
	case err != nil || old.Assumed:
	case old.Changes(m) != nil:
		r.differs("%s: changed since the tables were stored (%s)", m.File, strings.Join(old.Changes(m), "; "))
	case old.Input != step.Input && m.Recipe.Window.Series != "":
		r.differs("%s: the prices differ from those behind the stored tables of %s", study.PricesFile(m.Recipe.Window.Series), m.Name)
	case old.Input != step.Input:
		r.differs("%s since the tables of %s were stored", study.InputChanged(m.Recipe), m.Name)
	}
	provenance := path.Join(dir, study.ProvenanceFile)
	r.compareSet(s.FS, tablesIn(fresh, dir))
	r.nameCorrections(m, old.Tables, fresh)
	if len(r.Differences) == before && !old.Assumed && fresh[provenance] != nil {
		r.compare(s.FS, provenance, fresh[provenance])
	}
}

// tablesIn returns the tables among a step's files, as they would lie in dir.
func tablesIn(made files.Set, dir string) files.Set {
	tables := files.Set{}
	for name, data := range made {
		if path.Base(name) != study.ProvenanceFile {
			tables[path.Join(dir, path.Base(name))] = data
		}
	}
	return tables
}

// comparePinned holds pinned tables against their prices, if those are here.
func (r *Report) comparePinned(stored fs.FS, step *engine.Step, fresh files.Set) {
	m := *step.Manifest
	if step.Pinned {
		r.skip(m)
		r.note("not recomputed: %s, as there is no %s; its results were only compared with the pinned tables",
			m.Name, study.PricesFile(m.Recipe.Window.Series))
		return
	}
	r.count(m)
	dir := path.Join(study.PinnedDir, m.Name)
	switch pinned, err := study.ReadResult(stored, dir); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		r.compare(stored, path.Join(dir, study.ProvenanceFile), fresh[path.Join(study.Folder(m), study.ProvenanceFile)])
	case pinned.Input != step.Input || pinned.Changes(m) != nil:
		r.note("not checked: %s, which was measured from other prices or with another manifest", dir)
	default:
		r.compareSet(stored, tablesIn(fresh, dir))
	}
}

func (r *Report) compareSet(stored fs.FS, fresh files.Set) {
	for _, name := range fresh.Names() {
		r.compare(stored, name, fresh[name])
	}
}

func (r *Report) compare(stored fs.FS, file string, fresh []byte) {
	// Enough to find the difference in any file that is meant to be the same.
	switch kept, err := files.ReadAtMost(stored, file, 2*int64(len(fresh))+1<<20); {
	case errors.Is(err, fs.ErrNotExist):
		r.differs("%s: the file is missing", file)
	case err != nil:
		r.differs("%s: the file cannot be read (%v)", file, err)
	case !bytes.Equal(kept, fresh):
		r.Differences = append(r.Differences, firstDifference(file, kept, fresh, [2]string{"stored", "recomputed"}))
	}
}

// findStrays reports what passes for a result, though the build did not make it.
func (r *Report) findStrays(plan *engine.Plan, made files.Set) {
	notBuilt := func(pattern string) []string {
		names, _ := fs.Glob(plan.FS, pattern) // the patterns are sound
		return slices.DeleteFunc(names, func(name string) bool { return made[name] != nil })
	}
	var strays []string
	for _, file := range append([]string{study.ProvenanceFile}, stats.Files()...) {
		for _, name := range notBuilt(path.Join(study.ResultsDir, "*", file)) {
			if made[path.Join(path.Dir(name), study.ProvenanceFile)] == nil {
				name = path.Dir(name)
			}
			strays = append(strays, name)
		}
	}
	slices.Sort(strays)
	for _, name := range slices.Compact(strays) {
		r.differs("%s: no manifest accounts for it; remove it, or restore its manifest", name)
	}
	// These may well be the user's own drawings.
	for _, extension := range figure.Extensions {
		for _, name := range notBuilt(study.FiguresDir + "/*" + extension) {
			if plan.FigureStep(strings.TrimSuffix(path.Base(name), extension)) == nil {
				r.note("not checked: %s, which no file in %s/ declares", name, study.FiguresDir)
			}
		}
	}
}
