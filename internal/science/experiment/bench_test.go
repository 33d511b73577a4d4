package experiment

import (
	"fmt"
	"testing"

	"herding/internal/science/model"
)

// BenchmarkJob is the job that fits, bands and sweeps multiply, and that
// baseline/baseline.py does in Python. Set GOMAXPROCS for its scaling.
func BenchmarkJob(b *testing.B) {
	for _, steps := range []int{4_000_000, 40_000_000} {
		b.Run(fmt.Sprint("steps=", steps), func(b *testing.B) {
			recipe := threeComponent(steps, 16)
			for b.Loop() {
				if _, err := NewRunner(0).Run(b.Context(), recipe, Simulation{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkShortSamples is many samples of a market's length.
func BenchmarkShortSamples(b *testing.B) {
	recipe := threeComponent(8_000, 200)
	for b.Loop() {
		if _, err := NewRunner(0).Measure(b.Context(), recipe, Simulation{}); err != nil {
			b.Fatal(err)
		}
	}
}

func threeComponent(steps, replicas int) Recipe {
	recipe := NewRecipe("three-component")
	recipe.Seed, recipe.Steps, recipe.Replicas = 2002, steps, replicas
	recipe.Parameters = model.Values{
		"epsilon": {Number: 2}, "epsilon3": {Number: 6}, "rho": {Number: 0.001}, "rho3": {Number: 0.01},
	}
	return recipe
}

// BenchmarkStylizedFacts is one replica of the job, with "returns: true".
func BenchmarkStylizedFacts(b *testing.B) {
	recipe := threeComponent(4_000_000, 1)
	recipe.Statistics.Optional = []string{"returns"}
	for b.Loop() {
		if _, err := NewRunner(1).Run(b.Context(), recipe, Simulation{}); err != nil {
			b.Fatal(err)
		}
	}
}
