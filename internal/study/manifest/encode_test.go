package manifest

import (
	"slices"
	"strings"
	"testing"

	"herding/internal/science/model"
)

const plainKirman = "model: kirman\nseed: 1\nsteps: 100\nparameters:\n  epsilon: 1\n  rho: 0.1\n"

func encoded(t *testing.T, text string) string {
	t.Helper()
	m, err := Parse("test", "test.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return string(EncodeRecipe(m.Recipe))
}

func TestANewParameterChangesNoIDAtItsDefault(t *testing.T) {
	before := encoded(t, plainKirman)

	kirman := &model.Specs[slices.IndexFunc(model.Specs, func(s model.Spec) bool { return s.Name == "kirman" })]
	released := *kirman
	defer func() { *kirman = released }()
	kirman.Parameters = append(slices.Clone(kirman.Parameters),
		model.Parameter{Name: "bias", Max: 1, Default: &model.Value{Number: 0.5}},
		model.Parameter{Name: "start", Choices: []string{"centre", "edge"}, Default: &model.Value{Word: "centre"}},
		model.Parameter{Name: "rho_up", Max: 1})
	kirman.Defaults = func(v model.Values) model.Values { return model.Values{"rho_up": v["rho"]} }

	for _, atDefault := range []string{"", "  bias: 0.5\n", "  start: centre\n", "  rho_up: 0.1\n"} {
		if after := encoded(t, plainKirman+atDefault); after != before {
			t.Errorf("with %q the manifest is\n%s\nand it was\n%s", atDefault, after, before)
		}
	}
	for _, other := range []string{"  bias: 0\n", "  start: edge\n", "  rho_up: 0.2\n"} {
		if after := encoded(t, plainKirman+other); !strings.Contains(after, other) || encoded(t, after) != after {
			t.Errorf("with %q the manifest is\n%s", other, after)
		}
	}
}

func TestAnOptionalStatisticIsEncodedOnlyWhenOn(t *testing.T) {
	before := encoded(t, plainKirman)
	if off := encoded(t, plainKirman+"statistics: {returns: false}"); off != before || strings.Contains(off, "returns") {
		t.Errorf("turned off, it gives\n%s", off)
	}
	if on := encoded(t, plainKirman+"statistics: {returns: true}"); on != before+"  returns: true\n" {
		t.Errorf("turned on, it gives\n%s", on)
	}
}
