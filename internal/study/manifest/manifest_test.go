package manifest

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const (
	simulation = `format: 1
title: Größe
model: three-component
seed: 2002
parameters: {epsilon: 2, epsilon3: 6, rho: 0.001, rho3: 0.01}
steps: 4000000
figure: [fig1]
`
	market = "model: market\nparameters:\n  prices: dax\n  from: 1996-04-01\n  to: 1999-05-26\n"
)

func parse(t *testing.T, text string) Manifest {
	t.Helper()
	m, err := Parse("name", "name.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// Stored manifests rely on these defaults, and archives on these bytes.
func TestDefaultsAreFrozen(t *testing.T) {
	const want = `format: 1
title: Größe
model: three-component
seed: 2002
parameters:
  epsilon: 2
  epsilon3: 6
  rho: 0.001
  rho3: 0.01
  volatility: eq29
  x_rate: printed
steps: 4000000
burn_in: 10000
replicas: 8
statistics:
  distribution:
    from: 0.001
    to: 1000
    per_decade: 10
  waiting:
    v_min: [0.4, 1.5]
    unit: v_av
    max_tau: 50
  clustering:
    v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
  correlation:
    max_tau: 300
    fit_from: 1
    fit_to: 49
  series: 0
  states: false
figure: [fig1]
`
	if got := string(parse(t, simulation).Encode()); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestOtherSpellingsMeanTheSame(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(simulation)
	for clean, variants := range map[string][]string{
		simulation: {
			"\ufeff" + simulation, utf16, strings.ReplaceAll(simulation, "\n", "\r\n\r\n"), "---\n" + simulation + "...\n",
			strings.Replace(simulation, "öß", "\xf6\xdf", 1),
			strings.NewReplacer("model: three-component", "MODEL: Three_Component", "4000000", "4e6", "[fig1]", "fig1", "rho3", "Rho3").Replace(simulation),
		},
		market: {
			strings.NewReplacer("dax", "DAX", "1996-04-01", "01.04.1996", "1999-05-26", "May 26, 1999").Replace(market),
			strings.NewReplacer("1996-04-01", "19960401", "1999-05-26", "1999-05-26T00:00:00Z").Replace(market),
		},
	} {
		for _, variant := range variants {
			if got := parse(t, variant).Encode(); !bytes.Equal(got, parse(t, clean).Encode()) {
				t.Errorf("%q is read as\n%s", variant, got)
			}
		}
	}
}

func TestProblemsHaveALineAndAdvice(t *testing.T) {
	edit := func(old, edited string) string { return strings.Replace(simulation, old, edited, 1) }
	for text, want := range map[string]string{
		edit("steps", "stpes"):                                 `:6: unknown key "stpes"; did you mean "steps"?`,
		edit("three-component", "kirmann"):                     `:3: unknown model "kirmann"; did you mean "kirman"?`,
		edit("rho3", "rho4"):                                   `:5: unknown parameter "rho4"; did you mean`,
		edit(", rho3: 0.01", ""):                               ":5: three-component needs the parameter rho3",
		edit("seed: 2002\n", ""):                               ":1: seed is missing; add",
		edit("2002", ""):                                       ":4: seed is empty",
		edit("4000000", "2.7"):                                 ":6: steps is 2.7; use a whole number",
		edit("4000000", "1e11"):                                ":6: steps is 1e11; use a whole number from 2 to",
		edit("4000000", "1e10\nreplicas: 1000"):                ":6: all replicas together",
		edit("0.001", ".nan"):                                  `:5: rho is ".nan"; use a finite number`,
		edit("0.001", "-0.001"):                                ":5: rho is -0.001; use a value above 0",
		edit("0.001", "0.9"):                                   ":5: epsilon × rho is 1.8",
		edit("0.001", "[0.1, 0.2]"):                            ":5: rho is a list; for a grid",
		edit("fig1", "../fig1"):                                ":7: figure: \"../fig1\" is a path",
		edit("format: 1", "format: 2"):                         ":1: format 2 is newer",
		edit("Größe", "日本"):                                    ":2: the title cannot be drawn",
		simulation + "style: {line: wavy}":                     `:8: unknown line "wavy"; use one of solid`,
		simulation + "statistics: {series: 5e6}":               ":8: series is 5000000; use at most",
		market + "steps: 10":                                   ":6: steps does not apply to a market",
		market + "statistics: {series: 10}":                    ":6: an imported series stays",
		strings.Replace(market, "dax", "/etc/x", 1):            ":3: prices: \"/etc/x\" is a path",
		strings.Replace(market, "1999", "1995", 1):             ":5: the window ends on 1995-05-26, before",
		strings.Replace(market, "1996-04-01", "01/04/1996", 1): ":4: from:",
		simulation + "statistics: {clustering: {v: {from: 1, to: 1e9, step: 1}}}":     ":8: v has 1e+09 values",
		simulation + "statistics: {waiting: {unit: absolute}}":                        ":8: v_min is missing",
		simulation + "statistics: {distribution: {edges: [1, 2], from: 1}}":           ":8: edges replaces",
		simulation + "replicas: 100000\nstatistics: {correlation: {max_tau: 100000}}": ":9: 100000 series",
	} {
		if _, err := Parse("name", "name.yaml", []byte(text)); !strings.Contains(fmt.Sprint(err), "name.yaml"+want) {
			t.Errorf("the error is\n%v\nwant %q, for\n%s", err, want, text)
		}
	}
}

func TestRangeEqualsItsList(t *testing.T) {
	m := parse(t, simulation+"statistics: {clustering: {v: {from: 0.1, to: 0.7, step: 0.2}}}")
	if got := m.Recipe.Statistics.Thresholds; !reflect.DeepEqual(got, []float64{0.1, 0.3, 0.5, 0.7}) {
		t.Errorf("got %v", got)
	}
}

func TestChanges(t *testing.T) {
	before := parse(t, simulation)
	after := parse(t, strings.NewReplacer("0.001", "0.002", "Größe", "Size").Replace(simulation)+"statistics: {waiting: {max_tau: 9}}")
	got := fmt.Sprint(RecipeChanges(before.Recipe, after.Recipe), DrawingChanges(before, after))
	if want := "[rho: 0.001 -> 0.002 statistics.waiting.max_tau: 50 -> 9] [title: Größe -> Size]"; got != want {
		t.Errorf("got %s", got)
	}
}

// No input makes the parser panic, and whatever it accepts it can write down and read again.
func FuzzParse(f *testing.F) {
	f.Add([]byte(simulation + "style: {label: '$τ_0$', marker: cross}\nstatistics: {states: true, distribution: {edges: {from: 1, to: 2, step: 0.5}}}"))
	f.Add([]byte(market + "statistics: {waiting: {v_min: [0.016, 0.004], unit: absolute}}"))
	f.Add([]byte("model: lux-marchesi\nsteps: 9\nparameters: &p {set: II}\nsweep: {seeds: {from: 1, to: 3}, parameters: {<<: *p, beta: [1, 2]}}"))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := Parse("name", "name.yaml", data)
		if err != nil || m.Sweep != nil {
			return
		}
		if again := parse(t, string(m.Encode())); !reflect.DeepEqual(again.Recipe, m.Recipe) || len(DrawingChanges(m, again)) > 0 {
			t.Errorf("it reads back as\n%s\nfrom\n%s", again.Encode(), m.Encode())
		}
	})
}
