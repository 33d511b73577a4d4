package endtoend

import (
	"math"
	"testing"

	"herding/internal/science/table"
)

// The values are those of SciPy, statsmodels and the MFDFA package.
func TestDAXHasTheReferenceStylizedFacts(t *testing.T) {
	for at, want := range map[place]float64{
		{table.SummaryFile, "return_sd", "value"}:  0.0114339,
		{table.SummaryFile, "skewness", "value"}:   -0.317469,
		{table.SummaryFile, "kurtosis", "value"}:   7.2247,
		{table.SummaryFile, "hill_5", "value"}:     3.39583,
		{table.SummaryFile, "hill_2.5", "value"}:   3.4125,
		{table.SummaryFile, "leverage_1", "value"}: -0.0770943,
		{table.SummaryFile, "hurst", "value"}:      0.831336,
		{"returns.csv", "1", "acf"}:                0.0437268,
		{"returns.csv", "2", "acf"}:                -0.0417307,
		{"returns.csv", "5", "acf"}:                -0.00100045,
		{"returns.csv", "2", "leverage"}:           -0.116455,
		{"returns.csv", "5", "leverage"}:           -0.0366555,
		{"returns.csv", "10", "leverage"}:          -0.0315763,
	} {
		expect(t, "dax-1969-2002", at, want, 1e-7*math.Abs(want))
	}
}
