package engine

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"herding/internal"
	"herding/internal/base/files"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/claims"
	"herding/internal/study/figure"
)

// A product is files made from tables alone, such as a figure.
type product struct {
	name  string
	needs []*task
	from  map[string]files.Hash // its inputs other than the tables
	make  func(map[string]study.Result) (files.Set, error)
}

// results returns the tables of tasks that are up to date, by name.
func results(tasks []*task) (map[string]study.Result, error) {
	all := map[string]study.Result{}
	for _, t := range tasks {
		var err error
		if all[t.Name], err = t.result(); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// inputs must be called after the tasks have been brought up to date.
func (p product) inputs() map[string]files.Hash {
	inputs := maps.Clone(p.from)
	for _, t := range p.needs {
		inputs[t.Name] = files.HashOf(marshal([]any{t.Outputs, t.Title, t.Style}))
	}
	return inputs
}

// waitsFor names the experiments that it needs and that pass the test.
func (p product) waitsFor(test func(*task) bool) (names []string) {
	for _, t := range p.needs {
		if test(t) {
			names = append(names, t.Name)
		}
	}
	return names
}

// addMacros adds the numbers of the replication note, if the study has claims.
func (p *plan) addMacros() error {
	list, err := claims.Load(p.FS)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	measured := list.Experiments()
	p.products = append(p.products, product{
		name:  claims.MacrosFile,
		needs: p.tasksWhere(func(t *task) bool { return slices.Contains(measured, t.Name) }),
		from:  map[string]files.Hash{claims.File: list.Hash, "the code": files.Hash(internal.ProgramCode())},
		make: func(results map[string]study.Result) (files.Set, error) {
			tables := func(name string) (table.Set, error) { return results[name].Tables, nil }
			macros, err := list.Macros(tables)
			return files.Set{claims.MacrosFile: macros}, err
		},
	})
	return nil
}

var drawingCode = sync.OnceValue(func() files.Hash { return files.Hash(internal.ProgramCode()) })

func figureProduct(spec figure.Spec, needs []*task) product {
	return product{
		name: spec.Name, needs: needs,
		from: map[string]files.Hash{spec.File: files.HashOf(marshal(spec)), "the drawing code": drawingCode()},
		make: func(results map[string]study.Result) (files.Set, error) {
			var sources []figure.Source
			for _, t := range needs {
				sources = append(sources, study.Source(t.Manifest, results[t.Name].Tables))
			}
			drawn, err := spec.Draw(sources)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", spec.File, err)
			}
			return files.Set(drawn).Under(study.FiguresDir), nil
		},
	}
}
