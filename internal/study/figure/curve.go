package figure

import (
	"cmp"
	"math"
	"slices"

	"herding/internal/chart"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A curve is rows of one source that a panel draws in one style. It has at least one.
type curve struct {
	Source
	rows rows
}

// split returns a curve for each combination of values in the panel's By, each in the next style.
func (p Panel) split(whole []curve) (curves []curve) {
	if p.By == nil {
		return whole
	}
	var columns []string
	for _, column := range p.By {
		columns = append(columns, column.Name)
	}
	for _, c := range whole {
		for _, group := range c.rows.split(columns...) {
			part := curve{c.Source, group}
			part.Style = whole[0].Style.shifted(len(curves))
			part.Style.Label = p.settingOf(group)
			if len(whole) > 1 {
				part.Style.Label = joined(c.Style.Label, part.Style.Label)
			}
			curves = append(curves, part)
		}
	}
	return curves
}

func (p Panel) settingOf(group rows) string {
	var parts []string
	for _, column := range p.By {
		parts = append(parts, column.Label+" = "+chart.Escape(string(group.first(column.Name))))
	}
	return joined(parts...)
}

// points holds the rows that make up each point of a curve.
type points []rows

func (p Panel) points(c curve) points {
	if !p.Average {
		return c.rows.singly()
	}
	groups := c.rows.split(p.X.Column)
	if !p.X.Categories {
		slices.SortStableFunc(groups, func(a, b rows) int {
			return cmp.Compare(a.first(p.X.Column).Float(), b.first(p.X.Column).Float())
		})
	}
	return groups
}

// estimate is the value and error of a single row, or the mean of several with its standard error.
func (r rows) estimate(column string) stats.Estimate {
	if len(r.indices) > 1 {
		return stats.Average(r.numbers(column))
	}
	return stats.Estimate{Value: r.first(column).Float(), Error: r.first(r.table.ErrorColumn(column)).Float()}
}

func (ps points) values(column string) (values []float64) {
	for _, point := range ps {
		values = append(values, point.estimate(column).Value)
	}
	return values
}

func (ps points) errors(column string) (errors []float64) {
	for _, point := range ps {
		errors = append(errors, point.estimate(column).Error)
	}
	return errors
}

// positions returns where the points lie along x. The first category is at 1.
func (p Panel) positions(ps points, categories []table.Cell) (xs []float64) {
	for _, point := range ps {
		cell := point.first(p.X.Column)
		if p.X.Categories {
			xs = append(xs, float64(slices.Index(categories, cell)+1))
		} else {
			xs = append(xs, cell.Float())
		}
	}
	return xs
}

// categories lists the cells of the x column without repetitions, if they are names.
func (p Panel) categories(curves []curve) (names []table.Cell) {
	if !p.X.Categories {
		return nil
	}
	for _, c := range curves {
		for _, group := range c.rows.split(p.X.Column) {
			if name := group.first(p.X.Column); !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (p Panel) series(c curve, categories []table.Cell) chart.Series {
	style := c.Style
	if p.Dots {
		style = Style{Marker: "dot", Color: style.Color}
	}
	points := p.points(c)
	s := chart.Series{
		Label: style.Label, Line: style.Line, Marker: style.Marker, Color: style.Color,
		X: p.positions(points, categories), Y: points.values(p.Y.Column),
	}
	errors := points.errors(p.Y.Column)
	switch {
	case style.Errors == Spread:
		s.Low = points.values(p.Y.Column + "_low")
		s.High = points.values(p.Y.Column + "_high")
	case !anyDefined(errors):
	case style.Errors == Bars:
		s.Error = errors
	case style.Errors == FewBars:
		s.Error = everyTenth(errors)
	case style.Errors == Shade:
		for i, err := range errors {
			s.Low = append(s.Low, s.Y[i]-err)
			s.High = append(s.High, s.Y[i]+err)
		}
	}
	return s
}

func everyTenth(errors []float64) []float64 {
	for i := range errors {
		if (i+1)%10 != 0 {
			errors[i] = math.NaN()
		}
	}
	return errors
}

func (p Panel) reference(c curve, categories []table.Cell) chart.Series {
	style := p.Reference.Style
	points := p.points(c)
	return chart.Series{
		Label: fill(style.Label, c), Line: cmp.Or(style.Line, "solid"), Color: cmp.Or(style.Color, c.Style.Color),
		X: p.positions(points, categories), Y: points.values(p.Reference.Column),
	}
}
