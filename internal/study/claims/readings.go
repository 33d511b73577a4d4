package claims

import (
	"cmp"
	"fmt"
	"slices"

	"herding/internal/base/phrase"
	"herding/internal/science/distance"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A reading takes a value from tables. Its first arguments name experiments.
type reading struct {
	experiments, words int
	more               bool // it takes any further words
	example            string
	read               func(sets []table.Set, words []string) (stats.Estimate, error)
}

var readings = map[string]reading{
	"value":       {1, 1, false, `value("kirman", "decay_rate")`, readValue},
	"theory":      {1, 1, false, `theory("kirman", "x_square")`, readTheory},
	"cell":        {1, 3, false, `cell("kirman", "correlation", "c", 100)`, readCell},
	"independent": {1, 1, false, `independent("dax-1996-1999", 0.004)`, readIndependence},
	"place":       {2, 1, true, `place("dax-1996-1999", "kirman-784", "gamma", "c_1")`, readPlace},
	"distance":    {2, 0, false, `distance("dax-1996-1999", "kirman-784")`, readDistance},
}

func (r reading) from(tables Tables, words []string) (stats.Estimate, error) {
	sets := make([]table.Set, r.experiments)
	for i := range sets {
		var err error
		if sets[i], err = tables(words[i]); err != nil {
			return stats.Undefined, err
		}
	}
	e, err := r.read(sets, words[r.experiments:])
	if err != nil {
		err = fmt.Errorf("%s: %w", words[r.experiments-1], err)
	}
	return e, err
}

func summaryRow(set table.Set, name string) (table.SummaryRow, error) {
	summary, err := set.Summary()
	var known []string
	for _, row := range summary {
		if known = append(known, row.Name); row.Name == name {
			return row, nil
		}
	}
	return table.SummaryRow{}, cmp.Or(err, fmt.Errorf("%s has no row %q; %s", table.SummaryFile, name, phrase.Suggest(name, known)))
}

func readValue(sets []table.Set, words []string) (stats.Estimate, error) {
	row, err := summaryRow(sets[0], words[0])
	return stats.Estimate{Value: row.Value.Float(), Error: row.Error.Float()}, err
}

func readTheory(sets []table.Set, words []string) (stats.Estimate, error) {
	row, err := summaryRow(sets[0], words[0])
	return stats.Estimate{Value: row.Theory.Float()}, err
}

// columns returns columns of numbers of one table.
func columns(t *table.Table, names ...string) ([][]float64, error) {
	all := make([][]float64, len(names))
	for i, name := range names {
		var err error
		if all[i], err = t.Numbers(name); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// readCell takes the row that begins with the given number.
func readCell(sets []table.Set, words []string) (stats.Estimate, error) {
	t, err := sets[0].Open(words[0] + ".csv")
	if err != nil {
		return stats.Undefined, err
	}
	numbers, err := columns(t, t.Columns[0], words[1])
	if err != nil {
		return stats.Undefined, err
	}
	row := slices.Index(numbers[0], table.Cell(words[2]).Float())
	if row < 0 {
		return stats.Undefined, fmt.Errorf("%s has no row with %s = %s", t.Name, t.Columns[0], words[2])
	}
	e := stats.Estimate{Value: numbers[1][row]}
	if errs, absent := t.Numbers(t.ErrorColumn(words[1])); absent == nil {
		e.Error = errs[row]
	}
	return e, nil
}

// readDistance gives an error of one, which bounds that of a root mean square
// of terms that each have an error of one.
func readDistance(sets []table.Set, _ []string) (stats.Estimate, error) {
	market, errMarket := sets[0].Summary()
	model, errModel := sets[1].Summary()
	target, errTarget := distance.To(market)
	if err := cmp.Or(errMarket, errModel, errTarget); err != nil {
		return stats.Undefined, err
	}
	return stats.Estimate{Value: target.FromSummary(model).Total, Error: 1}, nil
}
