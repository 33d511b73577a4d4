package review

import (
	"bytes"
	"encoding/json"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"herding/internal/science/random"
)

// saying returns a diff with the text in each place that a user's text can reach.
func saying(text string) Diff {
	text = "a" + text + "z"
	return Diff{
		Against: Baseline{Name: text}, Warnings: []string{text},
		Experiments: []Experiment{{
			Name: text, Status: Modified, Verdict: Changed, Changes: []Change{{"title", "old", text}},
			Tables: []Table{{Name: "summary.csv", Verdict: Changed, Notes: []string{text}}},
		}},
		Figures: []Figure{{Name: text, Status: Modified, Experiments: []string{text}}},
	}
}

const places = 7 // in saying

var tag = regexp.MustCompile(`<[^>]*>`)

// rendered returns the elements and the text that a GitHub-flavoured parser finds.
func rendered(t *testing.T, d Diff) (elements []string, text string) {
	var page bytes.Buffer
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert(d.Markdown(), &page); err != nil {
		t.Fatal(err)
	}
	elements = slices.DeleteFunc(tag.FindAllString(page.String(), -1), func(tag string) bool { return strings.HasSuffix(tag, "code>") })
	return elements, html.UnescapeString(tag.ReplaceAllString(page.String(), ""))
}

func TestUsersTextStaysText(t *testing.T) {
	pieces := []string{
		"<script>", "</td>", "|", "`", "``", "*", "**", "_", "~~", "[x](y)", "![", "\\", "&amp;", "$", "#1", "@me", ":+1:",
		" ", " ", "\n", "\x1b[2J", "http://example.invalid", "www.example.invalid", `"`, "τ₀", "x", "<!--",
	}
	plain, _ := rendered(t, saying("x"))
	if !slices.Contains(plain, "<table>") {
		t.Fatalf("there is no table among %v", plain)
	}
	pick := random.New(1, 0)
	for range 500 {
		var text string
		for range 1 + pick.Below(6) {
			text += pieces[pick.Below(len(pieces))]
		}
		d := saying(text)
		want := oneLine(d.Against.Name)
		if elements, shown := rendered(t, d); !slices.Equal(elements, plain) || strings.Count(shown, want) != places {
			t.Fatalf("%q does not stay text in\n%s\nwhich reads\n%s", text, d.Markdown(), shown)
		}
		if strings.Count(string(d.Text()), want) != places {
			t.Fatalf("%q does not stay on its line in\n%s", text, d.Text())
		}
		var back Diff
		if err := json.Unmarshal(d.JSON(), &back); err != nil || back.Against.Name != d.Against.Name {
			t.Fatalf("%q comes back from JSON as %q (%v)", text, back.Against.Name, err)
		}
	}
}
