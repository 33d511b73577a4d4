package manifest

import (
	"maps"
	"reflect"
	"strings"
	"testing"
	"time"

	"herding/internal/science/model"
)

const commandStart = "model: command\nseed: 1\nsteps: 100\n"

func parseSound(t *testing.T, text string) Manifest {
	t.Helper()
	m, err := Parse("m", "m.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestCommandKeepsNamesAndValuesAsWritten(t *testing.T) {
	m := parseSound(t, commandStart+`command: [python3, -u, "my model.py", 3]
inputs: [./b.py, lib\a.py, b.py]
timeout: 90
parameters: {N: 1_000, n: -1e-3, code: "007", rule: fast, trend: False, "show?": no, steps: 2}
`)
	want := model.Values{
		"N": {Number: 1000}, "n": {Number: -0.001}, "code": {Word: "007"}, "rule": {Word: "fast"},
		"trend": {Word: "false"}, "show?": {Word: "no"}, "steps": {Number: 2},
	}
	if r := m.Recipe; !maps.Equal(r.Parameters, want) || r.BurnIn != 0 || r.Replicas != 8 || strings.Join(r.Program.Inputs, " ") != "b.py lib/a.py" {
		t.Errorf("the recipe is %+v", r)
	}
	if again := parseSound(t, string(m.Encode())); !reflect.DeepEqual(again.Recipe, m.Recipe) || again.Timeout != 90*time.Second {
		t.Errorf("it does not read back:\n%s", m.Encode())
	}
	if strings.Contains(string(EncodeRecipe(m.Recipe)), "timeout") {
		t.Error("a longer timeout would make the result stale")
	}
}

func TestParameterNamedLikeAKeyCanChange(t *testing.T) {
	before := parseSound(t, commandStart+"command: x\nparameters: {steps: 1}")
	after := parseSound(t, commandStart+"command: x\nparameters: {steps: 2}")
	if changes := RecipeChanges(before.Recipe, after.Recipe); len(changes) != 1 {
		t.Errorf("the changes are %v", changes)
	}
}

func TestCommandSweepsNumbersAndWords(t *testing.T) {
	m := parseSound(t, commandStart+"command: x\nparameters: {c: 3}\nsweep: {parameters: {b: [up, down], a: {from: -1, to: 1, step: 1}}}")
	axes := m.Sweep.Axes
	if len(axes) != 2 || len(axes[0].Parameter.Choices) != 2 || len(axes[1].Values) != 3 {
		t.Fatalf("the axes are %+v", axes)
	}
	if _, err := m.Recipe.Spec().Build(model.Values{"a": {Number: 1}, "b": {Word: "down"}, "c": {Number: 3}}); err != nil {
		t.Error(err)
	}
}

func TestMistakesInOwnModels(t *testing.T) {
	for text, said := range map[string]string{
		commandStart:                                                  "command is missing",
		commandStart + "command: []":                                  "command is empty",
		commandStart + "command: python3 m.py":                        "as a list: [python3, m.py]",
		commandStart + "command: x\ninputs: [../m.py]":                "m.yaml:5: the input \"../m.py\" must lie inside the study",
		commandStart + "command: x\ninputs: [/tmp/m.py]":              "must lie inside the study",
		commandStart + "command: x\ninputs: ['C:\\m.py']":             "must lie inside the study",
		commandStart + "command: x\ninputs: [.]":                      "the whole study",
		commandStart + "command: x\nparameters: {a: .nan}":            "use a finite number",
		commandStart + "command: x\nparameters: {a: [1, 2]}":          "is a list",
		commandStart + "command: x\nparameters: {a:1}":                "a space after the colon",
		commandStart + "command: x\nsweep: {parameters: {a: [1, b]}}": "both numbers and words",
		commandStart + "command: x\nburn_in: 1e9":                     "use more replicas",
		"model: random-walk\nseed: 1\nsteps: 9\ncommand: x":           `goes with "model: command"`,
		"model: recorded\nparameters: {prices: a}":                    "series is missing",
		"model: recorded\nparameters: {series: a}\nreplicas: 3":       "does not apply to recorded runs",
	} {
		if _, err := Parse("m", "m.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), said) {
			t.Errorf("%s\nwant %q, got %v", text, said, err)
		}
	}
}

func TestPrintedManifestsLackOnlyTheirNumbers(t *testing.T) {
	for _, name := range ModelNames() {
		text, _ := DescribeModel(name)
		_, example, _ := strings.Cut(text, ".yaml:\n")
		_, err := Parse("m", "m.yaml", []byte(example))
		if problems := strings.Count(example, "..."); problems == 0 && err != nil ||
			problems > 0 && (err == nil || strings.Count(err.Error(), "m.yaml:") != problems) {
			t.Errorf("%s\n%v", example, err)
		}
	}
}
