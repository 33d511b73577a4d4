package engine

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/study"
)

// An orphan is what the program made for a manifest or a figure that is gone.
type orphan struct {
	name  string
	files map[string]files.Hash // by path
}

// orphans must be given a plan of the whole study.
func (p *plan) orphans() (found []orphan) {
	folders, _ := fs.ReadDir(p.FS, study.ResultsDir) // none if there is no such folder
	for _, folder := range folders {
		name, dir := folder.Name(), path.Join(study.ResultsDir, folder.Name())
		if slices.ContainsFunc(p.tasks, func(t *task) bool { return strings.EqualFold(t.Name, name) }) {
			continue
		}
		// A copy under another name is the user's, though its files look like ours.
		if result, err := study.ReadResult(p.FS, dir); err == nil && result.Experiment == name {
			o := orphan{name, map[string]files.Hash{path.Join(dir, study.ProvenanceFile): files.HashOf(result.Encode())}}
			for table, hash := range result.Hashes {
				o.files[path.Join(dir, table)] = hash
			}
			found = append(found, o)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(p.index.Products)) {
		if !slices.ContainsFunc(p.products, func(made product) bool { return strings.EqualFold(made.name, name) }) {
			found = append(found, orphan{name, p.index.Products[name].Outputs})
		}
	}
	return slices.DeleteFunc(found, func(o orphan) bool { return !o.anyIntact(p.FS) })
}

func (o orphan) anyIntact(fsys fs.FS) bool {
	for name, hash := range o.files {
		if found, err := files.HashFile(fsys, name); err == nil && found == hash {
			return true
		}
	}
	return false
}

// removeOrphans deletes the orphans' files that nobody has changed.
func (u *update) removeOrphans() (failures error) {
	for _, o := range u.orphans() {
		names := slices.Sorted(maps.Keys(o.files))
		for _, name := range names {
			_, err := files.RemoveIfUnchanged(u.root, name, o.files[name])
			failures = errors.Join(failures, err)
		}
		if dir := path.Dir(names[0]); path.Dir(dir) == study.ResultsDir {
			_ = os.Remove(filepath.Join(u.root, dir)) // it stays if the user's files are in it
		}
		u.report("removed the outputs of", o.name, names)
	}
	return failures
}
