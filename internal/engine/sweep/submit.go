package sweep

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"herding/internal/base/files"
	"herding/internal/base/phrase"
	"herding/internal/engine/slurm"
)

// A submission is a job array with the points of its tasks.
type submission struct {
	slurm.Array
	points [][]point
}

// submitUnclaimed returns how things stand afterwards. Under the lock, no
// other call can submit between the survey and the records.
func (w *watcher) submitUnclaimed(ctx context.Context) (survey, error) {
	unlock, err := w.lock(ctx)
	if err != nil {
		return survey{}, err
	}
	defer unlock()
	v, err := w.settledSurvey(ctx)
	if err != nil {
		return v, err
	}
	if w.report(v); v.unclaimed == nil {
		return v, nil
	}
	limits, err := w.Cluster.Scheduler.Limits(ctx)
	if err != nil {
		return v, err
	}
	submissions, program, err := w.plan(ctx, v.unclaimed, limits)
	if err == nil {
		err = install(submissions[0].Command[0], program)
	}
	for i := 0; i < len(submissions) && err == nil; i++ {
		err = w.submit(ctx, submissions[i])
	}
	patience := longPatience
	if err != nil || w.Cluster.NoWait {
		patience = shortPatience
	}
	v, unknown := w.survey(ctx, patience)
	if unknown != nil {
		return v, errors.Join(err, unknown, errors.New(w.stillRunning(v)))
	}
	return v, err
}

// settledSurvey waits until a submission that got no answer has shown up or is given up.
func (w *watcher) settledSurvey(ctx context.Context) (survey, error) {
	for pause := firstPause; ; pause = longer(pause) {
		v, err := w.survey(ctx, shortPatience)
		if err != nil || !slices.ContainsFunc(v.tasks, func(t *task) bool { return t.live && t.Job == "" }) {
			return v, err
		}
		if pause == firstPause {
			fmt.Fprintln(w.Notices, "the last submission got no answer; waiting up to a minute to see whether it arrives")
		}
		if sleep(ctx, pause); ctx.Err() != nil {
			return v, ctx.Err()
		}
	}
}

// report says what a call finds when it begins.
func (w *watcher) report(v survey) {
	w.announce(w.Notices, w.missing)
	if queued := len(w.missing) - len(v.unclaimed); queued > 0 {
		fmt.Fprintf(w.Notices, "%s in the queue already\n", phrase.Count(queued, "point"))
	}
	if lost := w.lost(v); lost != nil {
		fmt.Fprintln(w.Notices, firstFew(lost))
	}
	if idle := v.where(func(t *task) bool { return t.live && !t.wanted }); len(idle) > 0 {
		fmt.Fprintf(w.Notices, "%s in the queue for an earlier manifest or program, of no use to this one: %s\n", phrase.Count(len(idle), "task"), taskIDs(idle))
	}
}

func taskIDs(tasks []*task) string {
	var ids []string
	for _, t := range tasks {
		ids = append(ids, t.id())
	}
	return strings.ReplaceAll(firstFew(ids), "\n", " ")
}

// plan divides points into arrays, and returns those with the program that they run.
func (s *sweep) plan(ctx context.Context, points []point, limits slurm.Limits) (submissions []submission, program []byte, err error) {
	tasks, err := s.pack(ctx, points, limits)
	if err != nil {
		return nil, nil, err
	}
	// The executable of "go run" is temporary, and any other may be rebuilt while jobs wait.
	if program, err = os.ReadFile(s.Cluster.Program); err != nil {
		return nil, nil, fmt.Errorf("cannot copy the program for the jobs: %w", err)
	}
	copied := s.jobs("program-"+string(files.HashOf(program)[:12]), "herding")
	for part := range slices.Chunk(tasks, limits.ArrayTasks) {
		name := s.Name + "-" + strings.ToLower(rand.Text()[:10])
		command := []string{copied, "sweep", "-j", strconv.Itoa(s.Cluster.Resources.CPUs), "--" + TaskFlag, s.jobs(name)}
		array := slurm.Array{Name: name, Dir: s.jobs(name), Tasks: len(part), Command: command, Resources: s.Cluster.Resources}
		submissions = append(submissions, submission{array, part})
	}
	return submissions, program, nil
}

// TaskFlag names the flag with which "sweep" calls RunTask.
const TaskFlag = "task-of"

func install(file string, program []byte) error {
	if err := files.WriteFile(file, program); err != nil {
		return err
	}
	info, err := os.Stat(file)
	if err != nil || info.Mode()&0o100 != 0 {
		return err
	}
	return os.Chmod(file, info.Mode()|info.Mode()&0o444>>2) // whoever may read it may run it
}

func (s *sweep) submit(ctx context.Context, next submission) error {
	script, err := next.Script()
	if err != nil {
		return err
	}
	b, points := batch{Name: next.Name, Created: time.Now()}, 0
	for _, task := range next.points {
		var held []files.Hash
		for _, p := range task {
			held = append(held, p.Key)
		}
		b.Tasks, points = append(b.Tasks, held), points+len(held)
	}
	err = errors.Join(files.WriteFile(s.jobs(b.Name, scriptFile), []byte(script)), writeJSON(s.jobs(b.Name, workFile), work{s.cache, s.Recipe, next.points}))
	if err == nil {
		err = writeJSON(s.jobs(b.Name, batchFile), b)
	}
	if err == nil {
		b.Job, err = s.Cluster.Scheduler.Submit(ctx, next.Array)
	}
	if errors.Is(err, slurm.ErrUnanswered) {
		return fmt.Errorf("%w, which the next call finds out", err)
	} else if err != nil {
		return errors.Join(err, os.RemoveAll(next.Dir))
	}
	fmt.Fprintf(s.Notices, "submitted job %s: %s in %s\n", b.Job, phrase.Count(points, "point"), phrase.Count(next.Tasks, "task"))
	return writeJSON(s.jobs(b.Name, batchFile), b)
}

// printScripts shows what a call would submit. It also works where there is no Slurm.
func (s *sweep) printScripts(ctx context.Context) error {
	w := s.newWatcher()
	v, err := w.survey(ctx, shortPatience)
	if err != nil {
		return err
	}
	if w.report(v); v.unclaimed == nil {
		fmt.Fprintln(s.Notices, "there is nothing to submit")
		return nil
	}
	limits, err := s.Cluster.Scheduler.Limits(ctx)
	if errors.Is(err, exec.ErrNotFound) {
		limits = slurm.DefaultLimits
		fmt.Fprintln(s.Notices, "Slurm is not installed here; assuming its default limits")
	} else if err != nil {
		return err
	}
	submissions, _, err := s.plan(ctx, v.unclaimed, limits)
	for _, next := range submissions {
		script, err := next.Script()
		if err != nil {
			return err
		}
		fmt.Fprintf(s.Notices, "would submit %s of up to %s:\n", phrase.Count(next.Tasks, "task"), phrase.Count(len(next.points[0]), "point"))
		fmt.Fprint(s.Out, script)
	}
	return err
}
