package verify

import (
	"testing"

	"herding/internal/archive"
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
