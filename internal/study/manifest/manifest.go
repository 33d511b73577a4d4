// Package manifest reads and writes the YAML file that describes an
// experiment. docs/manifests.md describes its keys.
package manifest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"herding/internal/base/yamlfile"
	"herding/internal/chart"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
	"herding/internal/study/figure"
)

// Format is the newest version of the manifest format.
const Format = 1

// The limits of a run.
const (
	MaxSteps    = 10_000_000_000 // of one replica, and of its burn-in
	MaxReplicas = 100_000
	MaxWork     = 1_000_000_000_000 // steps of all replicas together
)

// Manifest describes one experiment, or with a Sweep a grid of them.
type Manifest struct {
	Name    string // of its file, without the extension
	File    string // its path in the study
	Title   string // plain text; the name if the file gives none
	Figures []string
	Style   figure.Style
	Recipe  experiment.Recipe
	Sweep   *Sweep

	lines map[string]int // of the keys that only the whole study can check
}

// Parse reads a manifest. Even with an error it returns what was sound.
func Parse(name, file string, data []byte) (m Manifest, err error) {
	err = yamlfile.Read(file, data, func(top yamlfile.Node) { m = Read(name, top) })
	m.Name, m.File = name, file
	return m, err
}

// Read is Parse for a manifest that stands inside another file.
func Read(name string, top yamlfile.Node) Manifest {
	m := Manifest{Name: name, lines: map[string]int{}}
	get := top.Fields("key", "format", "title", "model", "seed", "parameters", "steps", "burn_in", "replicas",
		"statistics", "figure", "style", "sweep")
	if !top.IsMapping() {
		return m
	}
	get("format").Format(Format)
	m.Title, m.Style = strings.Join(strings.Fields(get("title").Text(name)), " "), figure.ReadStyle(get("style"))
	for _, item := range get("figure").List() {
		if name := ReadName(item); name != "" && !m.Targets(name) {
			m.Figures, m.lines["figure "+name] = append(m.Figures, name), item.Line()
		}
	}
	if err := chart.CheckText(chart.Escape(m.Title)); err != nil && m.Figures != nil && m.Style.Label == "" {
		get("title").Problemf("the title cannot be drawn: %v; give the legend its own text with \"style: {label: ...}\"", err)
	}

	m.Recipe = experiment.NewRecipe(yamlfile.Choice(get("model").Required("three-component"), ModelNames(), ""))
	m.lines["model"] = get("model").Line()
	if m.Recipe.IsMarket() {
		m.readMarket(get)
	} else {
		m.readSimulation(get)
	}
	readStatistics(get("statistics"), &m.Recipe)
	return m
}

// ModelNames lists what a manifest may give as its model.
func ModelNames() []string {
	names := []string{experiment.MarketModel}
	for _, spec := range model.Specs {
		names = append(names, spec.Name)
	}
	return names
}

// Targets reports whether the experiment stands in the figure.
func (m Manifest) Targets(figure string) bool {
	return slices.ContainsFunc(m.Figures, func(name string) bool { return strings.EqualFold(name, figure) })
}

// Problemf returns a problem at the line of "model", "prices", "window", "against" or "figure NAME".
func (m Manifest) Problemf(at, format string, args ...any) error {
	return yamlfile.Problem{File: m.File, Line: max(m.lines[at], 1), Text: fmt.Sprintf(format, args...)}
}

func (m *Manifest) readMarket(get func(string) yamlfile.Node) {
	for _, key := range []string{"steps", "burn_in", "replicas", "sweep"} {
		if get(key).Present() {
			get(key).Problemf("%s does not apply to a market, whose series is its prices; remove it", key)
		}
	}
	m.Recipe.Seed = readSeed(get("seed"), m.Recipe.Seed)
	parameters := get("parameters").Required("{prices: dax}")
	if !parameters.Present() {
		return
	}
	parameter := parameters.Fields("parameter", "prices", "from", "to")
	market := experiment.Market{
		Prices: strings.ToLower(ReadName(parameter("prices").Required("dax"))),
		From:   parameter("from").Date(), To: parameter("to").Date(),
	}
	if !market.To.IsZero() && market.From > market.To {
		parameter("to").Problemf("the window ends on %s, before it begins on %s; swap from and to", market.To, market.From)
		return
	}
	m.Recipe.Market = market
	m.lines["prices"], m.lines["window"] = parameter("prices").Line(), parameter("from").Line()
}

func (m *Manifest) readSimulation(get func(string) yamlfile.Node) {
	r := &m.Recipe
	spec, known := model.Find(r.Model)
	if known && get("sweep").Present() {
		m.Sweep = m.readSweep(get("sweep"), spec)
		if m.Figures != nil {
			get("figure").Problemf("a sweep draws its own figure; remove this line")
		}
	}
	// Without a known model it is not clear what is required.
	if known {
		get("steps").Required("1000000")
		if m.Sweep == nil || m.Sweep.Seeds == nil {
			get("seed").Required("2002")
		}
		r.Parameters = readParameters(get("parameters"), spec, m.Sweep)
	}
	r.Seed = readSeed(get("seed"), 0)
	r.Steps = get("steps").Int(2, MaxSteps, 0)
	r.BurnIn = get("burn_in").Int(0, MaxSteps, r.BurnIn)
	r.Replicas = get("replicas").Int(1, MaxReplicas, r.Replicas)
	if work := (r.Steps + r.BurnIn) * r.Replicas; work > MaxWork {
		get("steps").Problemf("all replicas together take %d steps; keep that below %d", work, MaxWork)
	}
}

func readSeed(n yamlfile.Node, fallback uint64) uint64 { return n.Uint(0, math.MaxUint64, fallback) }
