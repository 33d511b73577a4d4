package calibrate

import (
	"reflect"
	"testing"

	"herding/internal/science/fit"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

func TestTheManifestHoldsTheFittedRecipe(t *testing.T) {
	fitted, err := manifest.Parse("fitted", "fitted.yaml", []byte("{model: garch, seed: 1, steps: 2000, parameters: {alpha: 0.1, beta: 0.8}}"))
	if err != nil {
		t.Fatal(err)
	}
	q := Request{Options: fit.Options{Model: "garch"}, Market: manifest.Manifest{Name: "m", Title: "日経: #1"}, Name: "fitted", Figures: []string{"fig5"}}
	written, err := manifest.Parse(q.Name, "fitted.yaml", q.Manifest(&fit.Result{Recipe: fitted.Recipe}, study.Input{}))
	if err != nil || !reflect.DeepEqual(written.Recipe, fitted.Recipe) {
		t.Errorf("the manifest holds %+v, want %+v (%v)", written.Recipe, fitted.Recipe, err)
	}
}
