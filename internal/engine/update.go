package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"herding/internal/base/files"
	"herding/internal/base/progress"
	"herding/internal/science/experiment"
	"herding/internal/study"
)

// Options says how to update a study.
type Options struct {
	Force   bool      // make even what is up to date
	Cores   int       // 0 for all
	Out     io.Writer // a line for each thing that was made
	Notices io.Writer // and the progress bar
}

// Build brings the named experiments and figures up to date or, for none, the
// whole study. What fails does not stop the rest.
func Build(ctx context.Context, root string, names []string, o Options) error {
	return locked(ctx, root, o, func() error {
		_, err := build(ctx, root, names, o)
		return err
	})
}

func locked(ctx context.Context, root string, o Options, do func() error) error {
	unlock, err := Lock(ctx, root, o.Notices)
	if err != nil {
		return err
	}
	defer unlock()
	return do()
}

// build returns a plan whenever it ran to the end, even with failures.
func build(ctx context.Context, root string, names []string, o Options) (*plan, error) {
	p, err := newPlan(root, names)
	if err != nil {
		return nil, err
	}
	o.Cores = cmp.Or(o.Cores, runtime.GOMAXPROCS(0))
	u := &update{plan: p, Options: o, root: root}
	u.announcePinned()
	failures := u.runTasks(ctx)
	failures = append(failures, inParallel(ctx, u.Cores, u.products, u.makeProduct)...)
	if ctx.Err() != nil {
		return nil, errInterrupted
	}
	if len(names) == 0 {
		failures = append(failures, u.removeOrphans())
	}
	err = errors.Join(failures...)
	if err == nil && !u.acted {
		fmt.Fprintln(u.Out, "up to date")
	}
	return p, err
}

var errInterrupted = errors.New("interrupted; what was finished is kept")

type update struct {
	*plan
	Options
	root    string
	bar     *progress.Bar
	sources *Sources

	mutex sync.Mutex // guards the index, acted and Out
	acted bool
}

// inParallel does each item, so many at a time, and returns their errors in order.
func inParallel[T any](ctx context.Context, limit int, items []T, do func(T) error) []error {
	var group errgroup.Group
	group.SetLimit(limit)
	errs := make([]error, len(items))
	for i, item := range items {
		group.Go(func() error {
			if ctx.Err() == nil {
				errs[i] = do(item)
			}
			return nil
		})
	}
	_ = group.Wait()
	return errs
}

func (u *update) runTasks(ctx context.Context) (failures []error) {
	due := u.tasksWhere(func(t *task) bool { return t.err == nil && (t.stale != nil || u.Force) })
	u.bar = progress.New(u.Notices, "experiments", len(due))
	runner := experiment.NewRunner(u.Cores)
	u.sources = NewSources(u.root, u.Notices)
	defer u.sources.Close()
	inParallel(ctx, u.Cores, due, func(t *task) error {
		t.err = u.runTask(ctx, runner, t)
		u.bar.Add(1)
		return nil
	})
	u.bar.Close()
	for _, t := range u.tasks {
		failures = append(failures, t.err)
		if notice := t.againstPinned(u.Study); notice != "" && ctx.Err() == nil {
			fmt.Fprintln(u.Notices, notice)
		}
	}
	return failures
}

func (u *update) runTask(ctx context.Context, runner *experiment.Runner, t *task) error {
	verb, result := "took the pinned tables of", t.pinned
	if result == nil {
		tables, err := runner.Run(ctx, t.Recipe, u.sources.Of(t.window))
		if err != nil {
			return t.Problemf("model", "%v", err)
		}
		verb, result = "computed", new(study.NewResult(t.Manifest, t.window.Input, tables))
	}
	changed, err := store(u.root, t.dir(), *result)
	if err != nil {
		return err
	}
	t.Outputs, t.result = result.Files().Under(t.dir()).Hashes(), func() (study.Result, error) { return *result, nil }
	defer u.report(verb, t.Name, changed)
	return u.vouch(u.index.Experiments, t.Name, t.record)
}

// store replaces the result in a folder.
func store(root, dir string, result study.Result) (changed []string, err error) {
	old, _ := study.ReadResult(os.DirFS(root), dir) // empty if there is none
	changed, err = result.Files().Under(dir).Write(root)
	for name, hash := range old.Hashes {
		if _, kept := result.Tables[name]; !kept && err == nil {
			_, err = files.RemoveIfUnchanged(root, path.Join(dir, name), hash)
		}
	}
	return changed, err
}

func (u *update) makeProduct(p product) error {
	if failed := p.waitsFor(func(t *task) bool { return t.err != nil }); failed != nil {
		return fmt.Errorf("%s is left as it was, since it needs %s", p.name, strings.Join(failed, ", "))
	}
	u.mutex.Lock()
	vouched := u.index.Products[p.name]
	u.mutex.Unlock()
	if !u.Force && vouched.doubts(u.FS, p.inputs()) == nil {
		return nil
	}
	tables, err := results(p.needs)
	if err != nil {
		return err
	}
	made, err := p.make(tables)
	if err != nil {
		return err
	}
	changed, err := made.Write(u.root)
	if err != nil {
		return err
	}
	defer u.report("made", p.name, changed)
	return u.vouch(u.index.Products, p.name, record{p.inputs(), made.Hashes()})
}

func (u *update) vouch(records map[string]record, name string, r record) error {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	records[name] = r
	return u.index.write(u.root)
}

func (u *update) report(verb, name string, changed []string) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	u.acted = true
	if changed == nil {
		name += " (same bytes as before)"
	}
	u.bar.Printf(u.Out, "%s %s\n", verb, name)
}

// announcePinned says, in one line for each price series, which tables are not computed here.
func (u *update) announcePinned() {
	byPrices := map[string][]string{}
	for _, t := range u.tasksWhere(func(t *task) bool { return t.pinned != nil }) {
		byPrices[t.Recipe.Window.Series] = append(byPrices[t.Recipe.Window.Series], t.Name)
	}
	for _, prices := range slices.Sorted(maps.Keys(byPrices)) {
		fmt.Fprintf(u.Notices, "using the pinned tables of %s, as there is no %s; to recompute them, %s\n",
			strings.Join(byPrices[prices], " and "), study.PricesFile(prices), study.HowToGet(prices))
	}
}
