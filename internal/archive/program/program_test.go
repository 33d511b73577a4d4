package program

import (
	"strings"
	"testing"
	"testing/fstest"

	"herding/internal/base/files"
)

func TestTheSourceHasNoTestsAndNoStudy(t *testing.T) {
	const module = "//go:embed run.go go.mod\nvar module embed.FS\n\n"
	source, err := Source(fstest.MapFS{
		mainFile: {Data: []byte(module + "//go:embed experiments\n//go:embed data/pinned\nvar starter embed.FS\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	if got := string(source[mainFile]); got != module+"var starter embed.FS\n" {
		t.Errorf("run.go is %q", got)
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
