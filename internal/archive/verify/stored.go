package verify

import (
	"bytes"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// compareResult names a cause before its effects, and leaves out a provenance
// that merely holds the hashes of the differing tables.
func (r *Report) compareResult(stored fs.FS, m manifest.Manifest, fresh study.Result) {
	dir, before := path.Join(study.ResultsDir, m.Name), len(r.Differences)
	if _, err := fs.Stat(stored, dir); errors.Is(err, fs.ErrNotExist) {
		r.differs("%s: the tables are missing; run \"herding all\"", dir)
		return
	}
	if old, err := study.ReadResult(stored, dir); err == nil {
		var changes []string
		for _, change := range manifest.RecipeChanges(old.Recipe, m.Recipe) {
			changes = append(changes, change.String())
		}
		if changes != nil {
			r.differs("%s: changed since the tables were stored (%s)", m.File, strings.Join(changes, "; "))
		} else if old.Input != fresh.Input {
			r.differs("%s: the prices differ from those behind the stored tables of %s", study.PricesFile(m.Recipe.Window.Series), m.Name)
		}
	}
	r.compareSet(stored, files.Set(fresh.Tables).Under(dir))
	if len(r.Differences) == before {
		r.compare(stored, path.Join(dir, study.ProvenanceFile), fresh.Encode())
	}
}

// comparePinned holds pinned tables against their prices, if those are here.
func (r *Report) comparePinned(stored fs.FS, m manifest.Manifest, fresh study.Result, pricesAbsent bool) {
	if pricesAbsent {
		r.note("not recomputed: %s, as there is no %s; its results were only compared with the pinned tables",
			m.Name, study.PricesFile(m.Recipe.Window.Series))
		return
	}
	dir := path.Join(study.PinnedDir, m.Name)
	switch pinned, err := study.ReadResult(stored, dir); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		r.compare(stored, path.Join(dir, study.ProvenanceFile), fresh.Encode())
	case pinned.Input != fresh.Input || len(manifest.RecipeChanges(pinned.Recipe, m.Recipe)) > 0:
		r.note("not checked: %s, which was measured from other prices or with another manifest", dir)
	default:
		r.compareSet(stored, files.Set(fresh.Tables).Under(dir))
	}
}

// compareProducts takes whatever else the build has made, such as figures.
func (r *Report) compareProducts(stored, built fs.FS, inputs files.Set) error {
	return fs.WalkDir(built, ".", func(name string, entry fs.DirEntry, err error) error {
		if name == study.CacheDir || name == study.ResultsDir {
			return fs.SkipDir
		}
		if _, isInput := inputs[name]; err != nil || entry.IsDir() || isInput {
			return err
		}
		fresh, err := fs.ReadFile(built, name)
		if err == nil {
			r.compare(stored, name, fresh)
		}
		return err
	})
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
func (r *Report) findStrays(stored, built fs.FS) {
	notBuilt := func(pattern string) []string {
		names, _ := fs.Glob(stored, pattern) // the patterns are sound
		return slices.DeleteFunc(names, func(name string) bool { _, err := fs.Stat(built, name); return err == nil })
	}
	var strays []string
	for _, file := range append([]string{study.ProvenanceFile}, table.Files...) {
		for _, name := range notBuilt(path.Join(study.ResultsDir, "*", file)) {
			if _, err := fs.Stat(built, path.Dir(name)); err != nil {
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
			r.note("not checked: %s, which no file in %s/ declares", name, study.FiguresDir)
		}
	}
}
