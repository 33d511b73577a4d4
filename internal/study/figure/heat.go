package figure

import (
	"fmt"
	"math"
	"slices"

	"herding/internal/chart"
)

// drawHeatMap colours the plane of x and y by z. Levels go into the title.
func (p Panel) drawHeatMap(panel *chart.Panel, curves []curve, levels []level) error {
	for _, l := range levels {
		panel.Title = joined(panel.Title, l.Style.Label+": "+short(l.Value))
	}
	if len(curves) == 0 {
		return nil
	}
	if len(curves) > 1 {
		return fmt.Errorf("a heat map shows one table, but %s and %s both have it; choose with \"only\"", curves[0].Name, curves[1].Name)
	}
	r := curves[0].rows
	heat := &chart.HeatMap{Label: p.Z.Label, X: nodes(r.numbers(p.X.Column)), Y: nodes(r.numbers(p.Y.Column))}
	for range heat.Y {
		heat.Z = append(heat.Z, slices.Repeat([]float64{math.NaN()}, len(heat.X)))
	}
	for _, cell := range r.split(p.X.Column, p.Y.Column) {
		x, y := cell.first(p.X.Column), cell.first(p.Y.Column)
		if len(cell.indices) > 1 && !p.Average {
			return fmt.Errorf("%s: %d rows have %s = %s and %s = %s; choose one with \"where\", or say \"average: true\"",
				curves[0].Name, len(cell.indices), p.X.Column, x, p.Y.Column, y)
		}
		column := slices.Index(heat.X, x.Float())
		row := slices.Index(heat.Y, y.Float())
		if column >= 0 && row >= 0 {
			heat.Z[row][column] = cell.estimate(p.Z.Column).Value
		}
	}
	heat.Log = p.Z.scaledFor(slices.Concat(heat.Z...)).Log
	panel.Heat = heat
	panel.X = p.X.scaledFor(heat.X)
	panel.Y = p.Y.scaledFor(heat.Y)
	if p.MarkLeast {
		panel.Series = []chart.Series{least(heat)}
	}
	return nil
}

// nodes returns the distinct values in ascending order.
func nodes(values []float64) []float64 {
	return slices.Compact(slices.Sorted(slices.Values(defined(values))))
}

// least returns a marker on the lowest cell.
func least(heat *chart.HeatMap) chart.Series {
	mark := chart.Series{Marker: "diamond"}
	lowest := math.Inf(1)
	for row, y := range heat.Y {
		for column, x := range heat.X {
			if z := heat.Z[row][column]; z < lowest {
				lowest = z
				mark.X, mark.Y = []float64{x}, []float64{y}
			}
		}
	}
	return mark
}
