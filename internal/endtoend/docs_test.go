package endtoend

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

var (
	link        = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN -]`)
)

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	pages := read(t, project, "README.md", "docs/*.md", "data/README.md", "experiments/README.md")
	anchors := map[string]bool{}
	for name, text := range pages {
		for _, title := range heading.FindAllStringSubmatch(string(text), -1) {
			anchors[name+"#"+strings.ReplaceAll(strings.ToLower(punctuation.ReplaceAllString(title[1], "")), " ", "-")] = true
		}
	}
	for name, text := range pages {
		for _, parts := range link.FindAllStringSubmatch(string(text), -1) {
			target := name
			if parts[1] != "" {
				target = path.Join(path.Dir(name), parts[1])
			}
			if _, err := os.Stat(path.Join(project, target)); err != nil || parts[2] != "" && !anchors[target+"#"+parts[2]] {
				t.Errorf("%s: the link %s leads nowhere", name, parts[0])
			}
		}
	}
}
