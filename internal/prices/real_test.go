package prices

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// The real files belong to their vendors, so they are not in the repository.
func TestRealVendorFiles(t *testing.T) {
	folder := os.Getenv("HERDING_PRICES")
	if folder == "" {
		t.Skip("HERDING_PRICES does not name a folder of vendors' files with their expected.tsv")
	}
	expected, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		cells := strings.Split(line, "\t")
		file, want := cells[0], cells[1:6] // count, first date and close, last date and close
		t.Run(file, func(t *testing.T) {
			series, report, err := ReadFile(filepath.Join(folder, file), Options{})
			if want[0] == "refuse" {
				if err == nil || !strings.Contains(err.Error(), "intraday") {
					t.Fatalf("got %v, want a refusal of intraday bars", err)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			// expected.tsv rounds the longest closes.
			got := []string{strconv.Itoa(len(series.Closes)), report.From.String(), fmt.Sprintf("%.13g", series.Closes[0]),
				report.To.String(), fmt.Sprintf("%.13g", series.Closes[len(series.Closes)-1])}
			for _, i := range []int{2, 4} {
				price, _ := strconv.ParseFloat(want[i], 64)
				want[i] = fmt.Sprintf("%.13g", price)
			}
			if !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestShippedPricesAreCanonical(t *testing.T) {
	for _, index := range []string{"dax", "smi", "cac", "ftse"} {
		file, err := os.ReadFile("../../data/prices/eustock-" + index + ".csv")
		if err != nil {
			t.Fatal(err)
		}
		// These series repeat the close on holidays.
		report := expectSeries(t, string(file), Options{}, string(file))
		if report.Count != 1860 || len(report.Warnings) != 1 || !strings.Contains(report.Warnings[0], "the close is unchanged") {
			t.Errorf("%s: %d closes, warnings %q", index, report.Count, report.Warnings)
		}
	}
}
