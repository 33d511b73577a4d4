package table

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestASummaryReadsBackAsItWasWritten(t *testing.T) {
	written := Summary{{Name: "n", Value: Count(12345678)}, {Name: "a,b", Value: Number(1.0 / 3), Error: Number(math.NaN()), Theory: Number(1e-7)}}
	read, err := Set{SummaryFile: Encode(written)}.Summary()
	if err != nil || !slices.Equal(read, written) {
		t.Fatalf("it reads %v (%v)", read, err)
	}
	if e := read.Get("a,b"); e.Value != 0.333333 || !math.IsNaN(e.Error) {
		t.Errorf("the row is %v", e)
	}
}

// gocsv alone reads most of these as zeros or as nothing.
func TestADamagedSummaryIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "summary.csv is empty",
		"name,value\nn,1\n":                      `no column "error"`,
		"row,value,error\nn,1,\n":                `no column "name"`,
		"name,value,error\nn,1\n":                "line 2: wrong number of fields",
		"name,value,error\nn,\"1,234\",\n":       `summary.csv:2: value is "1,234"`,
		"name,value,error,value_low\nn,1,,low\n": `summary.csv:2: value_low is "low"`,
	} {
		if _, err := (Set{SummaryFile: []byte(text)}).Summary(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
