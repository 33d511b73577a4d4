package slurm

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Status is what Slurm says of a task. It is empty once Slurm has forgotten the task.
type Status struct {
	Job    string // the id of its array
	State  string // such as RUNNING
	Reason string // for the state, if there is one
}

// The states that callers tell apart.
const (
	Pending   = "PENDING"
	Completed = "COMPLETED"
	Cancelled = "CANCELLED"
)

var finalStates = []string{"", "BOOT_FAIL", Cancelled, Completed, "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "TIMEOUT"}

// Ended reports whether the task will do no more. A state that is new to this
// program has not ended, so it never leads to a second submission.
func (s Status) Ended() bool { return slices.Contains(finalStates, s.State) }

func (s Status) String() string {
	text := strings.ReplaceAll(strings.ToLower(s.State), "_", " ")
	if s.Reason != "" {
		text += " (" + s.Reason + ")"
	}
	return text
}

// Queue holds the tasks that Slurm remembers, by their array's name and their number.
type Queue map[string]map[int]Status

// others stands for tasks that squeue lists together, as it does for a cancelled array.
const others = -1

// Status returns that of one task.
func (q Queue) Status(name string, task int) Status {
	if status, listed := q[name][task]; listed {
		return status
	}
	return q[name][others]
}

// Queue looks up the arrays with these names. It asks by name, since that is
// known before sbatch answers, and since squeue fails on an id that it has forgotten.
func (Slurm) Queue(ctx context.Context, names []string) (Queue, error) {
	listing, err := run(ctx, "", "squeue", "--all", "--array", "--noheader", "--states=all",
		"--format=%j|%F|%K|%T|%r", "--name="+strings.Join(names, ","))
	if err != nil {
		return nil, err
	}
	return parseQueue(listing)
}

func parseQueue(listing string) (Queue, error) {
	queue := Queue{}
	for line := range strings.Lines(listing) {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(line, "CLUSTER: ") {
			continue
		}
		fields := strings.SplitN(line, "|", 5)
		if len(fields) < 5 {
			return nil, fmt.Errorf("cannot read this line from squeue: %q", line)
		}
		name, status := fields[0], Status{Job: fields[1], State: fields[3]}
		if fields[4] != "None" {
			status.Reason = fields[4]
		}
		task, err := strconv.Atoi(fields[2])
		if err != nil {
			task = others
		}
		if queue[name] == nil {
			queue[name] = map[int]Status{}
		}
		if queue[name][task].Ended() { // of a task that is listed twice, the live entry counts
			queue[name][task] = status
		}
	}
	return queue, nil
}
