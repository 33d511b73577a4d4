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
