//go:build unix

package endtoend

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"herding/internal/base/files"
)

func walk(seed, steps string) []byte {
	return []byte("{model: random-walk, replicas: 2, figure: fig, seed: " + seed + ", steps: " + steps + "}")
}

// builtStudy has two quick experiments, a and b.
func builtStudy(t *testing.T) string {
	t.Helper()
	dir := write(t, t.TempDir(), files.Set{
		"experiments/a.yaml": walk("1", "1000"), "experiments/b.yaml": walk("2", "1000"),
		"figures/fig.yaml": []byte("panels: [{table: correlation, x: {column: tau}, y: {column: c}}]"),
	})
	run(t, dir, nil, herding, "all")
	return dir
}

// startUntil starts "all" and returns once it has printed a line that holds text.
func startUntil(t *testing.T, dir, text string) *exec.Cmd {
	t.Helper()
	cmd := command(dir, nil, herding, "all", "-j", "1")
	output, err := cmd.StdoutPipe()
	if cmd.Stderr = cmd.Stdout; err != nil || cmd.Start() != nil {
		t.Fatal("herding did not start")
	}
	t.Cleanup(func() { _ = cmd.Process.Kill() })
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if strings.Contains(lines.Text(), text) {
			go func() { _, _ = io.Copy(io.Discard, output) }()
			return cmd
		}
	}
	t.Fatalf("herding ended without saying %q", text)
	return nil
}

func TestStoppedRunKeepsWhatItFinished(t *testing.T) {
	for signal, status := range map[os.Signal]int{os.Interrupt: 2, os.Kill: -1} {
		dir := builtStudy(t)
		untouched := func() files.Set { return read(t, dir, "data/results/b/*", "figures/*") }
		before := untouched()
		write(t, dir, files.Set{"experiments/a.yaml": walk("3", "1000"), "experiments/b.yaml": walk("2", "1e10")})
		cmd := startUntil(t, dir, "computed a")
		if err := cmd.Process.Signal(signal); err != nil || cmd.Wait() == nil || cmd.ProcessState.ExitCode() != status {
			t.Fatalf("%v: the run ended with %v", signal, cmd.ProcessState)
		}
		sameFiles(t, untouched(), before)

		write(t, dir, files.Set{"experiments/b.yaml": walk("2", "1000")})
		if said := run(t, dir, nil, herding, "all"); !strings.HasPrefix(said, "made fig\ndone: 0 experiments computed") {
			t.Errorf("%v: the next run said %q", signal, said)
		}
	}
}

func TestSecondRunWaitsAndEditsCannotFalsifyProvenance(t *testing.T) {
	dir := builtStudy(t)
	write(t, dir, files.Set{"experiments/a.yaml": walk("3", "1000"), "experiments/b.yaml": walk("4", "1e8")})
	first := startUntil(t, dir, "computed a")
	if err := first.Process.Signal(syscall.SIGSTOP); err != nil { // in the middle of b, for as long as we need
		t.Fatal(err)
	}
	write(t, dir, files.Set{"experiments/b.yaml": walk("5", "1000")})
	second := startUntil(t, dir, "waiting for another")
	if err := errors.Join(second.Process.Signal(syscall.SIGSTOP), first.Process.Signal(syscall.SIGCONT), first.Wait()); err != nil {
		t.Fatal(err)
	}
	if said, _ := command(dir, nil, herding, "status").Output(); !strings.Contains(string(said), "seed: 4 -> 5") {
		t.Errorf("after the first run, status said %q", said)
	}
	if err := errors.Join(second.Process.Signal(syscall.SIGCONT), second.Wait()); err != nil {
		t.Fatal(err)
	}
	run(t, dir, nil, herding, "status")
}

// A limit on the size of files fails a write half-way, as a full disk does.
func TestFullDiskLeavesTheOldOutputs(t *testing.T) {
	dir := builtStudy(t)
	before := outputs(t, dir)
	write(t, dir, files.Set{"experiments/a.yaml": walk("3", "1000")})
	said, err := command(dir, nil, "sh", "-c", `ulimit -f 8 && exec "$0" all`, herding).CombinedOutput()
	if err == nil || !strings.Contains(string(said), "cannot write ") {
		t.Errorf("it said %q (%v)", said, err)
	}
	sameFiles(t, outputs(t, dir), before)
	run(t, dir, nil, herding, "all")
}

func TestANewStudyGoesOnAfterAFullDisk(t *testing.T) {
	prices, err := filepath.Abs(filepath.Join(project, "data/prices/eustock-smi.csv"))
	if err != nil {
		t.Fatal(err)
	}
	// The first limit stops the copying, and the second the build.
	for blocks, words := range map[string][]string{"8": {"init", "s"}, "60": {"analyze", prices, "--out", "s"}} {
		dir := t.TempDir()
		limited := append([]string{"sh", "-c", `ulimit -f ` + blocks + ` && exec "$0" "$@"`, herding}, words...)
		if said, err := command(dir, nil, limited...).CombinedOutput(); err == nil || !strings.Contains(string(said), "the same command goes on") {
			t.Errorf("%s said %q (%v)", words[0], said, err)
		}
		run(t, dir, nil, append([]string{herding}, words...)...)
		run(t, dir, nil, herding, "-C", "s", "run", "fig2")
	}
}
