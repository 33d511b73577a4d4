package endtoend

import (
	"archive/zip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"herding/internal/base/files"
)

// releasedStudy unpacks what release 1 stored after "analyze" and "sweep", less
// Figures 1-5: imported prices, a pin, tables, a ranking, a sweep and its index.
// Do not renew it.
func releasedStudy(t *testing.T) string {
	t.Helper()
	stored, err := zip.OpenReader("testdata/study-format1.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = stored.Close() }()
	dir := t.TempDir()
	if err := os.CopyFS(dir, stored); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestAStudyOfReleaseOneOpensWholeAndKeepsItsNumbers(t *testing.T) {
	old := releasedStudy(t)
	dir := releasedStudy(t)
	run(t, dir, nil, herding, "all")
	run(t, dir, nil, herding, "status")
	run(t, dir, nil, herding, "report")
	run(t, dir, nil, herding, "sweep", "grid")
	tables := []string{"data/results/*/*", "data/pinned/*/*", "data/sweeps/*/*.csv", "data/prices/*.csv", "ranking.csv"}
	sameFiles(t, read(t, dir, tables...), read(t, old, tables...))
	said := run(t, dir, nil, herding, "diff", old)
	if !strings.Contains(said, "0 tables changed, 0 within noise, 37 identical") || strings.Contains(said, "warning") {
		t.Errorf("diff said\n%s", said)
	}

	// Its ranking has no declaration, and is renewed all the same.
	if err := os.Remove(filepath.Join(dir, "experiments/kirman.yaml")); err != nil {
		t.Fatal(err)
	}
	run(t, dir, nil, herding, "all")
	if ranking := string(read(t, dir, "ranking.csv")["ranking.csv"]); strings.Contains(ranking, "kirman") || !strings.Contains(ranking, "\n4,") {
		t.Errorf("the ranking is\n%s", ranking)
	}
}

// Such a sweep has no provenance, but its own columns say which grid and market it is of.
func TestASweepOfReleaseOneIsHeldAgainstItsManifest(t *testing.T) {
	for file, edit := range map[string][2]string{
		"experiments/grid.yaml":      {"seed: 7", "seed: 8"},
		"data/sweeps/grid/sweep.csv": {",1.86516,", ",1.06516,"},
	} {
		dir := releasedStudy(t)
		write(t, dir, files.Set{file: []byte(strings.Replace(string(read(t, dir, file)[file]), edit[0], edit[1], 1))})
		said, _ := command(dir, nil, herding, "status").Output()
		if !strings.Contains(string(said), "grid is stale: line 2 of sweep.csv has ") {
			t.Errorf("after an edit of %s, status said\n%s", file, said)
		}
	}
}
