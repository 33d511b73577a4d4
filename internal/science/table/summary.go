package table

import (
	"math"
	"slices"
)

// Summary is the content of summary.csv.
type Summary []SummaryRow

// SummaryRow is one number that describes a whole experiment.
type SummaryRow struct {
	Name   string `csv:"name"`
	Value  Cell   `csv:"value"`
	Error  Cell   `csv:"error"`
	Low    Cell   `csv:"value_low"`
	High   Cell   `csv:"value_high"`
	Theory Cell   `csv:"value_theory"`
}

// Estimate is a value with its standard error. Either is NaN if it is undefined.
type Estimate struct{ Value, Error float64 }

// Summary reads the set's summary.csv.
func (s Set) Summary() (Summary, error) {
	return Decode[SummaryRow](s, SummaryFile, "name", "value", "error")
}

// Has reports whether the summary has a row of that name, defined or not.
func (s Summary) Has(name string) bool { return s.index(name) >= 0 }

// Get returns the row of that name, which is undefined if there is none.
func (s Summary) Get(name string) Estimate {
	i := s.index(name)
	if i < 0 {
		return Estimate{math.NaN(), math.NaN()}
	}
	return Estimate{s[i].Value.Float(), s[i].Error.Float()}
}

func (s Summary) index(name string) int {
	return slices.IndexFunc(s, func(row SummaryRow) bool { return row.Name == name })
}
