package figure

import (
	"cmp"
	"math"
	"slices"

	"herding/internal/chart"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A point is a place along x with a value of each column.
type point struct {
	x        float64
	span     chart.Span // of pooled rows
	estimate func(column string) stats.Estimate
}

// fixedPoint has one value in every column, and no error.
func fixedPoint(x, y float64) point {
	return point{x: x, estimate: func(string) stats.Estimate { return stats.Estimate{Value: y, Error: math.NaN()} }}
}

// points turns the rows of a curve into points. The first category lies at 1.
func (p Panel) points(c curve, categories []table.Cell) (points []point) {
	groups := c.rows.singly()
	if p.Average {
		groups = c.rows.split(p.X.Column)
	}
	for _, group := range groups {
		cell := group.first(p.X.Column)
		x := cell.Float()
		if p.X.Categories {
			x = float64(slices.Index(categories, cell) + 1)
		}
		if p.poolOf(x) < 0 {
			points = append(points, point{x: x, estimate: group.estimate})
		}
	}
	xs := c.rows.numbers(p.X.Column)
	for pool := range p.Pool {
		members := c.rows.keep(func(i int) bool { return p.poolOf(xs[i]) == pool })
		if len(members.indices) > 0 {
			points = append(points, members.pooled(p.X.Column))
		}
	}
	if p.Average || p.Pool != nil {
		slices.SortStableFunc(points, func(a, b point) int { return cmp.Compare(a.x, b.x) })
	}
	return points
}

// poolOf returns the index of the edge at which x's pool begins, or a negative number if it lies in none.
func (p Panel) poolOf(x float64) int {
	return slices.IndexFunc(p.Pool, func(edge float64) bool { return x <= edge }) - 1
}

// estimate is the value and error of a single row, or the mean of several with its standard error.
func (r rows) estimate(column string) stats.Estimate {
	if len(r.indices) > 1 {
		return stats.Average(r.numbers(column))
	}
	return stats.Estimate{Value: r.first(column).Float(), Error: r.first(r.table.ErrorColumn(column)).Float()}
}

// pooled makes one wider bin of the rows, which keeps the area under them:
//
//	y = Σ wᵢ yᵢ / Σ wᵢ,    error = √Σ (wᵢ errorᵢ)² / Σ wᵢ
//
// wᵢ is the width of a row's bin if the table gives its edges, and else 1.
func (r rows) pooled(xColumn string) point {
	lows, highs := r.numbers(xColumn), r.numbers(xColumn)
	widths := slices.Repeat([]float64{1}, len(r.indices))
	if anyDefined(r.numbers(xColumn + "_low")) {
		lows, highs = r.numbers(xColumn+"_low"), r.numbers(xColumn+"_high")
		for i := range widths {
			widths[i] = highs[i] - lows[i]
		}
	}
	span := chart.Span{From: slices.Min(lows), To: slices.Max(highs)}
	estimate := func(column string) stats.Estimate {
		var width, area, variance float64
		for i, row := range r.singly() {
			y := row.estimate(column)
			width += widths[i]
			area += float64(widths[i] * y.Value)
			variance += float64(widths[i] * y.Error * widths[i] * y.Error)
		}
		return stats.Estimate{Value: area / width, Error: math.Sqrt(variance) / width}
	}
	return point{x: (span.From + span.To) / 2, span: span, estimate: estimate}
}
