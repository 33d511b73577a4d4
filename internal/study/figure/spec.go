// Package figure draws tables as a file figures/NAME.yaml declares.
// docs/figures.md describes that file.
package figure

import (
	"math"
	"strings"

	"herding/internal/base/yamlfile"
	"herding/internal/chart"
	"herding/internal/science/table"
)

// Spec declares a figure, whichever experiments come to stand in it.
type Spec struct {
	Name           string
	File           string  // its path in the study
	Title, Caption string  // plain text
	Width, Height  float64 // in millimetres
	Columns        int
	Panels         []Panel
	Styles         []NamedStyle // in the order of the legend
}

// Panel plots two columns of one table, with a curve for each experiment.
type Panel struct {
	Title     string
	Table     string // a file name
	Part      int    // from 1, of the runs of rows that share their first cell; 0 for all rows
	Every     int    // shows only every so many rows
	Dots      bool   // draws all curves as small dots, as suits a long series
	X, Y      Axis
	Reference Reference
	Rules     []float64
	Only      []string // the experiments to show, if not all
}

// Axis shows one column.
type Axis struct {
	Column string
	chart.Axis
}

// Reference is a second column to draw as a line, such as a closed form.
type Reference struct {
	Column string
	Style  Style
}

// NamedStyle is the style of one experiment.
type NamedStyle struct {
	Experiment string
	Style      Style
}

// Parse reads the declaration of the named figure.
func Parse(name, file string, data []byte) (Spec, error) {
	spec := Spec{Name: name, File: file}
	err := yamlfile.Read(file, data, func(top yamlfile.Node) {
		get := top.Fields("key", "format", "title", "caption", "width", "height", "columns", "panels", "styles")
		get("format").Format(1)
		spec.Title, spec.Caption = get("title").Text(name), get("caption").Text("")
		spec.Width = get("width").Float(10, 2000, 120)
		spec.Height = get("height").Float(10, 2000, math.Ceil(0.7*spec.Width))
		spec.Columns = get("columns").Int(1, maxPanels, 0)
		panels := get("panels").Required("[{table: correlation, x: {column: tau}, y: {column: c}}]")
		for _, panel := range panels.List() {
			spec.Panels = append(spec.Panels, readPanel(panel))
		}
		if panels.IsList() && (len(spec.Panels) == 0 || len(spec.Panels) > maxPanels) {
			panels.Problemf("there are %d panels; give from 1 to %d", len(spec.Panels), maxPanels)
		}
		for _, entry := range get("styles").Entries() {
			spec.Styles = append(spec.Styles, NamedStyle{entry.Key(), ReadStyle(entry)})
		}
	})
	return spec, err
}

const maxPanels = 26 // one for each letter

func readPanel(n yamlfile.Node) Panel {
	get := n.Fields("key", "title", "table", "part", "every", "dots", "x", "y", "reference", "rules", "only")
	p := Panel{
		Title: readLabel(get("title"), ""),
		Table: yamlfile.Choice(get("table").Required("correlation"), tableNames(), "") + ".csv",
		Part:  get("part").Int(1, 1000, 0),
		Every: get("every").Int(1, 1_000_000, 1),
		Dots:  get("dots").Bool(false),
		X:     readAxis(get("x").Required("{column: tau}")),
		Y:     readAxis(get("y").Required("{column: c}")),
	}
	if reference := get("reference"); reference.Present() {
		get := reference.Fields("key", "column", "label", "line", "color")
		p.Reference = Reference{readColumn(get("column")), readStyleFields(get)}
	}
	for _, rule := range get("rules").List() {
		p.Rules = append(p.Rules, rule.Float(-math.MaxFloat64, math.MaxFloat64, 0))
	}
	for _, name := range get("only").List() {
		p.Only = append(p.Only, name.Text(""))
	}
	return p
}

func readAxis(n yamlfile.Node) Axis {
	if !n.Present() {
		return Axis{}
	}
	get := n.Fields("key", "column", "label", "log", "min", "max")
	a := Axis{Column: readColumn(get("column"))}
	a.Label, a.Log = readLabel(get("label"), chart.Escape(a.Column)), get("log").Bool(false)
	limit := func(n yamlfile.Node) *float64 {
		x, ok := n.Number()
		if !ok {
			return nil
		}
		if a.Log && x <= 0 {
			n.Problemf("%s is %v; a logarithmic axis needs a positive limit", n.Key(), x)
		}
		return &x
	}
	if a.Min, a.Max = limit(get("min")), limit(get("max")); a.Min != nil && a.Max != nil && *a.Min >= *a.Max {
		get("max").Problemf("max is %v; use a value above min, %v", *a.Max, *a.Min)
	}
	return a
}

func readColumn(n yamlfile.Node) string { return strings.ToLower(n.Required("tau").Text("")) }

func readLabel(n yamlfile.Node, fallback string) string {
	label := n.Text(fallback)
	if err := chart.CheckText(label); err != nil && n.Present() {
		n.Problemf("%s cannot be drawn: %v", n.Key(), err)
	}
	return label
}

func tableNames() []string {
	var names []string
	for _, file := range table.Files {
		names = append(names, strings.TrimSuffix(file, ".csv"))
	}
	return names
}
