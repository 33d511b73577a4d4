package fit

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/study"
)

func TestFitRecoversGARCHAndItsManifestRepeatsIt(t *testing.T) {
	market := syntheticMarket(t, garchModel, 2000, 7)
	var done atomic.Int64
	o := Options{Model: "garch", Seed: 1, Starts: 1, Progress: func(samples int) { done.Add(int64(samples)) }}
	r := must(To(t.Context(), market, o))
	for _, p := range r.Parameters {
		if truth := garchModel.Parameters[p.Name].Number; truth < p.Low || truth > p.High {
			t.Errorf("%v misses %v", p, truth)
		}
	}
	if alpha := r.Parameters[0]; alpha.Low < 0.02 || alpha.High > 0.25 || r.Misfit() {
		t.Errorf("the fit says too little, or rejects the true model:\n%v", r)
	}
	if int(done.Load()) != o.Work() {
		t.Errorf("the progress ends at %d of %d", done.Load(), o.Work())
	}

	rerun := must(must(experiment.NewRunner(0).Run(t.Context(), r.Recipe, experiment.Simulation{})).Summary())
	if d := must(distance.To(market)).FromSummary(rerun).Total; math.Abs(d-r.Distance.Total) > 1e-3 {
		t.Errorf("the manifest's tables are %v from the market, the fit says %v", d, r.Distance.Total)
	}
	if got, want := rerun.Get("v_av").Value, market.Get("v_av").Value; math.Abs(got/want-1) > 1e-4 {
		t.Errorf("v_av is %v, want the market's %v", got, want)
	}
}

func TestShortMarketsAndInterruptsAreErrors(t *testing.T) {
	_, err := To(t.Context(), syntheticMarket(t, garchModel, MinDays-1, 1), Defaults)
	if err == nil || !strings.Contains(err.Error(), "249 days") {
		t.Errorf("a short market gives %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	o := Defaults
	o.Progress = func(int) { cancel() }
	if _, err := To(ctx, syntheticMarket(t, garchModel, MinDays, 1), o); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupt gives %v", err)
	}
}

func TestWarnings(t *testing.T) {
	kirman := Options{Model: "kirman"}.space()
	r := &Result{
		Parameters: []Parameter{{"epsilon", 1, 0.5, 2}, {"rho", 0.01, 0.005, 0.02}},
		Distance:   distance.Distance{ByFamily: []float64{1, math.NaN(), 3, 2}}, PValue: 0.02,
	}
	if got := kirman.warnings(r, point{0.5, 0.5}); got != nil {
		t.Errorf("a sound fit gives %q", got)
	}
	r.PValue, r.Parameters[1].High = 0.005, 0.5
	want := []string{
		"kirman does not fit this market, least of all in gamma; the intervals assume that it does, so they mean little",
		"epsilon is at a limit of the search, 100; a better fit may lie beyond it",
		"rho × (1 + epsilon) is at a limit of the search, 0.0001; a better fit may lie beyond it",
		"rho is poorly identified: its interval spans a factor of 100",
	}
	if got := kirman.warnings(r, point{0.999, 0}); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// If this fails, the simulation has changed under the shipped fits: repeat
// the command in each one's first line, with --force.
func TestShippedFitsStateTheDistanceOfTheirTables(t *testing.T) {
	s := must(study.Open("../../.."))
	dax := must(distance.To(must(must(s.Stored(must(s.Experiment("dax-1969-2002")))).Tables.Summary())))
	for _, name := range []string{"three-component", "garch"} {
		m := must(s.Experiment("fit-dax-" + name))
		d := dax.FromSummary(must(must(s.Stored(m)).Tables.Summary()))
		if want := fmt.Sprintf("# distance %.2f (distribution %.2f,", d.Total, d.ByFamily[0]); !strings.Contains(string(must(fs.ReadFile(s.FS, m.File))), want) {
			t.Errorf("%s does not say %q", m.File, want)
		}
	}
}
