package verify

import (
	"io"
	"strings"
	"testing"

	"herding/internal/archive"
	"herding/internal/base/files"
)

// The first release made this bundle, with closed forms that ignore the derived rate. Do not renew it.
func TestACorrectionIsNamedAndExcusesNothingElse(t *testing.T) {
	b, err := archive.OpenBundle("testdata/derived-rate.zip")
	if err != nil {
		t.Fatal(err)
	}
	expect(t, b.Archive, b.FS, 0, "derived matches, but for the correction derived-rate", "verified archive")

	b.Experiments[0].Recipe.Seed++
	expect(t, b.Archive, b.FS, len(b.Experiments[0].Tables), "mismatch in archive")
}

func TestStoredTablesFromBeforeACorrectionAreExplained(t *testing.T) {
	b, err := archive.OpenBundle("testdata/derived-rate.zip")
	if err != nil {
		t.Fatal(err)
	}
	content, err := files.ReadTree(b.FS)
	if err != nil {
		t.Fatal(err)
	}
	root := t.TempDir()
	if _, err := content.Write(root); err != nil {
		t.Fatal(err)
	}
	r, err := Study(t.Context(), root, Options{Notices: io.Discard})
	if err != nil {
		t.Fatal(err)
	}
	if len(r.Differences) != 1 || !strings.Contains(r.Findings(), "but for the correction derived-rate") {
		t.Errorf("it found\n%s", r.Findings())
	}
}
