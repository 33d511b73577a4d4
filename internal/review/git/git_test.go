package git

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"herding/internal/base/files"
)

// repository commits the files and the links, and returns its subfolder "a study".
func repository(t *testing.T, content files.Set, links map[string]string) Folder {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	top := Folder{dir: t.TempDir(), env: searchingEnvironment()}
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

func TestLinksToFoldersAndOutOfTheRepository(t *testing.T) {
	outside := t.TempDir()
	if _, err := (files.Set{"far": []byte("today")}).Write(outside); err != nil {
		t.Fatal(err)
	}
	f := repository(t, files.Set{"a study/in/x": nil, "store/results/a": []byte("A"), "store/b": []byte("B")}, map[string]string{
		"a study/data": "../store", "store/results/b": "../b", "store/results/again": ".", "a study/in/out": outside,
	})
	if err := os.WriteFile(filepath.Join(f.dir, "data/results/a"), []byte("edited"), 0o666); err != nil {
		t.Fatal(err)
	}
	held, err := f.Files(t.Context(), Head, "in", "data/results", "data/absent")
	if err != nil {
		t.Fatal(err)
	}
	want := files.Set{"in/x": {}, "in/out/far": []byte("today"), "data/results/a": []byte("A"), "data/results/b": []byte("B")}
	got, err := files.ReadTree(held)
	if err != nil || !maps.Equal(got.Hashes(), want.Hashes()) || !slices.Equal(held.Borrowed, []string{"in/out"}) {
		t.Errorf("got %q (%v), of which %q is borrowed", got, err, held.Borrowed)
	}
}

func TestTheEnvironmentsOfHooks(t *testing.T) {
	for name, variables := range map[string]map[string]string{
		"relative":           {"GIT_DIR": ".git", "GIT_INDEX_FILE": ".git/index"},
		"in a worktree":      {"GIT_DIR": "$TOP/.git"},
		"after a cd":         {"GIT_DIR": "$TOP/.git", "GIT_WORK_TREE": "."},
		"another repository": {"GIT_DIR": "$OTHER/.git", "GIT_OBJECT_DIRECTORY": "$OTHER/.git/objects"},
		"pathspecs":          {"GIT_GLOB_PATHSPECS": "1"},
		"apart":              {"GIT_DIR": "../elsewhere", "GIT_WORK_TREE": ".."},
	} {
		t.Run(name, func(t *testing.T) {
			dir := repository(t, files.Set{"a study/in/x": []byte("ours")}, nil).dir
			other := repository(t, files.Set{"a study/in/x": []byte("theirs")}, nil).dir
			t.Chdir(dir)
			if name == "apart" {
				if err := os.Rename("../.git", "../elsewhere"); err != nil {
					t.Fatal(err)
				}
			}
			places := strings.NewReplacer("$TOP", filepath.Dir(dir), "$OTHER", filepath.Dir(other))
			for variable, value := range variables {
				t.Setenv(variable, places.Replace(value))
			}
			f, err := Open(t.Context(), dir)
			if err != nil {
				t.Fatal(err)
			}
			held, err := f.Files(t.Context(), Head, "in")
			if err != nil {
				t.Fatal(err)
			}
			if got, err := fs.ReadFile(held, "in/x"); string(got) != "ours" {
				t.Errorf("got %q (%v)", got, err)
			}
		})
	}
}
