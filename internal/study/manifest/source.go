package manifest

import (
	"herding/internal/base/yamlfile"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
)

// A source says how a manifest states where its returns come from. It fills in
// the recipe's inputs and its method for errors, so no other code asks which source it has.
type source struct {
	model    string
	read     func(m *Manifest, get fields)
	settings func(experiment.Recipe) []setting // the inverse of read
}

// fields gives the values of a mapping by key.
type fields = func(key string) yamlfile.Node

// otherSources are those beside the built-in models.
var otherSources = []source{marketSource}

func sourceOf(modelName string) source {
	for _, s := range otherSources {
		if s.model == modelName {
			return s
		}
	}
	return simulationSource
}

// ModelNames lists what a manifest may give as its model.
func ModelNames() (names []string) {
	for _, s := range otherSources {
		names = append(names, s.model)
	}
	for _, spec := range model.Specs {
		names = append(names, spec.Name)
	}
	return names
}
