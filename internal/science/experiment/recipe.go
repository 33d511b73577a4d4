// Package experiment turns a recipe into tables: it takes the returns of a
// source, measures them, and attaches errors.
package experiment

import (
	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// Recipe is the part of a manifest that fixes its tables, with the defaults filled in.
type Recipe struct {
	Model      string
	Parameters model.Values
	Window     Window  // the stored series that the source reads, if it reads one
	Program    Program // the user's program that it runs, if it runs one
	Errors     Method
	Seed       uint64 // of the replicas, or of the bootstrap
	Steps      int    // recorded in each replica
	BurnIn     int    // discarded before those
	Replicas   int
	Statistics Statistics
}

// Window names a stored series and the days of it to measure, as ISO dates.
// An empty date leaves that end open.
type Window struct{ Series, From, To string }

// Method says how the errors of a source's statistics are found.
type Method int

// The methods.
const (
	Replicas  Method = iota // from the spread of independent series
	Bootstrap               // from resampling the only series that there is
)

// Statistics says what is measured. Volatilities are in units of v_av.
type Statistics struct {
	BinsFrom, BinsTo float64
	BinsPerDecade    int
	Edges            []float64 // of the bins, instead of those three
	Waiting          []float64
	WaitingAbsolute  bool
	MaxWait          int
	Thresholds       []float64
	MaxLag           int
	FitFrom, FitTo   int
	Series           int  // steps of x(t) to write
	States           bool // measure x and u as well as v
}

// NewRecipe returns the defaults for a model. They are part of the manifest
// format: changing one would change what stored manifests mean.
func NewRecipe(modelName string) Recipe {
	r := Recipe{Model: modelName, Statistics: Statistics{
		BinsFrom: 0.001, BinsTo: 1000, BinsPerDecade: 10,
		Waiting: []float64{0.4, 1.5}, MaxWait: 50,
		MaxLag: 300, FitFrom: 1, FitTo: 49,
	}}
	for quarters := 1; quarters <= 20; quarters++ {
		r.Statistics.Thresholds = append(r.Statistics.Thresholds, float64(quarters)/4)
	}
	if spec, simulated := model.Find(modelName); simulated {
		r.BurnIn, r.Replicas = spec.BurnIn, 8
	}
	return r
}

// Jobs returns how many series the recipe measures.
func (r Recipe) Jobs() int {
	if r.Errors == Bootstrap {
		return resamples
	}
	return r.Replicas
}

// Grids returns where the volatility is measured.
func (s Statistics) Grids() stats.Grids {
	edges := s.Edges
	if edges == nil {
		edges = stats.LogEdges(s.BinsFrom, s.BinsTo, s.BinsPerDecade)
	}
	return stats.Grids{
		Edges:      edges,
		Thresholds: s.Thresholds,
		Waiting:    s.Waiting, Absolute: s.WaitingAbsolute, MaxWait: s.MaxWait,
		MaxLag: s.MaxLag, FitFrom: s.FitFrom, FitTo: s.FitTo,
	}
}
