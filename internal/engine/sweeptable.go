package engine

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/stats"
	"herding/internal/science/table"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

const totalDistance = "distance"

func (g *grid) parameterNames() (names []string) {
	for _, parameter := range g.Recipe.Spec().Parameters {
		names = append(names, parameter.Name)
	}
	return names
}

func (g *grid) columns() []string {
	columns := append(g.parameterNames(), "seed")
	for _, name := range stats.HeadlineNames {
		columns = append(columns, name, name+"_error")
	}
	if g.Sweep.Against != "" {
		columns = append(columns, manifest.DistanceColumns()...)
	}
	return columns
}

// checkColumns finds a program's parameter that has the name of a statistic.
func (g *grid) checkColumns() error {
	columns := g.columns()
	for i, name := range g.parameterNames() {
		if slices.Contains(columns[i+1:], name) {
			return g.Problemf("model", "the sweep's table has a column %q of its own; give the parameter another name", name)
		}
	}
	return nil
}

// row has empty statistics for a nil summary.
func (g *grid) row(point experiment.Recipe, summary table.Summary, target distance.Target) (row []table.Cell) {
	for _, name := range g.parameterNames() {
		row = append(row, table.Cell(point.Parameters[name].String()))
	}
	row = append(row, table.Cell(strconv.FormatUint(point.Seed, 10)))
	for _, name := range stats.HeadlineNames {
		estimate := summary.Get(name)
		row = append(row, table.Number(estimate.Value), table.Number(estimate.Error))
	}
	if target != nil {
		row = append(row, distanceCells(target.FromSummary(summary))...)
	}
	return row
}

// audit holds a stored table against the grid and the market: all but the
// statistics themselves follow from those. It names the first cell that does not.
func (g *grid) audit(tables table.Set) []string {
	stored, err := tables.Open(figure.SweepTable)
	if err != nil {
		return []string{err.Error()}
	}
	if !slices.Equal(stored.Columns, g.columns()) || len(stored.Rows) != len(g.points()) {
		return []string{figure.SweepTable + " does not have the rows and columns of this grid"}
	}
	target, _, noTarget := g.target() // a stale market is a reason of its own
	for i, row := range stored.Rows {
		for j, want := range g.row(g.points()[i], g.summaryIn(row), target) {
			if row[j] != want {
				return []string{fmt.Sprintf("line %d of %s has %s %q, where the manifest gives %q", i+2, figure.SweepTable, stored.Columns[j], row[j], want)}
			}
		}
	}
	if noTarget != nil && g.market.State != Stale {
		return []string{noTarget.Error()}
	}
	return nil
}

// summaryIn is the inverse of row.
func (g *grid) summaryIn(row []table.Cell) (summary table.Summary) {
	cells := row[len(g.parameterNames())+1:]
	for i, name := range stats.HeadlineNames {
		summary = append(summary, table.SummaryRow{Name: name, Value: cells[2*i], Error: cells[2*i+1]})
	}
	return summary
}

// closest returns the parameters with the least distance, or "" if none have
// one. It takes the mean over the seeds, not the luckiest of them.
func (g *grid) closest(merged *table.Table) (setting string, least float64) {
	distances, _ := merged.Numbers(totalDistance) // none without a market
	seeds := len(g.Seeds())
	least = math.Inf(1)
	for row := 0; row < len(distances); row += seeds {
		if d := stats.Average(distances[row : row+seeds]).Value; d < least {
			setting = g.Sweep.DescribeSetting(g.points()[row])
			least = d
		}
	}
	return setting, least
}
