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
	"herding/internal/engine/cache"
	"herding/internal/science/stats"
	"herding/internal/study"
	"herding/internal/study/claims"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// A leftover is what the program made for a manifest or a figure that is gone,
// and may remove. Only a plan of the whole study has any.
type leftover struct {
	name  string
	id    string
	files map[string]files.Hash // by path
}

// leftoverTables are those that can be had again.
func (p *Plan) leftoverTables() (all []leftover) {
	for _, dir := range p.unclaimedFolders(study.ResultsDir, p.Experiments) {
		name := path.Base(dir)
		stored, err := study.ReadResult(p.FS, dir)
		if err == nil && stored.Experiment == name && p.canRemake(stored) { // a copy under another name is the user's
			all = append(all, leftover{name, path.Join(dir, name), stored.Paths(dir)})
		}
	}
	return slices.DeleteFunc(all, p.hasNothingToRemove)
}

// leftoverDrawings are the figures and the note's numbers, which the index proves to be ours.
func (p *Plan) leftoverDrawings() (all []leftover) {
	for _, id := range slices.Sorted(maps.Keys(p.index.Steps)) {
		if p.whole && p.step(id) == nil && (path.Dir(id) == study.FiguresDir || id == claims.MacrosFile) {
			all = append(all, leftover{p.index.Steps[id].Name, id, p.index.Steps[id].Outputs})
		}
	}
	return slices.DeleteFunc(all, p.hasNothingToRemove)
}

func (p *Plan) hasNothingToRemove(l leftover) bool {
	return len(differing(p.FS, l.files)) == len(l.files)
}

// unclaimedFolders lists the folders in dir that have no manifest of exactly their name.
func (p *Plan) unclaimedFolders(dir string, manifests []manifest.Manifest) (paths []string) {
	entries, _ := fs.ReadDir(p.FS, dir) // none if there is no such folder
	for _, entry := range entries {
		if p.whole && entry.IsDir() && !slices.Contains(study.Names(manifests), entry.Name()) {
			paths = append(paths, path.Join(dir, entry.Name()))
		}
	}
	return paths
}

// canRemake reports whether stored tables could be had again: from their data, or from a pinned copy.
// That a user's program runs here, and gives these tables, only the cache can show.
func (p *Plan) canRemake(stored study.Result) bool {
	data, err := p.Data(manifest.Manifest{Name: stored.Experiment, Recipe: stored.Recipe})
	if err == nil && data.Input == stored.Input {
		if data.Command == nil {
			return true
		}
		entry, _ := cache.ReadOnly(p.FS).Get(measurementOf(stored.Recipe, data).key) // empty if there is none
		return maps.Equal(files.Set(tablesOf(entry)).Hashes(), stored.Hashes)
	}
	pinned, err := study.ReadResult(p.FS, path.Join(study.PinnedDir, stored.Experiment))
	return err == nil && pinned.Damage() == nil && maps.Equal(pinned.Hashes, stored.Hashes)
}

// keptLeftovers names what looks like a result, is declared nowhere, and is not ours to remove.
func (p *Plan) keptLeftovers() (notices []string) {
	if !p.whole {
		return nil
	}
	removable := append(p.leftoverTables(), p.leftoverDrawings()...)
	stays := func(id string) bool {
		return p.step(id) == nil && !slices.ContainsFunc(removable, func(l leftover) bool { return l.id == id })
	}
	for _, dir := range p.unclaimedFolders(study.ResultsDir, p.Experiments) {
		holds := func(table string) bool { return exists(p.FS, path.Join(dir, table)) }
		if stays(path.Join(dir, path.Base(dir))) && slices.ContainsFunc(stats.Files(), holds) {
			notices = append(notices, dir+" has no manifest; it is kept, since nothing shows that its tables can be computed again here")
		}
	}
	for _, dir := range p.unclaimedFolders(study.SweepsDir, p.Sweeps) {
		notices = append(notices, dir+" has no manifest; remove it if you no longer need that sweep")
	}
	if p.Ranking == nil && p.HasRankingTable() {
		notices = append(notices, fmt.Sprintf(`%s has no %s, so it is not renewed; write one with "against: MARKET", or remove the table`,
			manifest.RankingName, manifest.RankingFile))
	}
	if misspelt := "ranking.yml"; exists(p.FS, misspelt) {
		notices = append(notices, fmt.Sprintf("%s is not read; rename it to %s", misspelt, manifest.RankingFile))
	}
	// In a fresh clone nothing proves a drawing to be ours, but one in all of our formats is likely to be.
	candidates, _ := fs.Glob(p.FS, study.FiguresDir+"/*"+figure.Extensions[0]) // the pattern is sound
	for _, candidate := range candidates {
		stem := strings.TrimSuffix(candidate, figure.Extensions[0])
		if drawn := storedDrawings(p.FS, stem); stays(stem) && len(drawn) == len(figure.Extensions) {
			notices = append(notices, fmt.Sprintf("%s have no %s.yaml; remove them if the figure was renamed", strings.Join(drawn, ", "), stem))
		}
	}
	return notices
}

func exists(fsys fs.FS, name string) bool {
	_, err := fs.Stat(fsys, name)
	return err == nil
}

// remove deletes those of the leftovers' files that nobody has changed.
func (b *builder) remove(all []leftover) (failures error) {
	for _, l := range all {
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
