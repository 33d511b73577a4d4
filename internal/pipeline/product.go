package pipeline

import (
	"fmt"
	"maps"
	"path"
	"sync"

	"herding/internal"
	"herding/internal/figure"
	"herding/internal/files"
	"herding/internal/study"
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

var drawingCode = sync.OnceValue(func() files.Hash { return files.Hash(internal.CodeHash("figure")) })

func figureProduct(spec figure.Spec, needs []*task) product {
	file := path.Join(study.FiguresDir, spec.Name+".yaml")
	return product{
		name: spec.Name, needs: needs,
		from: map[string]files.Hash{file: files.HashOf(marshal(spec)), "the drawing code": drawingCode()},
		make: func() (files.Set, error) {
			var sources []figure.Source
			for _, t := range needs {
				sources = append(sources, study.Source(t.Manifest, t.result.Tables))
			}
			drawn, err := spec.Draw(sources)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", file, err)
			}
			return files.Set(drawn).Under(study.FiguresDir), nil
		},
	}
}
