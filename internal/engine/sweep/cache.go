package sweep

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"herding/internal/base/files"
)

// An outcome is what came of a point. A failure is kept as well, since the
// same recipe and code would fail again.
type outcome struct {
	Summary string `json:",omitempty"` // the point's summary.csv
	Failure string `json:",omitempty"`
}

// A cache is a folder with a file for each point, shared by all the sweeps of
// a study. Any number of processes may use it without a lock: a file appears
// whole, and writers of one key write the same numbers.
type cache string

// An entry's checksum keeps a damaged, edited or misplaced file from counting.
type entry struct {
	outcome
	Checksum files.Hash
}

func checksum(key files.Hash, o outcome) files.Hash {
	return files.HashOf([]byte(string(key) + o.Summary + "\x00" + o.Failure))
}

// file spreads the points over folders, since shared file systems slow down on a large one.
func (c cache) file(key files.Hash) string {
	return filepath.Join(string(c), string(key[:2]), string(key[2:])+".json")
}

func (c cache) get(key files.Hash) (outcome, bool) {
	var e entry
	if readJSON(c.file(key), &e) != nil || e.Checksum != checksum(key, e.outcome) {
		return outcome{}, false
	}
	return e.outcome, true
}

func (c cache) put(key files.Hash, o outcome) error {
	return writeJSON(c.file(key), entry{o, checksum(key, o)})
}

// missing returns the points that have no outcome yet.
func (c cache) missing(points []point) []point {
	return slices.DeleteFunc(slices.Clone(points), func(p point) bool {
		_, cached := c.get(p.Key)
		return cached
	})
}

func readJSON(file string, value any) error {
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, value)
}

func writeJSON(file string, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return files.WriteFile(file, data)
}
