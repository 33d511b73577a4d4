package sweep

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/science/random"
	"herding/internal/science/table"
	"herding/internal/study/manifest"
)

func TestEachRowIsThePlainExperiment(t *testing.T) {
	f := newFixture(t, "{parameters: {epsilon: [2, 0.5], boundary: [clip, redraw]}, seeds: [9, 18446744073709551615]}")
	f.succeeds(nil)
	got := f.table()
	if len(got.Rows) != 8 {
		t.Fatalf("%d rows", len(got.Rows))
	}
	for i, row := range got.Rows {
		text := strings.NewReplacer("sweep: ", "", "seed: 1", "seed: "+string(row[3]),
			"epsilon: 1", fmt.Sprintf("epsilon: %s, boundary: %s", row[0], row[2])).Replace(tiny)
		plain := must(manifest.Parse("plain", "plain.yaml", []byte(text)))
		summary := must(must(experiment.NewRunner(1).Run(t.Context(), plain.Recipe, experiment.Simulation{})).Summary())
		for _, want := range summary[2:] { // after n and replicas
			if value, err := must(got.Cells(want.Name))[i], must(got.Cells(want.Name + "_error"))[i]; value != want.Value || err != want.Error {
				t.Errorf("row %d: %s is %s ± %s, want %s ± %s", i, want.Name, value, err, want.Value, want.Error)
			}
		}
	}
}

func TestAnyEditOfTheGridComputesOnlyNewPoints(t *testing.T) {
	f, noise, seen := newFixture(t, ""), random.New(5, 0), map[string]bool{}
	some := func() (values []string) {
		for range 3 {
			if value := fmt.Sprint(1 + noise.Below(5)); !slices.Contains(values, value) {
				values = append(values, value)
			}
		}
		return values
	}
	for range 8 {
		epsilons, seeds, before := some(), some(), len(seen)
		for _, epsilon := range epsilons {
			for _, seed := range seeds {
				seen[epsilon+" "+seed] = true
			}
		}
		f.declare(fmt.Sprintf("{plot: v_av, parameters: {epsilon: [%s]}, seeds: [%s]}", strings.Join(epsilons, ","), strings.Join(seeds, ",")))
		f.succeeds(nil, fmt.Sprintf(" %d to compute", len(seen)-before))
	}
}

func TestOtherCodeOrADamagedFileIsNotTrusted(t *testing.T) {
	f := newFixture(t, fourPoints)
	f.succeeds(nil)
	want, s := f.outputs(), must(open(f.root, "s", Options{}))
	file := func(i int) string { return s.cache.file(s.points[i].Key) }
	check(os.WriteFile(file(0), nil, 0o666))
	check(os.WriteFile(file(1), bytes.Replace(must(os.ReadFile(file(1))), []byte("v_av,0"), []byte("v_av,7"), 1), 0o666))
	check(os.WriteFile(file(2), must(os.ReadFile(file(3))), 0o666))
	f.succeeds(nil, "3 to compute")
	if !reflect.DeepEqual(f.outputs(), want) {
		t.Error("the outputs changed")
	}
	defer func(original func() string) { numericalCode = original }(numericalCode)
	numericalCode = func() string { return "edited" }
	f.succeeds(nil, "4 to compute")
}

func TestAnInterruptedPointIsNotAFailedOne(t *testing.T) {
	s := must(open(newFixture(t, fourPoints).root, "s", Options{}))
	s.Recipe.Steps = manifest.MaxSteps
	ctx, stop := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer stop()
	if err := compute(ctx, s.cache, s.Recipe, s.points, 1, io.Discard); err == nil || len(s.cache.missing(s.points)) != 4 {
		t.Errorf("got %v, and %d missing points", err, len(s.cache.missing(s.points)))
	}
}

func TestALogShowsTheTimeLeft(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		m := newMeter(&log, 100)
		m.add(5)
		time.Sleep(time.Minute)
		m.add(20)
		m.add(1)
		if want := "25% done, about 3m0s left\n"; log.String() != want {
			t.Errorf("got %q, want %q", &log, want)
		}
	})
}

func TestClosestTakesTheMeanOverSeeds(t *testing.T) {
	s := must(open(newFixture(t, "{parameters: {epsilon: [1, 2, 3]}, seeds: [1, 2]}").root, "s", Options{}))
	r := results{grid: s.grid, table: &table.Table{Columns: []string{totalDistance}, Rows: [][]table.Cell{{"1"}, {"9"}, {"3"}, {"5"}, {""}, {""}}}}
	if setting, distance := r.closest(); setting != "epsilon=2" || math.Abs(distance-4) > 1e-12 {
		t.Errorf("got %s at %v", setting, distance)
	}
}

func TestEveryColumnHasItsOwnName(t *testing.T) {
	for _, spec := range model.Specs {
		columns := results{grid: grid{spec: spec}, against: &market{}}.columns()
		if distinct := slices.Compact(slices.Sorted(slices.Values(columns))); len(distinct) != len(columns) {
			t.Errorf("%s has two columns of one name: %v", spec.Name, columns)
		}
	}
}
