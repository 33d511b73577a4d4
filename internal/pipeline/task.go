package pipeline

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"strings"
	"sync"

	"herding/internal"
	"herding/internal/files"
	"herding/internal/manifest"
	"herding/internal/study"
)

// A task is one experiment, and how its stored tables stand.
type task struct {
	manifest.Manifest
	window study.Window
	result study.Result  // as stored; after an update, as it is now
	pinned *study.Result // the tables that stand in for absent prices
	stale  []string      // why the result must be made again
	err    error         // why it cannot be
}

var numericalCode = sync.OnceValue(func() map[string]files.Hash {
	return map[string]files.Hash{"the numerical code": files.Hash(internal.CodeHash("experiment"))}
})

func (t *task) dir() string { return path.Join(study.ResultsDir, t.Name) }

// assess compares the provenance with the manifest, the prices and the tables.
// That leaves the code and the provenance itself, for which the index vouches.
func assess(s *study.Study, vouched record, m manifest.Manifest) *task {
	t := &task{Manifest: m}
	if t.window, t.err = s.Window(m); errors.Is(t.err, study.ErrNoPrices) {
		t.pinned, t.err = readPinned(s, m)
	}
	if t.err != nil {
		return t
	}
	var err error
	t.result, err = study.ReadResult(s.FS, t.dir())
	switch t.stale = t.result.Outdated(m); {
	case errors.Is(err, fs.ErrNotExist):
		t.stale = []string{"it has no tables yet"}
	case err != nil:
		t.stale = []string{study.ProvenanceFile + " is damaged"}
	case t.stale != nil:
	case t.pinned != nil:
		if t.result.Input != t.pinned.Input || !maps.Equal(t.result.Hashes, t.pinned.Hashes) {
			t.stale = []string{"the prices are absent, and the tables are not the pinned ones"}
		}
	case t.result.Input != t.window.Input:
		t.stale = []string{study.PricesFile(m.Recipe.Market.Prices) + " changed within the window"}
	default:
		t.stale = vouched.doubts(s.FS, numericalCode())
	}
	return t
}

func readPinned(s *study.Study, m manifest.Manifest) (*study.Result, error) {
	prices, dir := m.Recipe.Market.Prices, path.Join(study.PinnedDir, m.Name)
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
	if t.pinned != nil || t.err != nil || !t.Recipe.IsMarket() {
		return ""
	}
	switch pinned, err := study.ReadResult(s.FS, path.Join(study.PinnedDir, t.Name)); {
	case err != nil:
		return ""
	case pinned.Recipe.Market == t.Recipe.Market && pinned.Input != t.result.Input:
		return fmt.Sprintf("%s: the data differ from those behind the pinned tables (%d closes in %s, %d there); the results now come from your prices",
			t.Name, t.result.Input.Closes, study.PricesFile(t.Recipe.Market.Prices), pinned.Input.Closes)
	case pinned.Outdated(t.Manifest) != nil || !maps.Equal(pinned.Hashes, t.result.Hashes):
		return fmt.Sprintf("%s: the pinned tables differ from the results; \"herding pin %[1]s\" renews them", t.Name)
	}
	return ""
}
