package claims

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"herding/internal/base/phrase"
	"herding/internal/science/distance"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A lookup is a function of a measure that takes its value from tables.
// Its first arguments name experiments, and the others are words or numbers.
type lookup struct {
	experiments   int
	words         int // that it needs
	optionalWords int
	example       string
	read          func(sets []table.Set, words []string) (stats.Estimate, error)
}

var lookups = map[string]lookup{
	"value": {
		experiments: 1, words: 1, read: readValue,
		example: `value("kirman", "decay_rate")`,
	},
	"theory": {
		experiments: 1, words: 1, read: readTheory,
		example: `theory("kirman", "x_square")`,
	},
	"cell": {
		experiments: 1, words: 3, read: readCell,
		example: `cell("kirman", "correlation", "c", 100)`,
	},
	"independent": {
		experiments: 1, words: 1, read: readIndependence,
		example: `independent("dax-1996-1999", 0.004)`,
	},
	"variance_ratio": {
		experiments: 1, words: 1, read: readVarianceRatio,
		example: `variance_ratio("dax-1996-1999", 63)`,
	},
	"place": {
		experiments: 2, words: 1, optionalWords: math.MaxInt, read: readPlace,
		example: `place("dax-1996-1999", "kirman-784", "gamma", "c_1")`,
	},
	"near": {
		experiments: 2, words: 1, read: readNear,
		example: `near("dax-1996-1999", "kirman-784", "share_0_0.1")`,
	},
	"distance": {
		experiments: 2, optionalWords: 1, read: readDistance,
		example: `distance("dax-1996-1999", "kirman-784")`,
	},
}

func (l lookup) takes(arguments int) bool {
	extra := arguments - l.experiments - l.words
	return extra >= 0 && extra <= l.optionalWords
}

func (l lookup) from(tables Tables, arguments []string) (stats.Estimate, error) {
	names := arguments[:l.experiments]
	var sets []table.Set
	for _, name := range names {
		set, err := tables(name)
		if err != nil {
			return stats.Undefined, err
		}
		sets = append(sets, set)
	}
	e, err := l.read(sets, arguments[l.experiments:])
	if err != nil {
		return stats.Undefined, fmt.Errorf("%s: %w", names[len(names)-1], err)
	}
	return e, nil
}

func summaryRow(set table.Set, name string) (table.SummaryRow, error) {
	summary, err := set.Summary()
	if err != nil {
		return table.SummaryRow{}, err
	}
	var known []string
	for _, row := range summary {
		if row.Name == name {
			return row, nil
		}
		known = append(known, row.Name)
	}
	return table.SummaryRow{}, fmt.Errorf("%s has no row %q; %s", table.SummaryFile, name, phrase.Suggest(name, known))
}

func readValue(sets []table.Set, words []string) (stats.Estimate, error) {
	row, err := summaryRow(sets[0], words[0])
	return stats.Estimate{Value: row.Value.Float(), Error: row.Error.Float()}, err
}

func readTheory(sets []table.Set, words []string) (stats.Estimate, error) {
	row, err := summaryRow(sets[0], words[0])
	return stats.Estimate{Value: row.Theory.Float()}, err
}

// readCell takes the first row that begins with the given number.
func readCell(sets []table.Set, words []string) (stats.Estimate, error) {
	t, err := sets[0].Open(words[0] + ".csv")
	if err != nil {
		return stats.Undefined, err
	}
	column := words[1]
	key := words[2]
	keys, keysErr := t.Numbers(t.Columns[0])
	values, valuesErr := t.Numbers(column)
	err = cmp.Or(keysErr, valuesErr)
	if err != nil {
		return stats.Undefined, err
	}
	row := slices.Index(keys, table.Cell(key).Float())
	if row < 0 {
		return stats.Undefined, fmt.Errorf("%s has no row with %s = %s", t.Name, t.Columns[0], key)
	}
	if t.ErrorColumn(column) == "" {
		return stats.Estimate{Value: values[row]}, nil
	}
	uncertainties, err := t.Numbers(t.ErrorColumn(column))
	if err != nil {
		return stats.Undefined, err
	}
	return stats.Estimate{Value: values[row], Error: uncertainties[row]}, nil
}

// readDistance gives the distance over all families, or over the named one. Its
// error of one bounds that of a root mean square of terms with an error of one each.
func readDistance(sets []table.Set, words []string) (stats.Estimate, error) {
	market, marketErr := sets[0].Summary()
	model, modelErr := sets[1].Summary()
	target, targetErr := distance.To(market)
	err := cmp.Or(marketErr, modelErr, targetErr)
	if err != nil {
		return stats.Undefined, err
	}
	d := target.FromSummary(model)
	if len(words) == 0 {
		return stats.Estimate{Value: d.Total, Error: 1}, nil
	}
	family := slices.Index(familyNames(), words[0])
	if family < 0 {
		return stats.Undefined, fmt.Errorf("unknown family %q; %s", words[0], phrase.Suggest(words[0], familyNames()))
	}
	return stats.Estimate{Value: d.ByFamily[family], Error: 1}, nil
}

func familyNames() []string {
	var names []string
	for _, family := range stats.Families {
		names = append(names, family.Name)
	}
	return names
}
