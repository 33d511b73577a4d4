package experiment

import (
	"bytes"
	"maps"

	"herding/internal/science/stats"
	"herding/internal/science/table"
)

// A Correction is a wrong result of an earlier release that this one mends.
// Archives hold hashes of the wrong tables, and must still verify.
type Correction struct {
	Name        string
	Description string
	// Undo turns a recipe's tables into those written before the correction.
	// It returns any that the correction does not touch as they are, and changes none in place.
	Undo func(Recipe, table.Set) table.Set
}

// Corrections lists them all, the oldest first.
var Corrections = []Correction{
	{
		Name:        "derived-rate",
		Description: "the closed forms of x_to_centre, x_crossing and x_crossing_eq21 use the derived rate ρ + ρ₃⟨1/u⟩, where the first release took ρ",
		Undo:        undoDerivedRate,
	},
}

// Uncorrected undoes corrections, the newest first, until the tables are those that
// are wanted. It returns these and the corrections that changed them. If no release
// wrote the wanted ones, it returns the tables as they are, and no correction.
func Uncorrected(recipe Recipe, tables table.Set, wanted func(table.Set) bool) (table.Set, []Correction) {
	var undone []Correction
	earlier := tables
	for i := len(Corrections) - 1; !wanted(earlier); i-- {
		if i < 0 {
			return tables, nil
		}
		before := Corrections[i].Undo(recipe, earlier)
		if !maps.EqualFunc(before, earlier, bytes.Equal) {
			undone = append(undone, Corrections[i])
		}
		earlier = before
	}
	return earlier, undone
}

func undoDerivedRate(recipe Recipe, tables table.Set) table.Set {
	theory := recipe.theory()
	summary, err := tables.Summary()
	if err != nil || !theory.DerivedRate {
		return tables
	}
	stats.SetPassageTheory(summary, *theory.Opinion)
	earlier := maps.Clone(tables)
	earlier[table.SummaryFile] = table.Encode(summary)
	return earlier
}
