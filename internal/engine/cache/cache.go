// Package cache keeps what measurements gave, under the hash of all that they depend on.
//
// Any number of processes may use one cache without a lock: a file appears
// whole, and writers of one key write the same numbers.
package cache

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"time"

	"herding/internal/base/files"
	"herding/internal/study"
)

// Dir is the cache's folder in a study.
const Dir = study.CacheDir + "/cache"

// MaxSize is the number of bytes that Trim leaves.
const MaxSize = 1 << 30

// Entry is what came of a measurement: its tables by file name, or why it failed.
type Entry struct {
	Tables  map[string]string `json:",omitempty"`
	Failure string            `json:",omitempty"`
}

// Cache is that of one study. The zero value holds nothing and keeps nothing.
type Cache struct {
	study fs.FS
	root  string // empty if it may only be read
}

// Open returns the cache of the study at root.
func Open(root string) Cache { return Cache{os.DirFS(root), root} }

// ReadOnly returns a study's cache for a command that must change no file.
func ReadOnly(study fs.FS) Cache { return Cache{study: study} }

// fileOf spreads the entries over folders, since shared file systems slow down on a large one.
func fileOf(key files.Hash) string { return path.Join(Dir, string(key[:2]), string(key[2:])) }

// checksum is an entry's first line. It keeps a damaged, edited or misplaced file from counting.
func checksum(key files.Hash, body []byte) []byte {
	return []byte(files.HashOf([]byte(key+files.HashOf(body))) + "\n")
}

// Get returns the entry of a key, if there is a sound one.
func (c Cache) Get(key files.Hash) (entry Entry, found bool) {
	if c.study == nil {
		return entry, false
	}
	data, _ := fs.ReadFile(c.study, fileOf(key)) // empty if there is none
	_, body, _ := bytes.Cut(data, []byte("\n"))
	if !bytes.HasPrefix(data, checksum(key, body)) || json.Unmarshal(body, &entry) != nil {
		return Entry{}, false
	}
	c.markUsed(key)
	return entry, true
}

// markUsed keeps Trim from taking an entry for an old one.
func (c Cache) markUsed(key files.Hash) {
	if c.root == "" {
		return
	}
	file := filepath.Join(c.root, fileOf(key))
	info, err := os.Stat(file)
	if err == nil && time.Since(info.ModTime()) > time.Hour {
		_ = os.Chtimes(file, time.Now(), time.Now()) // only its owner may, and at worst it goes early
	}
}

// Put keeps an entry.
func (c Cache) Put(key files.Hash, entry Entry) error {
	if c.root == "" {
		return nil
	}
	body, err := json.Marshal(entry)
	if err != nil {
		return err
	}
	_, err = files.Set{fileOf(key): append(checksum(key, body), body...)}.Write(c.root)
	return err
}

// Delete removes an entry, if there is one.
func (c Cache) Delete(key files.Hash) error {
	if c.root == "" {
		return nil
	}
	return os.RemoveAll(filepath.Join(c.root, fileOf(key)))
}

// Trim deletes the entries that were used longest ago, until the rest hold at most so many bytes.
func (c Cache) Trim(size int64) {
	type file struct {
		name string
		fs.FileInfo
	}
	var all []file
	_ = filepath.Walk(filepath.Join(c.root, Dir), func(name string, info fs.FileInfo, err error) error {
		if err == nil && info.Mode().IsRegular() {
			all = append(all, file{name, info})
		}
		return nil // what cannot be listed cannot be deleted either
	})
	slices.SortFunc(all, func(a, b file) int { return b.ModTime().Compare(a.ModTime()) })
	for _, f := range all {
		size -= f.Size()
		if size < 0 {
			_ = os.Remove(f.name) // another process may have been quicker
		}
	}
}
