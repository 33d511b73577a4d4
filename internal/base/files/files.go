// Package files hashes files and replaces them atomically.
package files

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
)

// Set holds the content of files by their slash-separated relative paths.
type Set map[string][]byte

// Names returns the paths in order.
func (s Set) Names() []string { return slices.Sorted(maps.Keys(s)) }

// Hashes returns the hash of each file.
func (s Set) Hashes() map[string]Hash {
	hashes := make(map[string]Hash, len(s))
	for name, data := range s {
		hashes[name] = HashOf(data)
	}
	return hashes
}

// Under returns the same files inside a folder.
func (s Set) Under(dir string) Set {
	moved := make(Set, len(s))
	for name, data := range s {
		moved[path.Join(dir, name)] = data
	}
	return moved
}

// Glob reads the files that match any of the patterns.
func Glob(fsys fs.FS, patterns ...string) (Set, error) {
	set := Set{}
	for _, pattern := range patterns {
		names, err := fs.Glob(fsys, pattern)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			if info, err := fs.Stat(fsys, name); err == nil && !info.Mode().IsRegular() {
				continue
			}
			if set[name], err = fs.ReadFile(fsys, name); err != nil {
				return nil, err
			}
		}
	}
	return set, nil
}

// ReadTree reads every file.
func ReadTree(fsys fs.FS) (Set, error) {
	set := Set{}
	return set, fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			set[name], err = fs.ReadFile(fsys, name)
		}
		return err
	})
}

// ReadAtMost reads up to limit+1 bytes of a regular file, so that the caller
// can refuse an oversized one without holding all of it.
func ReadAtMost(fsys fs.FS, name string, limit int64) ([]byte, error) {
	if info, err := fs.Stat(fsys, name); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", name)
	}
	f, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(f, limit+1))
	return data, errors.Join(err, f.Close())
}

const temporaryPrefix = ".herding-tmp-"

// Write puts the files under root, and returns the paths of those that were
// different before; the others are not touched. Nothing is replaced until all
// of the new content is on disk, so a full disk leaves the old files as they
// were, and a crash leaves each one whole.
func (s Set) Write(root string) (changed []string, err error) {
	target := func(name string) string { return filepath.Join(root, filepath.FromSlash(name)) }
	staged := map[string]string{}
	defer func() {
		for _, temporary := range staged {
			_ = os.Remove(temporary) // after a failure, which is the error to report
		}
	}()
	for _, name := range s.Names() {
		if !filepath.IsLocal(filepath.FromSlash(name)) {
			return nil, fmt.Errorf("cannot write %s: the path leaves the folder", name)
		}
		if old, err := os.ReadFile(target(name)); err == nil && bytes.Equal(old, s[name]) {
			continue
		}
		staged[name] = filepath.Join(filepath.Dir(target(name)), temporaryPrefix+rand.Text())
		if err := writeSynced(staged[name], s[name]); err != nil {
			return nil, writeError(name, err)
		}
		changed = append(changed, name)
	}
	for _, name := range changed {
		if err := os.Rename(staged[name], target(name)); err != nil {
			return nil, writeError(name, err)
		}
		delete(staged, name)
	}
	return changed, nil
}

// WriteFile is Write for one file at a path of the operating system.
func WriteFile(name string, data []byte) error {
	_, err := Set{filepath.Base(name): data}.Write(filepath.Dir(name))
	return err
}

func writeSynced(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if _, err = f.Write(data); err == nil {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	return err
}

// writeError names the file that was wanted, not the temporary one.
func writeError(name string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}

// RemoveIfUnchanged deletes a file if it still has the content that the
// program gave it, and reports whether it did.
func RemoveIfUnchanged(root, name string, written Hash) (bool, error) {
	if !filepath.IsLocal(filepath.FromSlash(name)) {
		return false, nil
	}
	target := filepath.Join(root, filepath.FromSlash(name))
	if data, err := os.ReadFile(target); err != nil || HashOf(data) != written {
		return false, nil
	}
	return true, os.Remove(target)
}

// RemoveLeftovers deletes what a killed Write left in the folders that match
// the patterns. No other Write to them may be under way.
func RemoveLeftovers(root string, patterns ...string) {
	for _, pattern := range patterns {
		names, _ := fs.Glob(os.DirFS(root), path.Join(pattern, temporaryPrefix+"*"))
		for _, name := range names {
			_ = os.Remove(filepath.Join(root, name)) // one that stays does no harm
		}
	}
}
