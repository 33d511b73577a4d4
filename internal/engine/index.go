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

// The index records what this copy of the study made, and from what. It is not
// committed, so a fresh clone trusts none of the outputs that came with it.
type index struct {
	Experiments map[string]record
	Products    map[string]record
}

// A record ties outputs to the inputs that they were made from.
type record struct {
	Inputs  map[string]files.Hash // by a name that suits a message
	Outputs map[string]files.Hash // by path
}

// readIndex takes a missing or damaged index as empty: it is only a cache.
func readIndex(fsys fs.FS) index {
	var stored index
	data, err := fs.ReadFile(fsys, indexFile)
	if err != nil || json.Unmarshal(data, &stored) != nil || stored.Experiments == nil || stored.Products == nil {
		return index{map[string]record{}, map[string]record{}}
	}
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

// doubts lists why the record does not vouch for its outputs, given the present inputs.
func (r record) doubts(fsys fs.FS, inputs map[string]files.Hash) (reasons []string) {
	if r.Outputs == nil {
		return []string{"not yet made in this copy of the study"}
	}
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		if old, known := r.Inputs[name]; !known {
			reasons = append(reasons, name+" was added")
		} else if old != inputs[name] {
			reasons = append(reasons, name+" changed")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.Inputs)) {
		if _, kept := inputs[name]; !kept {
			reasons = append(reasons, name+" was removed")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.Outputs)) {
		if hash, err := files.HashFile(fsys, name); err != nil {
			reasons = append(reasons, path.Base(name)+" is missing")
		} else if hash != r.Outputs[name] {
			reasons = append(reasons, path.Base(name)+" was replaced")
		}
	}
	return reasons
}
