package cite

import (
	"bytes"
	"flag"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"
)

func init() {
	testing.Init()
	// The same cases on every run, unless -rapid.seed asks for others.
	if flag.Set("rapid.seed", "2002") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		panic("rapid has other flags")
	}
}

func work(t *testing.T, keysAndValues ...string) Work {
	t.Helper()
	w := Work{ID: "0123456789012e45", File: []byte("hello\n"), Contents: "the experiment walk"}
	for i := 0; i < len(keysAndValues); i += 2 {
		if err := w.Add(keysAndValues[i], keysAndValues[i+1]); err != nil {
			t.Fatal(err)
		}
	}
	return w
}

func TestTheSWHIDIsTheHashOfGit(t *testing.T) {
	if got := SWHID(nil); got != "swh:1:cnt:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391" {
		t.Errorf("the empty file is %s", got)
	}
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	content := []byte("τ₀\r\n\x00" + strings.Repeat("x", 70_000))
	git := exec.Command("git", "hash-object", "--stdin")
	git.Dir, git.Stdin = t.TempDir(), bytes.NewReader(content)
	if want, err := git.Output(); err != nil || SWHID(content)+"\n" != "swh:1:cnt:"+string(want) {
		t.Errorf("got %s, git says %s (%v)", SWHID(content), want, err)
	}
}

func TestNothingIsInvented(t *testing.T) {
	w := work(t)
	for _, word := range []string{"doi", "year", "date", "licen", "author ", "family-names"} {
		if all := strings.ToLower(w.BibTeX() + w.CFF() + w.Text()); strings.Contains(all, word) {
			t.Errorf("%q stands in\n%s", word, all)
		}
	}
}

func TestText(t *testing.T) {
	w := work(t, "title", "Do ants herd?", "author", "Family, Given", "author", "{Group, The}", "date", "5 March 2024",
		"doi", "https://doi.org/10.5555/a_b", "licence", "cc by 4.0")
	const want = "Given Family, Group, The (2024). Do ants herd? herding archive 0123456789012e45, " +
		"swh:1:cnt:ce013625030ba8dba906f756967f9e9ca394464a. Licence: CC-BY-4.0. https://doi.org/10.5555/a_b\n"
	if w.Text() != want {
		t.Error(w.Text())
	}
}

func TestBadValuesAreRefused(t *testing.T) {
	for key, values := range map[string][]string{
		"doi":     {"zenodo.1", "10.5555/", "10.5555/a b", "10.5555/a}", `10.5555/\input`, "https://doi.org/10.5555/a%b"},
		"url":     {"example.org", "javascript:x", "https://", "https://example.org/a b", "https://example.org/{x", "https://me:secret@example.org"},
		"author":  {"A, B and C, D", "A, B; C", ", Given", "Family,", "{}"},
		"licence": {"free", "javascript:x", "https://example.org/{x"},
		"date":    {"2024-02-30", "01/02/2024"},
		"title":   {"a\x00b", "\xff"},
	} {
		for _, text := range values {
			if (&Record{}).Add(key, text) == nil {
				t.Errorf("%s %q is taken", key, text)
			}
		}
	}
	_, err := ParseRecord("r.yaml", []byte("author: [X, X]\ndoi: soon\n"))
	if err == nil || !strings.Contains(err.Error(), `r.yaml:1: author: "X" is named twice`) || !strings.Contains(err.Error(), "r.yaml:2: doi:") {
		t.Error(err)
	}
}

func TestAnyTextStaysText(t *testing.T) {
	text := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("a {}\\\"':#@%,\n-"))), rapid.SampledFrom([]string{"no", "1e3", "null"}))
	rapid.Check(t, func(t *rapid.T) {
		w := Work{ID: "0123456789012e45"}
		if w.Add("title", text.Draw(t, "title")) != nil || w.Add("author", text.Draw(t, "author")) != nil {
			return
		}
		if back, err := ParseRecord("r.yaml", w.Encode()); err != nil || !reflect.DeepEqual(back, w.Record) {
			t.Fatalf("the record reads back as %q: %v", back, err)
		}
		var cff struct{ Title, Version any }
		if err := yaml.Unmarshal([]byte(w.CFF()), &cff); err != nil || cff.Title != w.title() || cff.Version != w.ID {
			t.Fatalf("the CFF reads back as %q: %v", cff, err)
		}
		entry, depth := w.BibTeX(), 0
		for i, r := range entry {
			if depth += map[rune]int{'{': 1, '}': -1}[r]; r == '}' && (depth == 0) != (i == len(entry)-2) {
				t.Fatalf("the entry does not end at its last brace:\n%s", entry)
			}
		}
	})
}

func TestADOIIsReadFromItsAddress(t *testing.T) {
	const link = "https://doi.org/10.5555/(SICI)1:2%3C3::A%3E2.0.CO;2-%23"
	w := work(t, "doi", link)
	if w.DOI != "10.5555/(SICI)1:2<3::A>2.0.CO;2-#" || !strings.Contains(w.Text(), link) || !strings.Contains(w.CFF(), link) || strings.Contains(w.CFF(), "doi:") {
		t.Errorf("the DOI %s gives\n%s%s", w.DOI, w.Text(), w.CFF())
	}
}
