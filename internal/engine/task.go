package engine

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"strings"
	"sync"

	"herding/internal"
	"herding/internal/base/files"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// A task is one experiment, and how its stored tables stand.
type task struct {
	manifest.Manifest
	window study.Data
	pinned *study.Result // the tables that stand in for absent prices
	record               // its outputs are known once it is up to date
	stale  []string      // why it must be made again
	err    error         // why it cannot be
	// result returns the up-to-date tables. Most runs need none, so they are read late.
	result func() (study.Result, error)
}

var numericalCode = sync.OnceValue(func() files.Hash { return files.Hash(internal.NumericalCode()) })

func (t *task) dir() string { return path.Join(study.ResultsDir, t.Name) }

func assess(s *study.Study, vouched record, m manifest.Manifest) *task {
	t := &task{Manifest: m}
	if t.window, t.err = s.Data(m); errors.Is(t.err, study.ErrNoPrices) {
		t.pinned, t.err = readPinned(s, m)
	}
	if t.err != nil {
		return t
	}
	t.Inputs = map[string]files.Hash{"the manifest": files.HashOf(manifest.EncodeRecipe(m.Recipe))}
	if t.pinned != nil {
		t.Inputs[path.Join(study.PinnedDir, m.Name)] = files.HashOf(t.pinned.Encode())
	} else {
		t.Inputs["the numerical code"] = numericalCode()
	}
	maps.Copy(t.Inputs, t.window.Files)

	if t.stale = vouched.doubts(s.FS, t.Inputs); t.stale == nil {
		t.Outputs, t.result = vouched.Outputs, sync.OnceValues(func() (study.Result, error) { return t.readVouched(s) })
	} else if details := t.explain(s); details != nil {
		t.stale = details
	}
	return t
}

// explain finds in the provenance what the index's hashes cannot say, such as which parameter changed.
func (t *task) explain(s *study.Study) []string {
	stored, err := study.ReadResult(s.FS, t.dir())
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return []string{"it has no tables yet"}
	case err != nil:
		return []string{study.ProvenanceFile + " is damaged"}
	}
	reasons := stored.Outdated(t.Manifest)
	if t.pinned == nil && stored.Recipe.Window == t.Recipe.Window && stored.Input != t.window.Input {
		reasons = append(reasons, study.InputChanged(t.Recipe))
	}
	return reasons
}

func (t *task) readVouched(s *study.Study) (study.Result, error) {
	result, err := study.ReadResult(s.FS, t.dir())
	if err == nil && !maps.Equal(result.Files().Under(t.dir()).Hashes(), t.Outputs) {
		err = fmt.Errorf("%s changed during this run; run again", t.dir())
	}
	return result, err
}

func readPinned(s *study.Study, m manifest.Manifest) (*study.Result, error) {
	prices, dir := m.Recipe.Window.Series, path.Join(study.PinnedDir, m.Name)
	pinned, err := study.ReadResult(s.FS, dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, m.Problemf("prices", "there is no %s; %s", study.PricesFile(prices), study.HowToGet(prices))
	} else if err != nil {
		return nil, err
	}
	if reasons := pinned.Outdated(m); reasons != nil {
		return nil, m.Problemf("prices", "there is no %s, and the tables in %s do not match (%s); undo that, or %s",
			study.PricesFile(prices), dir, strings.Join(reasons, "; "), study.HowToGet(prices))
	}
	return &pinned, nil
}

// againstPinned says how tables from real prices differ from the pinned ones, if they do.
func (t *task) againstPinned(s *study.Study) string {
	if t.pinned != nil || t.result == nil || t.Recipe.Window.Series == "" {
		return ""
	}
	pinned, err := study.ReadResult(s.FS, path.Join(study.PinnedDir, t.Name))
	if err != nil {
		return ""
	}
	switch result, err := t.result(); {
	case err != nil:
	case pinned.Recipe.Window == t.Recipe.Window && pinned.Input != result.Input:
		return fmt.Sprintf("%s: the data differ from those behind the pinned tables (%d closes in %s, %d there); the results now come from your prices",
			t.Name, result.Input.Closes, study.PricesFile(t.Recipe.Window.Series), pinned.Input.Closes)
	case pinned.Outdated(t.Manifest) != nil || !maps.Equal(pinned.Hashes, result.Hashes):
		return fmt.Sprintf("%s: the pinned tables differ from the results; \"herding pin %[1]s\" renews them", t.Name)
	}
	return ""
}
