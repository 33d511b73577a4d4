//go:build linux

package endtoend

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"herding/internal"
	"herding/internal/base/files"
)

func TestLostOutputIsAnError(t *testing.T) {
	dir := builtStudy(t)
	for _, words := range []string{
		"--version", "--help", "all", "status", "verify", "archive", "cite", "diff .", "report", "completion bash", "init new",
	} {
		cmd := command(dir, nil, "sh", "-c", `exec "$0" `+words+" >/dev/full", herding)
		said, _ := cmd.CombinedOutput()
		if cmd.ProcessState.ExitCode() != 2 || strings.Count(string(said), "no space left") != 1 {
			t.Errorf("%s ends with %v, and says %q", words, cmd.ProcessState, said)
		}
	}
}

func TestAdviceFollowsGoRun(t *testing.T) {
	dir := builtStudy(t)
	run(t, dir, nil, herding, "archive", "--title", `On "herding all" day`)
	write(t, dir, files.Set{"experiments/a.yaml": walk("3", "1000")})
	for words, want := range map[string]string{
		"report":             `run "go run . -C ` + dir + ` all"`,
		"diff --help":        "\n  go run . diff\n",
		"cite --format text": `On "herding all" day`,
	} {
		if said := run(t, project, nil, append([]string{"go", "run", ".", "-C", dir}, strings.Fields(words)...)...); !strings.Contains(said, want) {
			t.Errorf("%s says %q, want %q", words, said, want)
		}
	}
	if page := read(t, dir, "report.html")["report.html"]; strings.Contains(string(page), "go run") {
		t.Error("the stored page depends on how the program was started")
	}
}

func TestBuildsOnAFileSystemWithoutLocks(t *testing.T) {
	need(t, "strace")
	dir := builtStudy(t)
	trace := filepath.Join(t.TempDir(), "trace")
	for seed, refusal := range map[string]string{"3": "ENOSYS", "4": "ENOLCK", "5": "EOPNOTSUPP"} {
		write(t, dir, files.Set{"experiments/a.yaml": walk(seed, "1000")})
		run(t, dir, nil, "strace", "-f", "-o", trace, "-e", "trace=flock", "-e", "inject=flock:error="+refusal, herding, "all")
		run(t, dir, nil, herding, "status")
	}
}

func TestTheReleaseHasOneNumber(t *testing.T) {
	stated := regexp.MustCompile(`(?m)^version: (.*)`).FindSubmatch(read(t, project, "CITATION.cff")["CITATION.cff"])[1]
	if said := run(t, project, nil, herding, "--version"); string(stated) != internal.Release || !strings.Contains(said, " "+internal.Release+",") {
		t.Errorf("CITATION.cff states %s, and the program says %s", stated, said)
	}
}
