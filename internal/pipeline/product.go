package pipeline

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"herding/internal"
	"herding/internal/claims"
	"herding/internal/figure"
	"herding/internal/files"
	"herding/internal/study"
	"herding/internal/table"
)

// A product is files made from tables alone, such as a figure.
type product struct {
	name  string
	needs []*task
	from  map[string]files.Hash // its inputs other than the tables
	make  func() (files.Set, error)
}

// inputs must be called after the tasks have been brought up to date.
func (p product) inputs() map[string]files.Hash {
	inputs := maps.Clone(p.from)
	for _, t := range p.needs {
		inputs[t.Name] = files.HashOf(marshal([]any{t.result.Hashes, t.Title, t.Style}))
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
	needs := p.tasksWhere(func(t *task) bool { return slices.Contains(measured, t.Name) })
	tables := func(name string) (table.Set, error) {
		if i := slices.IndexFunc(needs, func(t *task) bool { return t.Name == name }); i >= 0 {
			return needs[i].result.Tables, nil
		}
		return nil, fs.ErrNotExist
	}
	p.products = append(p.products, product{
		name: claims.MacrosFile, needs: needs,
		from: map[string]files.Hash{claims.File: list.Hash, "the code": files.Hash(internal.CodeHash("claims"))},
		make: func() (files.Set, error) { return files.Set{claims.MacrosFile: list.Macros(tables)}, nil },
	})
	return nil
}

var drawingCode = sync.OnceValue(func() files.Hash { return files.Hash(internal.CodeHash("figure")) })

func figureProduct(spec figure.Spec, needs []*task) product {
	return product{
		name: spec.Name, needs: needs,
		from: map[string]files.Hash{spec.File: files.HashOf(marshal(spec)), "the drawing code": drawingCode()},
		make: func() (files.Set, error) {
			var sources []figure.Source
			for _, t := range needs {
				sources = append(sources, study.Source(t.Manifest, t.result.Tables))
			}
			drawn, err := spec.Draw(sources)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", spec.File, err)
			}
			return files.Set(drawn).Under(study.FiguresDir), nil
		},
	}
}
