package sweep

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"herding/internal/chart"
	"herding/internal/science/model"
	"herding/internal/science/stats"
)

// heatMap shows a quantity over two axes, at one setting of the others.
func (v view) heatMap(q quantity, setting model.Values) chart.Panel {
	heat := &chart.HeatMap{Label: columnLabel(q.column), Log: wide(q.values)}
	panel := chart.Panel{Heat: heat, Title: settingLabel(v.others, setting)}
	panel.X, heat.X = parameterAxis(v.along[0])
	panel.Y, heat.Y = parameterAxis(v.along[1])
	least, closest := math.Inf(1), chart.Series{Marker: "diamond"}
	for _, y := range heat.Y {
		var row []float64
		for _, x := range heat.X {
			z := v.at(q, merged(setting, model.Values{v.along[0].Parameter.Name: {Number: x}, v.along[1].Parameter.Name: {Number: y}})).Value
			if row = append(row, z); z < least {
				least, closest.X, closest.Y = z, []float64{x}, []float64{y}
			}
		}
		heat.Z = append(heat.Z, row)
	}
	switch {
	case strings.HasPrefix(q.column, totalDistance):
		heat.Log, panel.Series = true, []chart.Series{closest}
		panel.Title = cmp.Or(panel.Title, "Distance to "+v.marketLabel())
	case !math.IsNaN(q.market.Value):
		panel.Title = cmp.Or(panel.Title, v.marketLabel()+": "+short(q.market.Value))
	}
	return panel
}

// curves shows a quantity with a series for each setting. They run along the
// numeric axis; without one they stand side by side, or run along the seeds.
func (v view) curves(q quantity, settings []model.Values) chart.Panel {
	panel := chart.Panel{Y: chart.Axis{Label: columnLabel(q.column), Log: wide(q.values)}}
	for i, setting := range settings {
		s := chart.Series{Label: settingLabel(v.others, setting), Marker: chart.Markers[i%len(chart.Markers)], Color: chart.Colors[i]}
		add := func(x float64, e stats.Estimate) {
			s.X, s.Y, s.Error = append(s.X, x), append(s.Y, e.Value), append(s.Error, e.Error)
		}
		switch {
		case v.along != nil:
			panel.X, _ = parameterAxis(v.along[0])
			s.Line = chart.Lines[i%len(chart.Lines)]
			for _, x := range v.along[0].Values {
				add(x.Number, v.at(q, merged(setting, model.Values{v.along[0].Parameter.Name: x})))
			}
		case v.others != nil:
			panel.X = places("setting, in the order of the legend", len(settings))
			add(float64(i+1), v.at(q, setting))
		default:
			panel.X = places(v.seedLabel(), len(v.seeds))
			for row := range v.seeds {
				add(float64(row+1), stats.Estimate{Value: q.values[row], Error: q.errors[row]})
			}
		}
		panel.Series = append(panel.Series, s)
	}
	if !math.IsNaN(q.market.Value) {
		panel.Series = append(panel.Series, v.marketBand(q.market, panel))
	}
	return panel
}

// places returns an axis for the positions 1 to n.
func places(label string, n int) chart.Axis {
	return chart.Axis{Label: label, Min: new(0.0), Max: new(float64(n + 1))}
}

func (v view) seedLabel() string {
	for i, seed := range v.seeds {
		if seed != uint64(i+1) {
			return "seed, by its place in the list"
		}
	}
	return "seed"
}

// marketBand spans the panel at the market's value, within one error.
func (v view) marketBand(e stats.Estimate, panel chart.Panel) chart.Series {
	x := panel.Series[0].X
	ends := []float64{x[0], x[len(x)-1]}
	if panel.X.Min != nil {
		ends = []float64{*panel.X.Min, *panel.X.Max}
	}
	level := func(y float64) []float64 { return slices.Repeat([]float64{y}, len(ends)) }
	return chart.Series{
		Label: v.marketLabel(), Line: "long-dashed", Color: "grey",
		X: ends, Y: level(e.Value), Low: level(e.Value - e.Error), High: level(e.Value + e.Error),
	}
}

// marketLabel is the first of the market's names that the font can draw.
func (v view) marketLabel() string {
	for _, label := range []string{v.against.Style.Label, chart.Escape(v.against.Title), chart.Escape(v.against.Name)} {
		if label != "" && chart.CheckText(label) == nil {
			return label
		}
	}
	return "the market"
}
