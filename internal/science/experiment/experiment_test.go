package experiment

import (
	"bytes"
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"herding/internal/prices"
	"herding/internal/science/model"
	"herding/internal/science/random"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

func run(t *testing.T, cores int, recipe Recipe, closes []float64) table.Set {
	t.Helper()
	tables, err := NewRunner(cores).Run(t.Context(), recipe, sourceOf(closes))
	if err != nil {
		t.Fatal(err)
	}
	return tables
}

func column(t *testing.T, tables table.Set, file, name string) []float64 {
	t.Helper()
	parsed, err := tables.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	numbers, err := parsed.Numbers(name)
	if err != nil {
		t.Fatal(err)
	}
	return numbers
}

func madeUpCloses(n int) []float64 {
	noise, closes := random.New(1, 0), []float64{100}
	for len(closes) < n {
		closes = append(closes, closes[len(closes)-1]*(1+0.01*noise.Normal()))
	}
	return closes
}

// Outside scripts rely on these columns.
func TestHeaders(t *testing.T) {
	recipe := threeComponent(1000, 2)
	recipe.Statistics.Series = 10
	tables := run(t, 0, recipe, nil)
	for file, want := range map[string]string{
		table.SummaryFile:      "name,value,error,",
		table.DistributionFile: "v,density,error,v_low,v_high,count,",
		table.WaitingFile:      "v_min,tau,probability,error,independent,",
		table.ClusteringFile:   "v,tau0,tau0_error,gamma,gamma_error,events,",
		table.CorrelationFile:  "tau,c,error,",
		table.SeriesFile:       "t,x\n",
	} {
		if !bytes.HasPrefix(tables[file], []byte(want)) {
			t.Errorf("%s begins %.60q", file, tables[file])
		}
	}
}

func TestReplicaDependsOnSeedAndIndexOnly(t *testing.T) {
	few, many := run(t, 1, threeComponent(3000, 2), nil), run(t, 1, threeComponent(3000, 7), nil)
	if !bytes.HasPrefix(many[table.ReplicasFile], few[table.ReplicasFile]) {
		t.Error("more replicas change the first ones")
	}
	if !reflect.DeepEqual(many, run(t, 5, threeComponent(3000, 7), nil)) {
		t.Error("the tables depend on the number of cores")
	}
}

func TestErrorIsThatOfTheMeanOfReplicas(t *testing.T) {
	tables := run(t, 0, threeComponent(3000, 2), nil)
	own := column(t, tables, table.ReplicasFile, "c_1")
	mean, err := column(t, tables, table.CorrelationFile, "c")[0], column(t, tables, table.CorrelationFile, "error")[0]
	if math.Abs(mean-(own[0]+own[1])/2) > 1e-6 || math.Abs(err-math.Abs(own[0]-own[1])/2) > 1e-6 {
		t.Errorf("the replicas %v give %v ± %v", own, mean, err)
	}
}

// A long run is simulated twice instead of kept, which must not show.
func TestLongRunEqualsItsStoredSeries(t *testing.T) {
	recipe := threeComponent(keptSteps+777, 1)
	replicas, err := NewRunner(0).Measure(t.Context(), recipe, Simulation{})
	if err != nil {
		t.Fatal(err)
	}
	m, _ := recipe.build()
	var v []float64
	if err := advance(t.Context(), m.Start(random.New(recipe.Seed, 0)), recipe.BurnIn+recipe.Steps, func(b model.Block) { v = append(v, b.V...) }); err != nil {
		t.Fatal(err)
	}
	want, err := stats.Measure(stats.Stored(v[recipe.BurnIn:]), recipe.Statistics.Grids())
	if err != nil || !slices.Equal(replicas[0].Headline, want.Headline) {
		t.Errorf("got %v, want %v (%v)", replicas[0].Headline, want.Headline, err)
	}
}

func TestMarketDensityHasRootNErrorsAndAreaOne(t *testing.T) {
	tables := run(t, 0, marketRecipe(), madeUpCloses(1001))
	get := func(name string) []float64 { return column(t, tables, table.DistributionFile, name) }
	density, errs, low, high, counts := get("density"), get("error"), get("v_low"), get("v_high"), get("count")
	var area, total float64
	for i, count := range counts {
		area, total = area+density[i]*(high[i]-low[i]), total+count
		if math.Abs(errs[i]*math.Sqrt(count)-density[i]) > 1e-5*density[i] {
			t.Errorf("%v events give %v ± %v", count, density[i], errs[i])
		}
	}
	if total != 1000 || math.Abs(area-1) > 1e-4 {
		t.Errorf("the bins hold %v days and an area of %v", total, area)
	}
}

func TestFailures(t *testing.T) {
	if _, err := NewRunner(0).Run(t.Context(), marketRecipe(), Stored{make([]float64, 100)}); err == nil || !strings.Contains(err.Error(), "zero throughout") {
		t.Errorf("a constant price gives %v", err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := NewRunner(0).Run(cancelled, threeComponent(1e10, 8), Simulation{}); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled run gives %v", err)
	}
}

func marketRecipe() Recipe {
	r := NewRecipe("market")
	r.Errors, r.Seed = Bootstrap, 1
	return r
}

func sourceOf(closes []float64) Source {
	if closes == nil {
		return Simulation{}
	}
	return Stored(prices.Series{Closes: closes}.Returns())
}
