package archive

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"herding/internal/archive/cite"
	"herding/internal/base/files"
	"herding/internal/base/phrase"
	"herding/internal/base/yamlfile"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// Store writes the archive into a study, and reports whether it is new there.
func (a *Archive) Store(root string) (isNew bool, err error) {
	switch old, err := fs.ReadFile(os.DirFS(root), a.File()); {
	case err == nil && bytes.Equal(old, a.Text):
		return false, nil
	case err == nil:
		return false, fmt.Errorf("%s was edited, and an archive is never overwritten; remove the file, and archive again", a.File())
	case !errors.Is(err, fs.ErrNotExist):
		return false, err
	}
	_, err = files.Set{a.File(): a.Text}.Write(root)
	return true, err
}

var fileName = regexp.MustCompile(fmt.Sprintf(`^([0-9a-f]{%d})\.yaml$`, idLength))

// IDs lists the archives of a study.
func IDs(fsys fs.FS) (ids []string) {
	entries, _ := fs.ReadDir(fsys, Dir) // none if there is no such folder
	for _, entry := range entries {
		if parts := fileName.FindStringSubmatch(entry.Name()); parts != nil {
			ids = append(ids, parts[1])
		}
	}
	return ids
}

// Find reads the archive whose hash begins with the given digits.
func Find(fsys fs.FS, name string) (*Archive, error) {
	digits := strings.TrimSuffix(strings.ToLower(name), ".yaml")
	known := IDs(fsys)
	matches := slices.DeleteFunc(slices.Clone(known), func(id string) bool {
		return digits == "" || !strings.HasPrefix(id, digits[:min(len(digits), idLength)])
	})
	switch {
	case known == nil:
		return nil, fmt.Errorf("unknown archive %q; %w", name, errNone)
	case len(matches) == 0:
		return nil, fmt.Errorf("unknown archive %q; %s", name, phrase.Suggest(digits, known))
	case len(matches) > 1:
		return nil, fmt.Errorf("%q could be %s; give more digits", name, strings.Join(matches, " or "))
	}
	a, err := read(fsys, matches[0])
	if err == nil && !strings.HasPrefix(string(files.HashOf(a.Text)), digits) {
		return nil, fmt.Errorf("unknown archive %q; the hash of %s goes on differently", name, a.File())
	}
	return a, err
}

var errNone = errors.New(Dir + ` holds none; make one with "herding archive"`)

func read(fsys fs.FS, id string) (*Archive, error) {
	file := path.Join(Dir, id+".yaml")
	data, err := files.ReadAtMost(fsys, file, yamlfile.MaxSize)
	if err != nil {
		return nil, err
	}
	return parseNamed(file, data)
}

// ReadFile reads an archive from anywhere on the disk.
func ReadFile(file string) (*Archive, error) {
	data, err := files.ReadAtMost(os.DirFS(filepath.Dir(file)), filepath.Base(file), yamlfile.MaxSize)
	if err != nil {
		return nil, err
	}
	return parseNamed(file, data)
}

var startOfArchive = regexp.MustCompile(`(?m)^format: \d+\r?\nexperiments:`)

// parseNamed reads an archive under any name. One that is named by an id must have that id.
func parseNamed(file string, data []byte) (*Archive, error) {
	name := fileName.FindStringSubmatch(filepath.Base(file))
	id := (&Archive{Text: data}).ID()
	switch {
	case name != nil && name[1] != id:
		return nil, fmt.Errorf("%s was edited, or its line ends were converted: its content has the id %s; restore the file", file, id)
	case name == nil && !startOfArchive.Match(data):
		return nil, fmt.Errorf("%s is no archive, and no bundle; \"herding archive\" makes those", file)
	case bytes.Contains(data, []byte("\r\n")):
		return nil, fmt.Errorf("%s had its line ends converted, which changes its id; fetch the file again, as binary", file)
	}
	return parse(file, data)
}

// Default returns a study's only archive or, of several, the one that holds
// all of its manifests and figures as they are now. If several do, the data, the ranking and the drawings decide.
func Default(fsys fs.FS) (*Archive, error) {
	var all []*Archive
	for _, id := range IDs(fsys) {
		a, err := read(fsys, id)
		if err != nil {
			return nil, err
		}
		all = append(all, a)
	}
	if all == nil {
		return nil, errNone
	}
	candidates := all
	if s, err := study.Load(fsys); err == nil && len(all) > 1 {
		candidates = slices.DeleteFunc(slices.Clone(all), func(a *Archive) bool { return !a.describes(s) })
		if len(candidates) > 1 {
			candidates = slices.DeleteFunc(candidates, func(a *Archive) bool { return !a.isLatestOf(s) })
		}
	}
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	message := "the study has several archives; name one by the start of its id:"
	for _, a := range all {
		message += fmt.Sprintf("\n  %s  %s", a.ID(), a.Contents())
	}
	return nil, errors.New(message)
}

// describes reports whether "archive" without names, which passes over sweeps, would freeze these declarations.
func (a *Archive) describes(s *study.Study) bool {
	archived := a.Study(nil)
	figures := slices.DeleteFunc(slices.Clone(s.Figures), func(spec figure.Spec) bool {
		return slices.ContainsFunc(s.Sweeps, func(sweep manifest.Manifest) bool { return sweep.Targets(spec.Name) })
	})
	sameExperiment := func(e, m manifest.Manifest) bool {
		sameFigures := !slices.ContainsFunc(figures, func(spec figure.Spec) bool { return e.Targets(spec.Name) != m.Targets(spec.Name) })
		m.Figures = e.Figures // whose order says nothing
		return sameFigures && e.Name == m.Name && bytes.Equal(e.Encode(), m.Encode())
	}
	return slices.EqualFunc(archived.Experiments, s.Experiments, sameExperiment) && archived.Sweeps == nil &&
		slices.EqualFunc(a.Figures, figures, func(f Figure, spec figure.Spec) bool {
			text, _ := readSpec(s.FS, spec.File) // empty if it cannot be read
			return f.Name == spec.Name && f.Text == text
		})
}

// isLatestOf reports whether the archive is of the study's ranking, and of its data and drawings as far as those are here.
func (a *Archive) isLatestOf(s *study.Study) bool {
	for _, f := range a.Figures {
		for file, archived := range f.Hashes {
			if stored, err := files.HashFile(s.FS, path.Join(study.FiguresDir, file)); err == nil && stored != archived {
				return false
			}
		}
	}
	for _, e := range a.Experiments {
		if data, err := s.Data(e.Manifest); err == nil && data.Input != e.Input {
			return false
		}
	}
	archived := a.Study(nil).Ranking
	if archived == nil || s.Ranking == nil {
		return archived == s.Ranking
	}
	return bytes.Equal(archived.Encode(), s.Ranking.Encode())
}

// RecordFile is where the user's part of the citation is kept. It lies outside
// the archive because a DOI is known only after the deposit.
func (a *Archive) RecordFile() string { return path.Join(Dir, "citations", a.ID()+".yaml") }

// Record returns what is recorded for the archive's citation, if anything.
func (a *Archive) Record(fsys fs.FS) (cite.Record, error) {
	data, err := files.ReadAtMost(fsys, a.RecordFile(), yamlfile.MaxSize)
	if errors.Is(err, fs.ErrNotExist) {
		return cite.Record{}, nil
	} else if err != nil {
		return cite.Record{}, err
	}
	return cite.ParseRecord(a.RecordFile(), data)
}
