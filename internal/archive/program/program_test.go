package program

import (
	"strings"
	"testing"
	"testing/fstest"

	"herding/internal/base/files"
)

func TestTheSourceHasNoTests(t *testing.T) {
	source, err := Source(fstest.MapFS{})
	if err != nil {
		t.Fatal(err)
	}
	names := strings.Join(source.Names(), " ")
	if strings.Contains(names, "_test.go") || strings.Contains(names, "testdata") || source["internal/archive/program/program.go"] == nil {
		t.Errorf("it holds %s", names)
	}
}

func TestAnotherProgramIsNotOverwritten(t *testing.T) {
	root := t.TempDir()
	first := files.Set{"a.go": []byte("a"), "b.go": []byte("b")}
	for range 2 {
		if err := Store(root, first); err != nil {
			t.Fatal(err)
		}
	}
	for _, other := range []files.Set{{"a.go": []byte("a")}, {"a.go": []byte("a"), "b.go": []byte("new")}} {
		if err := Store(root, other); err == nil || !strings.Contains(err.Error(), "b.go differs") {
			t.Errorf("got %v", err)
		}
	}
}
