package endtoend

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"herding/internal/study"
)

var quoted = regexp.MustCompile("`([a-z0-9*-]+)`")

// namesInColumn returns the names and patterns in one column of a Markdown table, counted from 1.
func namesInColumn(text string, column int) []string {
	var names []string
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, "|") {
			continue
		}
		for _, match := range quoted.FindAllStringSubmatch(strings.Split(line, "|")[column], -1) {
			names = append(names, match[1])
		}
	}
	return names
}

func TestIndexNamesEveryManifest(t *testing.T) {
	const index = "experiments/README.md"
	papers, rest, _ := strings.Cut(projectFile(t, index), "## The rest")
	patterns := slices.Concat(namesInColumn(papers, 1), namesInColumn(rest, 2))

	unnamed := read(t, project, "experiments/*.yaml")
	for _, pattern := range patterns {
		for file := range read(t, project, "experiments/"+pattern+".yaml") { // fails if there is none
			delete(unnamed, file)
		}
	}
	for file := range unnamed {
		t.Errorf("%s does not name %s", index, path.Base(file))
	}

	s, err := study.Open(project)
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range s.Experiments {
		drawn := slices.ContainsFunc([]string{"fig1", "fig2", "fig3", "fig4", "fig5", "fig6"}, m.Targets)
		listed := slices.Contains(namesInColumn(papers, 1), m.Name)
		if drawn != listed {
			t.Errorf("%s: in Figures 1-6 is %v, but among the paper's six is %v", m.Name, drawn, listed)
		}
	}
}
