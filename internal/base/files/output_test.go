package files

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOutputReplacesOnlyItsOwnKind(t *testing.T) {
	samples := []string{
		"%PDF-1.4\n", "%!PS-Adobe-3.0 EPSF-3.0\n", "<svg>", "\x89PNG\r\n\x1a\n", "II*\x00", "<!DOCTYPE html>\n", "PK\x03\x04",
		"date,close\n", "replica,t,return\n",
	}
	file := filepath.Join(t.TempDir(), "out")
	for _, old := range append(samples, "") {
		for _, start := range samples {
			if err := os.WriteFile(file, []byte(old), 0o666); err != nil {
				t.Fatal(err)
			}
			allowed := old == start || old == ""
			want := old
			if allowed {
				want = start + "new"
			}
			err := WriteOutput(file, []byte(start+"new"))
			if (err == nil) != allowed || !holds(file, []byte(want)) {
				t.Errorf("%q over %q: %v", start, old, err)
			}
		}
	}
}

func TestOutputMustBeAFile(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"", dir, filepath.Join(dir, "new") + "/"} {
		if err := WriteOutput(name, []byte("x")); err == nil {
			t.Errorf("%q was written", name)
		}
	}
}
