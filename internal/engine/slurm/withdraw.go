package slurm

import (
	"context"
	"fmt"
	"regexp"
	"slices"

	"herding/internal/base/phrase"
)

// hopeless matches the reasons for waiting that lie in what a job asks for, and
// that no other job's end will lift.
var hopeless = regexp.MustCompile(`^(PartitionTimeLimit|PartitionConfig|BadConstraints|DependencyNeverSatisfied|MaxMemPerLimit|` +
	`Invalid(Account|QOS)|(Account|QOS)NotAllowed|(Assoc|QOS)Max\w+Per(Job|Node)(Limit)?|QOSMin\w+)$`)

// NeverStarts reports whether the task waits for what the cluster will not give it.
func (s Status) NeverStarts() bool { return s.State == Pending && hopeless.MatchString(s.Reason) }

// neverStarting says which awaited tasks can never start, if any.
func (v survey) neverStarting() error {
	tasks := v.where(func(t *task) bool { return t.live && t.wanted && t.NeverStarts() })
	if len(tasks) == 0 {
		return nil
	}
	return fmt.Errorf("%s can never start (%s): --time, --mem or --cpus-per-task exceeds a limit, or the partition or account is not open to you\n"+
		"see \"scontrol show partition\"; the command with corrected flags replaces the job, and \"%s\" drops it",
		phrase.Count(len(tasks), "task"), tasks[0].Reason, cancelCommand(tasks))
}

// A request is what the flags of one call asked for.
type request struct {
	Resources
	PointsPerTask int
}

// corrects reports whether a flag of this call differs from an earlier request.
// One that is left out differs from nothing, so a call without flags just picks the jobs up.
func (c *Cluster) corrects(old *request) bool {
	if old == nil { // the first release kept no record
		return false
	}
	r := c.Resources
	return differs(r.Partition, old.Partition) || differs(r.Account, old.Account) || differs(r.Time, old.Time) ||
		differs(r.Memory, old.Memory) || differs(c.PointsPerTask, old.PointsPerTask) || c.CPUsGiven && r.CPUs != old.CPUs
}

func differs[T comparable](given, old T) bool {
	var none T
	return given != none && given != old
}

// withdraw gives up the waiting tasks that can never start or were submitted with
// other flags, so that their points are unclaimed. Running tasks go on.
func (w *watcher) withdraw(ctx context.Context, v survey, cancel func(ctx context.Context, name string) error) (survey, error) {
	tasks := v.where(func(t *task) bool {
		return t.wanted && t.State == Pending && (t.NeverStarts() || w.corrects(t.asked))
	})
	if len(tasks) == 0 {
		return v, nil
	}
	fmt.Fprintf(w.Notices, "these flags replace those of the waiting tasks: %s\n", states(tasks))
	for _, t := range tasks {
		if slices.Contains(w.withdrawn, t.batch) {
			continue
		}
		if err := cancel(ctx, t.batch); err != nil {
			return v, err
		}
		w.withdrawn = append(w.withdrawn, t.batch)
	}
	return w.survey(ctx, shortPatience)
}

// isWithdrawn reports whether this call has cancelled the task, though the queue may not show that yet.
func (w *watcher) isWithdrawn(t *task) bool {
	return slices.Contains(w.withdrawn, t.batch) && (t.State == Pending || t.State == Cancelled || t.State == "")
}
