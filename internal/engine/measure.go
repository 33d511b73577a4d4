package engine

import (
	"cmp"
	"context"
	"errors"
	"io"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"herding/internal"
	"herding/internal/base/files"
	"herding/internal/base/progress"
	"herding/internal/engine/cache"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// numericalCode is a variable so that a test can pretend an edit.
var numericalCode = func() files.Hash { return files.Hash(internal.NumericalCode()) }

// A measurement is a recipe run on its data: an experiment, or a point of a sweep.
type measurement struct {
	recipe experiment.Recipe
	key    files.Hash // of all that its entry depends on
	// A sweep has many points, so only their summaries are kept, and it goes on if one fails.
	isPoint bool
}

// measurementsOf returns one for each of the recipes, which share their data.
func measurementsOf(recipes []experiment.Recipe, data study.Data, isPoint bool) (all []measurement) {
	shared := files.HashOf(marshal([]any{data.Files, numericalCode(), isPoint}))
	for _, recipe := range recipes {
		key := files.HashOf(append(manifest.EncodeRecipe(recipe), shared...))
		all = append(all, measurement{recipe, key, isPoint})
	}
	return all
}

func measurementOf(recipe experiment.Recipe, data study.Data) measurement {
	return measurementsOf([]experiment.Recipe{recipe}, data, false)[0]
}

// A measurer finds measurements in the cache or, if it has a runner, computes them.
type measurer struct {
	cache   cache.Cache
	runner  *experiment.Runner
	sources *Sources // which the owner must close
	cores   int
	afresh  bool      // ignore what the cache holds
	notices io.Writer // for the progress of many measurements
}

func newMeasurer(root string, c cache.Cache, o Options) *measurer {
	return &measurer{
		cache:   c,
		runner:  experiment.NewRunner(o.Cores),
		sources: NewSources(root, o.Notices),
		cores:   coresOrAll(o.Cores),
		afresh:  o.Force,
		notices: o.Notices,
	}
}

var errNotMeasured = errors.New("a measurement is not in the cache")

// measure returns an entry for each measurement, and whether any was computed.
func (m *measurer) measure(ctx context.Context, data study.Data, all []measurement) (entries []cache.Entry, computed bool, err error) {
	entries = make([]cache.Entry, len(all))
	var missing []int
	for i, one := range all {
		var found bool
		if !m.afresh {
			entries[i], found = m.cache.Get(one.key)
		}
		if !found && m.runner == nil {
			return nil, false, errNotMeasured
		}
		if !found {
			missing = append(missing, i)
		}
	}
	if missing == nil {
		return entries, false, nil
	}

	source := m.sources.Of(data)
	notices := m.notices
	if !all[0].isPoint {
		notices = io.Discard // the bar of the whole build is enough
	}
	meter := progress.NewMeter(notices, "points", len(missing)*all[0].recipe.Jobs())
	defer meter.Close()
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(m.cores + 1) // one more, to compute while another waits for the disk
	for _, i := range missing {
		if running.Err() != nil {
			break
		}
		group.Go(func() (err error) {
			entries[i], err = m.compute(running, source, all[i], meter)
			return err
		})
	}
	return entries, true, cmp.Or(group.Wait(), ctx.Err())
}

// compute puts a measurement in the cache as soon as it is known.
func (m *measurer) compute(ctx context.Context, source experiment.Source, one measurement, meter *progress.Meter) (cache.Entry, error) {
	var counted atomic.Int64
	runner := *m.runner
	runner.OnJob = func() {
		counted.Add(1)
		meter.Add(1)
	}
	tables, err := runner.Run(ctx, one.recipe, source)
	meter.Add(one.recipe.Jobs() - int(counted.Load())) // those that a failure cut off

	var entry cache.Entry
	switch {
	case err == nil:
		entry.Tables = map[string]string{}
	case !one.isPoint || ctx.Err() != nil || errors.Is(err, experiment.ErrSourceBroken):
		return entry, failure{err}
	default:
		entry.Failure = err.Error() // the same recipe and code would fail again
	}
	for name, data := range tables {
		if name == table.SummaryFile || !one.isPoint {
			entry.Tables[name] = string(data)
		}
	}
	return entry, m.cache.Put(one.key, entry)
}

// A failure is one of the model or its program, and not of the disk.
type failure struct{ error }

// blame puts a failure at the line of the manifest's model.
func blame(m manifest.Manifest, err error) error {
	if _, ok := errors.AsType[failure](err); ok {
		return m.Problemf("model", "%v", err)
	}
	return err
}

func tablesOf(entry cache.Entry) table.Set {
	tables := table.Set{}
	for name, text := range entry.Tables {
		tables[name] = []byte(text)
	}
	return tables
}
