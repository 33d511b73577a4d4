package git

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"herding/internal/base/files"
)

// repository commits the files and the links, and returns its subfolder "a study".
func repository(t *testing.T, content files.Set, links map[string]string) Folder {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	top := Folder{dir: t.TempDir()}
	if _, err := content.Write(top.dir); err != nil {
		t.Fatal(err)
	}
	for name, target := range links {
		if err := os.Symlink(target, filepath.Join(top.dir, name)); err != nil {
			t.Skip("links cannot be made here:", err)
		}
	}
	for _, args := range [][]string{
		{"init"}, {"add", "."}, {"-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "First"},
	} {
		if _, err := top.git(t.Context(), nil, args...); err != nil {
			t.Fatal(err)
		}
	}
	f, err := Open(t.Context(), filepath.Join(top.dir, "a study"))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestFilesAreThoseOfTheCommit(t *testing.T) {
	want := files.Set{"in/empty": {}, "in/τ₀ 1": []byte("x missing\n\x00\n"), "in/z": []byte("no line end")}
	content := want.Under("a study")
	content["a study/out/other"], content["shared"] = []byte("not asked for"), []byte("linked")
	f := repository(t, content, map[string]string{"a study/in/link": "../../shared", "a study/in/broken": "gone", "a study/in/loop": "loop"})
	want["in/link"] = content["shared"]
	if err := os.RemoveAll(filepath.Join(f.dir, "in")); err != nil {
		t.Fatal(err)
	}

	commit, err := f.Resolve(t.Context(), Head)
	if err != nil {
		t.Fatal(err)
	}
	var held fs.FS
	if held, err = f.Files(t.Context(), commit, "in", "absent"); err != nil {
		t.Fatal(err)
	}
	if got, err := files.Glob(held, "*/*"); err != nil || !maps.Equal(got.Hashes(), want.Hashes()) {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
}

func TestOnlyTheNameOfOneCommitResolves(t *testing.T) {
	f := repository(t, files.Set{"a study/file": {}}, nil)
	head, _ := f.Resolve(t.Context(), Head)
	for _, name := range []string{"@", head[:8], ":/First"} {
		if got, err := f.Resolve(t.Context(), name); got != head || err != nil {
			t.Errorf("%q: got %q (%v), want %s", name, got, err, head)
		}
	}
	for _, name := range []string{"", "nonesuch", "HEAD~1", "HEAD..HEAD", "^HEAD", "HEAD^{tree}", "HEAD:./file", "--all", "-h", "file"} {
		if got, err := f.Resolve(t.Context(), name); !errors.Is(err, ErrUnknown) {
			t.Errorf("%q: got %q (%v), want it unknown", name, got, err)
		}
	}
}

func TestWithoutGit(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Open(t.Context(), "."); !errors.Is(err, ErrNoGit) {
		t.Errorf("got %v, want %v", err, ErrNoGit)
	}
}
