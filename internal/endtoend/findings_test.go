package endtoend

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
)

func projectFile(t *testing.T, name string) string {
	t.Helper()
	return string(read(t, project, name)[name])
}

func wantInReadme(t *testing.T, text string) {
	t.Helper()
	if !strings.Contains(projectFile(t, "README.md"), text) {
		t.Errorf("the README does not say %q", text)
	}
}

func TestVerdictsAreTheRecordedOnesAndTheReadmeCountsThem(t *testing.T) {
	// A copy has no cache, which in a checkout may be of other code.
	dir := write(t, t.TempDir(), read(t, project, "experiments/*.yaml", "figures/*.yaml", "paper/claims.yaml", "data/pinned/*/*", "data/results/*/*"))
	lines := strings.Split(strings.TrimSpace(run(t, dir, nil, herding, "check")), "\n")
	wantInReadme(t, lines[len(lines)-1])
}

var setMeasured = regexp.MustCompile(`\\setmeasured\{(.*?)\}\{(.*?)\}`)

func TestReadmeHasTheNumbersOfTheNote(t *testing.T) {
	macros := projectFile(t, "paper/numbers.tex")
	if strings.Contains(macros, "undefined") {
		t.Error("paper/numbers.tex has an undefined number")
	}
	number := map[string]string{}
	for _, match := range setMeasured.FindAllStringSubmatch(macros, -1) {
		number[match[1]] = match[2]
	}
	wantInReadme(t, number["count.eq29.not-reproduced"]+" more claims fail")
	for _, reading := range []string{"eq29", "share"} {
		wantInReadme(t, fmt.Sprintf("| `%s` | %s | %s | %s | %s |", reading,
			number[reading+"-distribution"], number[reading+"-tau0"], number[reading+"-gamma"], number[reading+"-correlation"]))
	}
}
