package sweep

import (
	"fmt"
	"maps"
	"strings"
	"sync"

	"herding/internal"
	"herding/internal/base/files"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/study/manifest"
)

// A point is one setting of a sweep's parameters, with one seed.
type point struct {
	Key        files.Hash   // of all that its numbers depend on
	Parameters model.Values // with the defaults filled in
	Seed       uint64
}

// recipe returns the point as an experiment, given its sweep's recipe.
func (p point) recipe(shared experiment.Recipe) experiment.Recipe {
	shared.Parameters, shared.Seed = p.Parameters, p.Seed
	return shared
}

var numericalCode = sync.OnceValue(func() string { return internal.NumericalCode() })

// A grid is the points of a sweep. The seed varies fastest, the first axis slowest.
type grid struct {
	manifest.Manifest
	spec   model.Spec
	seeds  []uint64
	points []point
}

func newGrid(m manifest.Manifest) grid {
	g := grid{Manifest: m, seeds: m.Sweep.Seeds}
	g.spec = m.Recipe.Spec()
	if g.seeds == nil {
		g.seeds = []uint64{m.Recipe.Seed}
	}
	for _, setting := range combinations(m.Sweep.Axes) {
		parameters, _ := g.spec.Complete(merged(m.Recipe.Parameters, setting)) // Build reports a missing one
		for _, seed := range g.seeds {
			p := point{Parameters: parameters, Seed: seed}
			p.Key = files.HashOf(append(manifest.EncodeRecipe(p.recipe(m.Recipe)), numericalCode()...))
			g.points = append(g.points, p)
		}
	}
	return g
}

// combinations returns every way to take one value from each axis.
func combinations(axes []manifest.Axis) []model.Values {
	all := []model.Values{{}}
	for _, axis := range axes {
		var longer []model.Values
		for _, start := range all {
			for _, value := range axis.Values {
				longer = append(longer, merged(start, model.Values{axis.Parameter.Name: value}))
			}
		}
		all = longer
	}
	return all
}

func merged(base, over model.Values) model.Values {
	both := make(model.Values, len(base)+len(over))
	maps.Copy(both, base)
	maps.Copy(both, over)
	return both
}

// describe names a point by what the sweep varies.
func (g grid) describe(p point) string {
	if g.Sweep.Seeds == nil {
		return g.describeSetting(p)
	}
	return strings.TrimSpace(fmt.Sprintf("%s seed=%d", g.describeSetting(p), p.Seed))
}

func (g grid) describeSetting(p point) string {
	var parts []string
	for _, axis := range g.Sweep.Axes {
		parts = append(parts, fmt.Sprintf("%s=%s", axis.Parameter.Name, p.Parameters[axis.Parameter.Name]))
	}
	return strings.Join(parts, " ")
}
