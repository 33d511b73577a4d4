package table

import (
	"fmt"
	"slices"

	"github.com/gocarina/gocsv"

	"herding/internal/science/stats"
)

// Outside scripts rely on the columns below: add new ones at the end.
// A _low and _high pair bounds the central 95% of the replicas, and a _theory
// column holds the model's closed form.

// SummaryRow is one number that describes a whole experiment.
type SummaryRow struct {
	Name   string `csv:"name"`
	Value  Cell   `csv:"value"`
	Error  Cell   `csv:"error"`
	Low    Cell   `csv:"value_low"`
	High   Cell   `csv:"value_high"`
	Theory Cell   `csv:"value_theory"`
}

// DistributionRow is one bin of the density of v/v_av.
type DistributionRow struct {
	V       Cell `csv:"v"`
	Density Cell `csv:"density"`
	Error   Cell `csv:"error"`
	VLow    Cell `csv:"v_low"`
	VHigh   Cell `csv:"v_high"`
	Count   Cell `csv:"count"`
	Low     Cell `csv:"density_low"`
	High    Cell `csv:"density_high"`
}

// WaitingRow is the probability of one waiting time at one threshold.
type WaitingRow struct {
	VMin        Cell   `csv:"v_min"`
	Tau         Cell   `csv:"tau"`
	Probability Cell   `csv:"probability"`
	Error       Cell   `csv:"error"`
	Independent Cell   `csv:"independent"`
	Count       Cell   `csv:"count"`
	Tau0        Cell   `csv:"tau0"`
	Unit        string `csv:"unit"`
}

// The units of WaitingRow.VMin.
const (
	RelativeUnit = "v_av"
	AbsoluteUnit = "absolute"
)

// ClusteringRow holds τ₀ and γ at one threshold.
type ClusteringRow struct {
	V          Cell `csv:"v"`
	Tau0       Cell `csv:"tau0"`
	Tau0Error  Cell `csv:"tau0_error"`
	Gamma      Cell `csv:"gamma"`
	GammaError Cell `csv:"gamma_error"`
	Events     Cell `csv:"events"`
	Tau0Low    Cell `csv:"tau0_low"`
	Tau0High   Cell `csv:"tau0_high"`
	GammaLow   Cell `csv:"gamma_low"`
	GammaHigh  Cell `csv:"gamma_high"`
	Tau0Theory Cell `csv:"tau0_theory"`
}

// CorrelationRow holds C(τ) at one lag.
type CorrelationRow struct {
	Tau   Cell `csv:"tau"`
	C     Cell `csv:"c"`
	Error Cell `csv:"error"`
	Low   Cell `csv:"c_low"`
	High  Cell `csv:"c_high"`
	Fit   Cell `csv:"c_fit"`
}

// SeriesRow is one step of the first replica.
type SeriesRow struct {
	T Cell `csv:"t"`
	X Cell `csv:"x"`
}

// OpinionRow is one bin of the density of x.
type OpinionRow struct {
	X       Cell `csv:"x"`
	Density Cell `csv:"density"`
	Error   Cell `csv:"error"`
	Theory  Cell `csv:"density_theory"`
}

// RatioRow is one bin of the density of u, with the rate at which x moves there.
type RatioRow struct {
	U          Cell `csv:"u"`
	Density    Cell `csv:"density"`
	Error      Cell `csv:"error"`
	Theory     Cell `csv:"density_theory"`
	Rate       Cell `csv:"x_rate"`
	RateError  Cell `csv:"x_rate_error"`
	RateTheory Cell `csv:"x_rate_theory"`
}

// Encode returns rows of one of the types above as CSV.
func Encode[Row any](rows []Row) []byte {
	data, err := gocsv.MarshalBytes(rows)
	if err != nil {
		panic(err) // only a Row that is not a struct can fail
	}
	return data
}

// Summary is the content of summary.csv.
type Summary []SummaryRow

// Summary reads the set's summary.csv.
func (s Set) Summary() (Summary, error) {
	// gocsv would read a missing column as empty, so look first.
	t, err := s.Open(SummaryFile)
	for _, column := range []string{"value", "error"} {
		if err == nil {
			_, err = t.Numbers(column)
		}
	}
	if err != nil {
		return nil, err
	}
	var summary Summary
	if err := gocsv.UnmarshalBytes(s[SummaryFile], &summary); err != nil {
		return nil, fmt.Errorf("%s: %w", SummaryFile, err)
	}
	return summary, nil
}

// Get returns the row of that name, which is undefined if there is none.
func (s Summary) Get(name string) stats.Estimate {
	i := slices.IndexFunc(s, func(row SummaryRow) bool { return row.Name == name })
	if i < 0 {
		return stats.Undefined
	}
	return stats.Estimate{Value: s[i].Value.Float(), Error: s[i].Error.Float()}
}
