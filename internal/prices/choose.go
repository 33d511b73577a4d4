package prices

import (
	"fmt"
	"slices"
)

// chooseCloses finds the column of closes: by the flag, by its header, by its
// place between a high and a low, or as the only one left.
func (r *reader) chooseCloses(days []day) (column, error) {
	columns, err := r.columnsOfTicker(filter(r.columns, func(c column) bool { return c.index != r.dateIndex }))
	if err != nil {
		return column{}, err
	}
	if r.opts.Column != "" {
		return r.columnNamed("--column", r.opts.Column, columns)
	}
	for _, role := range []role{roleClose, roleLast, roleAdjusted} {
		if named := filter(columns, func(c column) bool { return c.role == role }); len(named) > 0 {
			return r.only(prefer(named, column.isNumeric))
		}
	}

	numeric := filter(columns, func(c column) bool { return c.isNumeric() && !r.isRowNumber(c) })
	prices := prefer(numeric, func(c column) bool { return c.role != roleOther && c.role != roleDate && c.role != roleTicker })
	if found, ok := r.closeOfBars(days, prices); ok {
		if found.role != rolePrice {
			r.report.warnf("no header is known to mean the close; %s was taken because it behaves like one; pass --column if it is not", found)
		}
		return found, nil
	}
	prices = prefer(prices, func(c column) bool { return c.role == rolePrice })
	if len(prices) == 1 && slices.Contains([]role{roleOpen, roleExtreme, roleOther}, prices[0].role) {
		return column{}, fmt.Errorf("has no column of closes; pass --column %d to take %s all the same", prices[0].index+1, prices[0])
	}
	return r.only(prices)
}

// only returns the one candidate, or asks which is meant.
func (r *reader) only(candidates []column) (column, error) {
	switch {
	case len(candidates) == 0:
		return column{}, errNoPrices
	case len(candidates) == 1:
		return candidates[0], nil
	case len(candidates[0].tags) > 0 && !slices.Equal(candidates[0].tags, candidates[1].tags):
		return column{}, fmt.Errorf("has several tickers; pass --ticker with the name, or --column with the number, of one of %s",
			list(candidates, r.describe))
	}
	return column{}, fmt.Errorf("has several columns that could be the close; pass --column with the header or number of one of %s",
		list(candidates, r.describe))
}
