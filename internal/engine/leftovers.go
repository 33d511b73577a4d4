package engine

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// A leftover is what the program made for a manifest or a figure that is gone.
type leftover struct {
	name  string
	id    string
	files map[string]files.Hash // by path
}

// leftovers needs a plan of the whole study. It returns what can be made again
// and may be removed, and a notice for each thing that stays.
func (p *Plan) leftovers() (removable []leftover, kept []string) {
	for _, name := range p.unclaimedFolders(study.ResultsDir, p.Experiments) {
		dir := path.Join(study.ResultsDir, name)
		stored, err := study.ReadResult(p.FS, dir)
		switch {
		case err != nil || stored.Experiment != name: // a copy under another name is the user's
		case p.canRemake(stored):
			removable = append(removable, leftover{name, path.Join(dir, name), stored.Paths(dir)})
		default:
			kept = append(kept, dir+" has no manifest; it is kept, since the data behind its tables are not here to compute them again")
		}
	}
	for _, name := range p.unclaimedFolders(study.SweepsDir, p.Sweeps) {
		kept = append(kept, path.Join(study.SweepsDir, name)+" has no manifest; remove it if you no longer need that sweep")
	}
	for _, id := range slices.Sorted(maps.Keys(p.index.Steps)) {
		if r := p.index.Steps[id]; p.step(id) == nil && !strings.HasPrefix(id, "data/") {
			removable = append(removable, leftover{r.Name, id, r.Outputs})
		}
	}
	removable = slices.DeleteFunc(removable, func(l leftover) bool { return len(differing(p.FS, l.files)) == len(l.files) })
	return removable, append(kept, p.undeclaredDrawings(removable)...)
}

// unclaimedFolders lists the folders in dir that have no manifest of exactly their name.
func (p *Plan) unclaimedFolders(dir string, manifests []manifest.Manifest) (names []string) {
	entries, _ := fs.ReadDir(p.FS, dir) // none if there is no such folder
	for _, entry := range entries {
		if entry.IsDir() && !slices.Contains(study.Names(manifests), entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names
}

// canRemake reports whether stored tables could be had again: from their data, or from a pinned copy.
func (p *Plan) canRemake(stored study.Result) bool {
	data, err := p.Data(manifest.Manifest{Name: stored.Experiment, Recipe: stored.Recipe})
	if err == nil && data.Input == stored.Input {
		return true
	}
	pinned, err := study.ReadResult(p.FS, path.Join(study.PinnedDir, stored.Experiment))
	return err == nil && pinned.Damage() == nil && maps.Equal(pinned.Hashes, stored.Hashes)
}

// undeclaredDrawings names figures in all of our formats that no file declares.
// In a fresh clone nothing proves them to be ours, so they are not removed.
func (p *Plan) undeclaredDrawings(removable []leftover) (notices []string) {
	candidates, _ := fs.Glob(p.FS, study.FiguresDir+"/*"+figure.Extensions[0]) // the pattern is sound
	for _, candidate := range candidates {
		id := strings.TrimSuffix(candidate, figure.Extensions[0])
		if p.step(id) != nil || slices.ContainsFunc(removable, func(l leftover) bool { return l.id == id }) {
			continue
		}
		var present []string
		for _, extension := range figure.Extensions {
			if _, err := fs.Stat(p.FS, id+extension); err == nil {
				present = append(present, id+extension)
			}
		}
		if len(present) == len(figure.Extensions) {
			notices = append(notices, fmt.Sprintf("%s have no %s.yaml; remove them if the figure was renamed", strings.Join(present, ", "), id))
		}
	}
	return notices
}

// removeLeftovers deletes those of their files that nobody has changed. It comes before
// any step: where letter case does not count, a renamed result has the paths of its leftover.
func (b *builder) removeLeftovers() (failures error) {
	removable, kept := b.leftovers()
	b.notify(kept)
	for _, l := range removable {
		for name, hash := range l.files {
			_, err := files.RemoveIfUnchanged(b.root, name, hash)
			failures = errors.Join(failures, err)
		}
		if dir := path.Dir(l.id); path.Dir(dir) == study.ResultsDir {
			_ = os.Remove(filepath.Join(b.root, dir)) // it stays if the user's files are in it
		}
		delete(b.index.Steps, l.id)
		failures = errors.Join(failures, b.index.write(b.root))
		b.tally.written++
		b.tally.changed++
		b.println("removed the outputs of " + l.name)
	}
	return failures
}
