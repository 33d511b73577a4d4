package analyze

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"herding/internal/review/report"
	"herding/internal/science/distance"
	"herding/internal/science/stats"
	"herding/internal/science/table"
	"herding/internal/study"
)

// Ranking lists the models, the closest to the market first.
type Ranking []Place

// Place is one model's distance from the market.
type Place struct {
	Experiment string
	distance.Distance
}

const rankingNote = "A distance is the root mean square difference from the market, in units of the market's errors; about 1 is noise. " +
	"The models have fixed parameters, none fitted to this market."

func rank(target distance.Target, results map[string]study.Result) (Ranking, error) {
	var ranking Ranking
	for _, m := range models {
		summary, err := results[m.name].Tables.Summary()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", m.name, err)
		}
		ranking = append(ranking, Place{m.name, target.FromSummary(summary)})
	}
	// Negated, because Compare puts an undefined distance first.
	slices.SortStableFunc(ranking, func(a, b Place) int { return cmp.Compare(-b.Total, -a.Total) })
	return ranking, nil
}

// columns has a prefix for the CSV file, whose names are those of a sweep's table.
func columns(prefix string) []string {
	names := []string{"rank", "experiment", "distance"}
	for _, family := range stats.Families {
		names = append(names, prefix+family.Name)
	}
	return names
}

func rows[Cell ~string](r Ranking, number func(float64) Cell) [][]Cell {
	var rows [][]Cell
	for i, place := range r {
		row := []Cell{Cell(strconv.Itoa(i + 1)), Cell(place.Experiment), number(place.Total)}
		for _, d := range place.ByFamily {
			row = append(row, number(d))
		}
		rows = append(rows, row)
	}
	return rows
}

func forReading(distance float64) string {
	if math.IsNaN(distance) {
		return "-"
	}
	return fmt.Sprintf("%.1f", distance)
}

func (r Ranking) csv() []byte {
	return (&table.Table{Columns: columns("distance_"), Rows: rows(r, table.Number)}).Encode()
}

func (r Ranking) reportTable() report.Table {
	return report.Table{Heading: "Ranking of the models", Note: rankingNote, Columns: columns(""), Rows: rows(r, forReading)}
}

// String returns the ranking in aligned columns, and how to read it.
func (r Ranking) String() string {
	var text strings.Builder
	aligned := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range append([][]string{columns("")}, rows(r, forReading)...) {
		fmt.Fprintln(aligned, strings.Join(row, "\t"))
	}
	_ = aligned.Flush() // a builder takes any write
	return text.String() + strings.ReplaceAll(rankingNote, ". ", ".\n") + "\n"
}
