package table

import (
	"fmt"

	"github.com/gocarina/gocsv"
)

// A typed table is a slice of structs whose fields are cells, tagged with the
// names of their columns. Outside scripts rely on those: add new ones at the end.
// A _low and _high pair bounds the central 95% of the replicas, and a _theory
// column holds the model's closed form.

// Encode returns a typed table as CSV.
func Encode[Row any](rows []Row) []byte {
	data, err := gocsv.MarshalBytes(rows)
	if err != nil {
		panic(err) // only a Row that is not a struct can fail
	}
	return data
}

// Decode reads a typed table of the set. The columns that are named must be
// there and hold numbers; gocsv alone would take a missing one for empty.
func Decode[Row any](s Set, file string, numeric ...string) ([]Row, error) {
	t, err := s.Open(file)
	if err != nil {
		return nil, err
	}
	for _, column := range numeric {
		if _, err := t.Numbers(column); err != nil {
			return nil, err
		}
	}
	var rows []Row
	if err := gocsv.UnmarshalBytes(s[file], &rows); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return rows, nil
}
