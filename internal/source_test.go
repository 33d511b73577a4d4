package internal

import (
	"maps"
	"testing"
	"testing/fstest"
)

func TestHashFollowsImportsAndNothingElse(t *testing.T) {
	tree := fstest.MapFS{
		"top/top.go":      {Data: []byte(`import "herding/internal/mid"`)},
		"top/top_test.go": {Data: []byte(`import "herding/internal/other"`)},
		"mid/mid.go":      {Data: []byte(`import "herding/internal/mid/deep"`)},
		"mid/deep/a.go":   {Data: []byte("const x = 1")},
		"other/other.go":  {},
	}
	before := hashPackage(tree, "top", "v1")
	for file, matters := range map[string]bool{
		"top/top.go": true, "mid/deep/a.go": true, "mid/new.go": true, "top/top_test.go": false, "other/other.go": false,
	} {
		edited := maps.Clone(tree)
		edited[file] = &fstest.MapFile{Data: []byte("const x = 2")}
		if changed := hashPackage(edited, "top", "v1") != before; changed != matters {
			t.Errorf("after an edit of %s, changed is %v", file, changed)
		}
	}
	if hashPackage(tree, "top", "v2") == before {
		t.Error("a library's version is missed")
	}
}

func TestRealPackagesAreEmbedded(t *testing.T) {
	if CodeHash("cli") == CodeHash("experiment") { // either panics if it misses a package
		t.Error("two packages have one hash")
	}
}
