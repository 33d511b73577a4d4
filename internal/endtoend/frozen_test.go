package endtoend

import (
	"bytes"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"herding/internal/archive"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/study/manifest"
)

// A frozen bundle was made by a release, and is never made again. A new model or
// choice gets a new bundle, with its manifests beside it in a .txtar of that name.
func frozenBundles(t *testing.T) map[string]*archive.Bundle {
	t.Helper()
	names, err := filepath.Glob("testdata/frozen/*.zip")
	if err != nil || names == nil {
		t.Fatalf("there is no frozen bundle (%v)", err)
	}
	bundles := map[string]*archive.Bundle{}
	for _, name := range names {
		if bundles[name], err = archive.OpenBundle(name); err != nil {
			t.Fatal(err)
		}
	}
	return bundles
}

func TestFrozenBundlesGiveTheirNumbers(t *testing.T) {
	for name := range frozenBundles(t) {
		if said := run(t, ".", nil, herding, "verify", "--run-commands", name); strings.Contains(said, "not recomputed") {
			t.Errorf("%s:\n%s", name, said)
		}
	}
}

// A bundle spells out every default, so only the manifests as they were written can show that one has changed.
func TestFrozenManifestsKeepTheirDefaults(t *testing.T) {
	for name, bundle := range frozenBundles(t) {
		written, err := txtar.ParseFile(strings.TrimSuffix(name, ".zip") + ".txtar")
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range bundle.Experiments {
			file := path.Join("experiments", e.Name+".yaml")
			i := slices.IndexFunc(written.Files, func(f txtar.File) bool { return f.Name == file })
			if i < 0 {
				t.Fatalf("%s: the manifest of %s is not beside it", name, e.Name)
			}
			m, err := manifest.Parse(e.Name, file, written.Files[i].Data)
			if err != nil {
				t.Fatal(err)
			}
			if frozen := readFrom(t, bundle.FS, file); !bytes.Equal(m.Encode(), frozen) {
				t.Errorf("%s now means\n%s\nand in %s it meant\n%s", file, m.Encode(), name, frozen)
			}
		}
	}
}

func TestEveryModelAndChoiceIsFrozen(t *testing.T) {
	var recipes []experiment.Recipe
	for _, bundle := range frozenBundles(t) {
		for _, e := range bundle.Experiments {
			recipes = append(recipes, e.Recipe)
		}
	}
	expect := func(name, what string, holds func(experiment.Recipe) bool) {
		if !slices.ContainsFunc(recipes, func(r experiment.Recipe) bool { return r.Model == name && holds(r) }) {
			t.Errorf("no bundle in testdata/frozen holds %s %s", name, what)
		}
	}
	for _, name := range manifest.ModelNames() {
		expect(name, "at all", func(experiment.Recipe) bool { return true })
	}
	for _, spec := range model.Specs {
		if spec.States != (model.States{}) {
			expect(spec.Name, "with states", func(r experiment.Recipe) bool { return r.Statistics.States })
		}
		for _, p := range spec.Parameters {
			for _, word := range p.Choices {
				expect(spec.Name, "with "+p.Name+": "+word, func(r experiment.Recipe) bool { return r.Parameters[p.Name].Word == word })
			}
		}
	}
}
