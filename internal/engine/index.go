package engine

import (
	"encoding/json"
	"io/fs"
	"maps"
	"path"
	"slices"

	"herding/internal/base/files"
	"herding/internal/study"
)

const indexFile = study.CacheDir + "/index.json"

// The index records what this copy of the study made last, and from what. It
// is not committed, so a fresh clone trusts none of the files that came with it.
type index struct {
	Steps map[string]*record // by id
}

// A record ties a step's files to what they were made from.
type record struct {
	Name    string
	Program string // the hash of the code
	Inputs  inputs
	Needs   inputs                // by the names of the steps
	Outputs map[string]files.Hash // by path
	Notices []string              `json:",omitempty"`
}

// readIndex takes a missing or damaged index as empty, which only costs time.
func readIndex(fsys fs.FS) index {
	var stored index
	data, err := fs.ReadFile(fsys, indexFile)
	if err != nil || json.Unmarshal(data, &stored) != nil || stored.Steps == nil {
		return index{map[string]*record{}}
	}
	maps.DeleteFunc(stored.Steps, func(_ string, r *record) bool { return r == nil })
	return stored
}

func (x index) write(root string) error {
	_, err := files.Set{indexFile: marshal(x)}.Write(root)
	return err
}

func marshal(plainData any) []byte {
	data, err := json.Marshal(plainData)
	if err != nil {
		panic(err) // no value here holds a function or a NaN
	}
	return data
}

// since lists how the inputs differ from recorded ones.
func (present inputs) since(recorded inputs) (changes []string) {
	for _, name := range slices.Sorted(maps.Keys(present)) {
		if old, known := recorded[name]; !known {
			changes = append(changes, name+" was added")
		} else if old != present[name] {
			changes = append(changes, name+" changed")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(recorded)) {
		if _, kept := present[name]; !kept {
			changes = append(changes, name+" was removed")
		}
	}
	return changes
}

// differing lists the files that do not have the given hashes.
func differing(fsys fs.FS, hashes map[string]files.Hash) (names []string) {
	for _, name := range slices.Sorted(maps.Keys(hashes)) {
		if stored, err := files.HashFile(fsys, name); err != nil || stored != hashes[name] {
			names = append(names, path.Base(name))
		}
	}
	return names
}
