package manifest_test

import (
	"fmt"
	"strings"
	"testing"

	"herding/internal/study/manifest"
)

func parseSweep(sweep string) (manifest.Manifest, error) {
	return manifest.Parse("s", "s.yaml", []byte("model: kirman\nseed: 1\nsteps: 100\nparameters: {epsilon: 1, rho: 0.01}\nsweep: "+sweep))
}

func TestSweepReadsListsRangesAndChoices(t *testing.T) {
	m, err := parseSweep("{parameters: {boundary: [clip, reflect], epsilon: {from: 0.1, to: 0.3, step: 0.1}}, seeds: {from: 7, to: 9}, against: dax, plot: [distance, gamma_1.5]}")
	if err != nil {
		t.Fatal(err)
	}
	s := m.Sweep
	got := fmt.Sprintln(s.Axes[0].Values, s.Axes[1].Values, s.Seeds, s.Against, s.Plot)
	if want := "[0.1 0.2 0.3] [clip reflect] [7 8 9] dax [distance gamma_1.5]\n"; got != want {
		t.Errorf("got %s want %s", got, want)
	}
}

func TestSweepRefusesBadGrids(t *testing.T) {
	for sweep, want := range map[string]string{
		"{against: dax}":                                   "varies nothing",
		"{parameters: {epsilom: [1]}}":                     "epsilon",
		"{parameters: {epsilon: []}}":                      "0 values",
		"{parameters: {boundary: []}}":                     "0 values",
		"{parameters: {epsilon: [1, 1.0]}}":                "twice",
		"{parameters: {rho: [0.1, -1]}}":                   "rho is -1",
		"{parameters: {boundary: [clip, bounce]}}":         "bounce",
		"{parameters: {rho: {from: 1, to: 0, step: 0.1}}}": "0 values",
		"{seeds: [3, 3]}":                                  "twice",
		"{seeds: {from: 2, to: 1}}":                        "from 2 to 1",
		"{seeds: {from: 0, to: 18446744073709551615}}":     "give from 1 to 100000",
		"{seeds: 1, against: ../dax}":                      "path",
		"{seeds: 1, plot: distance}":                       "needs a market",
		"{seeds: 1, plot: tail_exponnt}":                   "tail_exponent",
		"{seeds: 1, plot: [c_1, c_1]}":                     "twice",

		"{seeds: {from: 1, to: 2000}, parameters: {epsilon: {from: 1, to: 1000, step: 1}}}": "2000000 points",
	} {
		_, err := parseSweep(sweep)
		if err == nil || !strings.HasPrefix(err.Error(), "s.yaml:5: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want a problem in line 5 with %q", sweep, err, want)
		}
	}
}
