package sweep

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"herding/internal/chart"
	"herding/internal/science/model"
	"herding/internal/science/stats"
	"herding/internal/study/manifest"
)

// The sizes of the figure, in millimetres.
const (
	fullWidth, rowHeight  = 170, 58
	loneWidth, loneHeight = 120, 90
)

// A view says which of the grid's axes a figure lays out in space.
type view struct {
	results
	along  []manifest.Axis // the one or two numeric axes with the most values, ascending
	others []manifest.Axis // which take a curve or a panel for each of their settings
	first  map[string]int  // the row of each setting's first seed, by its label
}

// chart draws heat maps if two numbers vary, and curves otherwise.
func (r results) chart(notices io.Writer) chart.Chart {
	v := newView(r)
	columns, settings := r.plotted(), combinations(v.others)
	c := chart.Chart{Title: r.Title, Columns: 2, Width: fullWidth}
	var shown []model.Values
	if len(v.along) == 2 {
		shown = spread(settings, manifest.MaxPanels)
		columns = columns[:min(len(columns), manifest.MaxPanels/len(shown))]
		for _, column := range columns {
			for _, setting := range shown {
				c.Panels = append(c.Panels, v.heatMap(v.quantity(column), setting))
			}
		}
		if len(shown)%3 == 0 || len(shown) > 8 {
			c.Columns = 3
		}
	} else {
		shown = spread(settings, len(chart.Colors)-1) // grey is the market's
		for _, column := range columns {
			c.Panels = append(c.Panels, v.curves(v.quantity(column), shown))
		}
	}
	if len(shown) < len(settings) {
		fmt.Fprintf(notices, "the figure shows %d of the %d settings of its further parameters; the table has all\n", len(shown), len(settings))
	}
	if len(columns) < len(r.Sweep.Plot) {
		fmt.Fprintf(notices, "the figure has room for %d of the %d columns in plot\n", len(columns), len(r.Sweep.Plot))
	}
	c.Height = float64((len(c.Panels) + c.Columns - 1) / c.Columns * rowHeight * 2 / c.Columns)
	if len(c.Panels) == 1 {
		c.Width, c.Height = loneWidth, loneHeight
	}
	return c
}

// plotted returns the columns to draw, the most important first.
func (r results) plotted() []string {
	if r.Sweep.Plot != nil {
		return r.Sweep.Plot
	}
	usual := []string{"tail_exponent", "tau0_2", "gamma_2", "c_1", "decay_rate"}
	if r.against == nil {
		return append(usual, "v_av")
	}
	return append([]string{totalDistance}, usual...)
}

func newView(r results) view {
	v := view{results: r, first: map[string]int{}}
	var lengths []int
	for _, axis := range r.Sweep.Axes {
		if axis.Parameter.Choices == nil {
			lengths = append(lengths, len(axis.Values))
		}
	}
	slices.Sort(lengths)
	longest := lengths[max(len(lengths)-2, 0):]
	for _, axis := range r.Sweep.Axes {
		switch i := slices.Index(longest, len(axis.Values)); {
		case len(axis.Values) == 1:
		case i >= 0 && axis.Parameter.Choices == nil:
			axis.Values = slices.SortedFunc(slices.Values(axis.Values), func(a, b model.Value) int { return cmp.Compare(a.Number, b.Number) })
			v.along, longest = append(v.along, axis), slices.Delete(longest, i, i+1)
		default:
			v.others = append(v.others, axis)
		}
	}
	for row := 0; row < len(r.points); row += len(r.seeds) {
		v.first[v.label(r.points[row].Parameters)] = row
	}
	return v
}

func (v view) label(setting model.Values) string {
	return settingLabel(slices.Concat(v.along, v.others), setting)
}

// A quantity is one column of the table.
type quantity struct {
	column         string
	values, errors []float64      // by row
	market         stats.Estimate // undefined if there is none, and for a distance
}

func (v view) quantity(column string) quantity {
	q := quantity{column: column, market: stats.Undefined}
	q.values, _ = v.table.Numbers(column) // the manifest admits only columns that exist
	if q.errors, _ = v.table.Numbers(column + "_error"); len(q.errors) == 0 {
		q.errors = slices.Repeat([]float64{math.NaN()}, len(q.values))
	}
	if v.against != nil {
		q.market = v.against.summary.Get(column)
	}
	return q
}

// at returns the quantity at a setting, averaged over the seeds.
func (v view) at(q quantity, setting model.Values) stats.Estimate {
	row := v.first[v.label(setting)]
	if len(v.seeds) == 1 {
		return stats.Estimate{Value: q.values[row], Error: q.errors[row]}
	}
	return stats.Average(q.values[row : row+len(v.seeds)])
}

// wide reports whether the values are positive and span more than a decade.
func wide(values []float64) bool {
	values = slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	return len(values) > 0 && slices.Min(values) > 0 && slices.Max(values) > 10*slices.Min(values)
}

// parameterAxis is logarithmic if the values are spaced more by factors than by steps.
func parameterAxis(axis manifest.Axis) (chart.Axis, []float64) {
	var values []float64
	for _, value := range axis.Values {
		values = append(values, value.Number)
	}
	low, high := values[0], values[len(values)-1]
	median := stats.Quantile(values, 0.5)
	log := low > 0 && high >= 8*low && median-math.Sqrt(low*high) < float64((low+high)/2)-median
	return chart.Axis{Label: axis.Parameter.Symbol, Log: log}, values
}
