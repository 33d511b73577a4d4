package slurm

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func needShell(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a POSIX shell")
	}
}

func TestScriptKeepsAnyTextAsItIs(t *testing.T) {
	needShell(t)
	for _, text := range []string{"plain", "a b", `it's "so"`, "$HOME `id` $(id)", `100%a\n`, "#*?;&|~é"} {
		dir := filepath.Join(t.TempDir(), text)
		if err := os.Mkdir(dir, 0o777); err != nil {
			t.Fatal(err)
		}
		script, err := Array{Dir: dir, Tasks: 8, Command: []string{"printf", "<%s>", text}}.Script()
		if err != nil {
			t.Fatal(err)
		}
		shell := exec.Command("sh", "-c", script)
		shell.Env = append(os.Environ(), "SLURM_ARRAY_TASK_ID=7")
		err = shell.Run()
		if log, _ := os.ReadFile(LogFile(dir, 7)); string(log) != "<"+text+"><7>" {
			t.Errorf("the log is %q (%v) after\n%s", log, err, script)
		}
	}
}

func TestScriptRefusesALineBreak(t *testing.T) {
	if script, err := (Array{Resources: Resources{Account: "lab\necho"}}).Script(); err == nil {
		t.Errorf("got\n%s", script)
	}
}

// The formats are those of sbatch(1), which rounds seconds up.
func TestTimeLimit(t *testing.T) {
	for text, minutes := range map[string]time.Duration{
		"": 0, "0": 0, "UNLIMITED": 0, "90": 90, "2:01": 3, "2:03:00": 123, "1-2": 1560, "1-0:05": 1445, "1-0:00:30": 1441,
	} {
		if got, err := (Resources{Time: text}).TimeLimit(); got != minutes*time.Minute || err != nil {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"2h", "1:2:3:4", "-5", "1.5", "1-"} {
		if got, err := (Resources{Time: text}).TimeLimit(); err == nil {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestLimits(t *testing.T) {
	for config, want := range map[string]Limits{
		"MaxArraySize            = 1001\nMaxJobCount             = 500\n":            {1001, 500},
		"MaxArraySize = 100001\nSchedulerParameters = defer,max_array_tasks=200,x\n": {200, 10_000},
	} {
		if got, err := parseLimits(config); got != want || err != nil {
			t.Errorf("%q: got %v, %v", config, got, err)
		}
	}
	for _, config := range []string{"MaxArraySize = 0\n", "MaxJobCount = 5\n"} {
		if got, err := parseLimits(config); err == nil {
			t.Errorf("%q: got %v", config, got)
		}
	}
}

func TestQueue(t *testing.T) {
	queue, err := parseQueue("a|7|0|TIMEOUT|TimeLimit\na|7|1|REQUEUED|None\na|7|1|NODE_FAIL|None\na|7|2|NEW_STATE|None\nb|9|0-4|PENDING|Priority\n")
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []struct {
		name  string
		task  int
		text  string
		ended bool
	}{
		{"a", 0, "timeout (TimeLimit)", true}, {"a", 1, "requeued", false}, {"a", 2, "new state", false},
		{"a", 3, "", true}, {"b", 3, "pending (Priority)", false}, {"c", 0, "", true},
	} {
		if got := queue.Status(want.name, want.task); got.String() != want.text || got.Ended() != want.ended {
			t.Errorf("got %#v, want %v", got, want)
		}
	}
	if _, err := parseQueue("the controller is in maintenance\n"); err == nil {
		t.Error("an unreadable listing passed for an empty queue")
	}
}

func TestSubmitTellsARefusalFromALostAnswer(t *testing.T) {
	needShell(t)
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	t.Setenv("SBATCH_CLUSTERS", "")
	for body, want := range map[string]string{
		`echo "Welcome"; echo "42;east"`:                                   "42",
		`echo "error: Invalid account" >&2; exit 1`:                        "refused",
		`echo "error: Socket timed out on send/recv operation">&2; exit 1`: "unanswered",
		`kill -KILL $$`: "unanswered",
		`exit 0`:        "unanswered",
	} {
		if err := os.WriteFile(filepath.Join(dir, "sbatch"), []byte("#!/bin/sh\n"+body), 0o777); err != nil {
			t.Fatal(err)
		}
		got, err := Slurm{}.Submit(t.Context(), Array{Tasks: 1})
		if errors.Is(err, ErrUnanswered) {
			got = "unanswered"
		} else if err != nil && strings.Contains(err.Error(), "Invalid account") {
			got = "refused"
		}
		if got != want {
			t.Errorf("%s: got %q, %v", body, got, err)
		}
	}
}
