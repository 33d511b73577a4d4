package slurm

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Slurm is the cluster that the commands on the PATH talk to.
type Slurm struct{}

// Limits are what a cluster accepts.
type Limits struct {
	ArrayTasks int // in one array
	Jobs       int // of all users together; each task counts as one
}

// DefaultLimits are those of a cluster that sets none.
var DefaultLimits = Limits{ArrayTasks: 1001, Jobs: 10_000}

// Limits asks the cluster for its limits.
func (Slurm) Limits(ctx context.Context) (Limits, error) {
	config, err := run(ctx, "", "scontrol", "show", "config")
	if err != nil {
		return Limits{}, err
	}
	return parseLimits(config)
}

func parseLimits(config string) (Limits, error) {
	setting := func(name string, fallback int) int {
		if found := regexp.MustCompile(`(?i)\b` + name + ` *= *(\d{1,9})\b`).FindStringSubmatch(config); found != nil {
			fallback, _ = strconv.Atoi(found[1]) // the pattern admits only digits
		}
		return fallback
	}
	size := setting("MaxArraySize", -1)
	limits := Limits{min(size, setting("max_array_tasks", size)), setting("MaxJobCount", DefaultLimits.Jobs)}
	switch {
	case size < 0:
		return limits, errors.New(`"scontrol show config" does not give MaxArraySize`)
	case limits.ArrayTasks == 0:
		return limits, errors.New("this cluster allows no job arrays; run the sweep without --on inside a job of your own")
	}
	return limits, nil
}

// ErrUnanswered marks a submission that failed, but may have reached the queue all the same.
var ErrUnanswered = errors.New("the job may have reached the queue")

var (
	jobID      = regexp.MustCompile(`(?m)^(\d+)(;.*)?$`)
	lostAnswer = regexp.MustCompile(`(?i)timed out|zero bytes|unexpected message|(send|receive|shutdown) failure|signal:`)
)

// Submit queues the array, and returns its job id.
func (Slurm) Submit(ctx context.Context, a Array) (string, error) {
	if os.Getenv("SBATCH_CLUSTERS") != "" {
		return "", errors.New("SBATCH_CLUSTERS would send the jobs where squeue does not look; log in to that cluster instead")
	}
	script, err := a.Script()
	if err != nil {
		return "", err
	}
	// The options are given again, as SBATCH_ variables would override the script's.
	answer, err := run(ctx, script, "sbatch", append(a.options(), "--parsable")...)
	switch id := jobID.FindStringSubmatch(answer); {
	case id != nil:
		return id[1], nil
	case err == nil:
		return "", fmt.Errorf("sbatch gave no job id, but %q; %w", answer, ErrUnanswered)
	case ctx.Err() != nil || lostAnswer.MatchString(err.Error()):
		return "", fmt.Errorf("%w; %w", err, ErrUnanswered)
	}
	return "", err
}

// Cancel ends those tasks of an array that have not started.
func (Slurm) Cancel(ctx context.Context, name string) error {
	_, err := run(ctx, "", "scancel", "--state="+Pending, "--name="+name)
	return err
}

func run(ctx context.Context, input, name string, args ...string) (string, error) {
	command := exec.CommandContext(ctx, name, args...)
	// A user's SQUEUE_ and SCANCEL_ variables would hide jobs, and SBATCH_WAIT would hold back the job id.
	command.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "SQUEUE_") || strings.HasPrefix(variable, "SCANCEL_") || strings.HasPrefix(variable, "SBATCH_WAIT=")
	})
	var complaint strings.Builder
	command.Stdin, command.Stderr = strings.NewReader(input), &complaint
	output, err := command.Output()
	switch {
	case errors.Is(err, exec.ErrNotFound):
		err = fmt.Errorf("cannot reach Slurm; run this on the cluster's login node: %w", err)
	case err != nil:
		err = fmt.Errorf("%s failed (%w): %s", name, err, strings.Join(strings.Fields(complaint.String()), " "))
	}
	return string(output), err
}
