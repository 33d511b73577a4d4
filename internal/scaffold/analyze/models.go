package analyze

import (
	"io/fs"
	"path"

	"herding/internal/chart"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// A rival is one of the starter's experiments that a market is held against.
type rival struct {
	name    string
	figures []string
	style   *lineStyle // if the paper's figures give it none
}

type lineStyle struct {
	Line  chart.Line
	Color chart.Color
}

var models = []rival{
	{name: "three-component", figures: []string{"fig1", "fig3", "fig4", "fig5"}},
	{name: "lux-marchesi", figures: []string{"fig1", "fig3", "fig4", "fig5"}},
	{name: "kirman", figures: []string{"fig3", "fig4"}},
	{name: "random-walk", figures: []string{"fig3"}},
	{name: "garch", figures: []string{"fig1", "fig3", "fig4", "fig5"}, style: &lineStyle{"long-dashed", "orange"}},
}

// shortening divides the steps of the paper's runs. They stay far more precise than a market.
const shortening = 4

func manifestFile(name string) string { return path.Join(study.ExperimentsDir, name+".yaml") }

// manifest returns the starter's experiment with only what Figures 1-5 need.
func (r rival) manifest(starter fs.FS) ([]byte, error) {
	return adapt(starter, manifestFile(r.name), func(source []byte, top mapping) error {
		m, err := manifest.Parse(r.name, manifestFile(r.name), source)
		top.set("steps", m.Recipe.Steps/shortening)
		top.set("figure", r.figures)
		top.get("statistics").remove("series", "states")
		return err
	})
}
