package analyze

import (
	"path"
	"slices"

	"herding/internal/base/files"
	"herding/internal/chart"
	"herding/internal/study"
)

// A standardModel is one of the starter's experiments that a market is held against.
type standardModel struct {
	name    string
	figures []string
	shorten string     // the key that is divided by shortening
	style   *lineStyle // if the paper's figures give it none
}

type lineStyle struct {
	Line  chart.Line
	Color chart.Color
}

var models = []standardModel{
	{name: "three-component", figures: []string{"fig1", "fig3", "fig4", "fig5", factsFigure}, shorten: "steps"},
	// Its C(τ) depends on the length of a run.
	{name: "lux-marchesi", figures: []string{"fig1", "fig3", "fig4", "fig5", factsFigure}, shorten: "replicas"},
	{name: "kirman", figures: []string{"fig3", "fig4", factsFigure}, shorten: "steps"},
	{name: "random-walk", figures: []string{"fig3"}, shorten: "steps"},
	{name: "garch", figures: []string{"fig1", "fig3", "fig4", "fig5", factsFigure}, shorten: "steps", style: &lineStyle{"long-dashed", "orange"}},
}

// shortening divides the size of the paper's runs. They stay far more precise than a market.
const shortening = 4

func manifestFile(name string) string { return path.Join(study.ExperimentsDir, name+".yaml") }

// manifest returns the starter's experiment with only what the figures need.
func (m standardModel) manifest(starter files.Set) ([]byte, error) {
	return adapt(starter, manifestFile(m.name), func(_ []byte, top mapping) error {
		var size int
		err := top.get(m.shorten).Decode(&size)
		top.set(m.shorten, size/shortening)
		top.set("figure", m.figures)
		if top.index("statistics") < 0 {
			top.set("statistics", struct{}{})
		}
		top.get("statistics").remove("series", "states")
		top.get("statistics").set("returns", slices.Contains(m.figures, factsFigure))
		return err
	})
}
