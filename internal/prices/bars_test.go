package prices

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"herding/internal/base/calendar"
)

// unlabelled writes columns of numbers under no header.
func unlabelled(rows [][]float64, order []int, newestFirst bool) string {
	var lines []string
	for i, row := range rows {
		line := (calendar.New(2021, 1, 1) + calendar.Date(i)).String()
		for _, column := range order {
			line += fmt.Sprintf(",%.2f", row[column])
		}
		lines = append(lines, line)
	}
	if newestFirst {
		slices.Reverse(lines)
	}
	return strings.Join(lines, "\n")
}

func TestCloseIsFoundAmongBarsInAnyOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var bars [][]float64
	for closing := 1000.0; len(bars) < 100; {
		open := closing + 4*random.NormFloat64()
		closing = open + 10*random.NormFloat64()
		high, low := max(open, closing)+5*random.Float64(), min(open, closing)-5*random.Float64()
		bars = append(bars, []float64{closing, open, high, low, 1e6 * random.Float64()})
	}
	want, _, err := Read("x", []byte(unlabelled(bars, []int{0}, false)), Options{})
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		file := unlabelled(bars, rapid.Permutation([]int{0, 1, 2, 3, 4}).Draw(t, "order"), rapid.Bool().Draw(t, "newest first"))
		if got, report, err := Read("x", []byte(file), Options{}); err != nil || !slices.Equal(got.Closes, want.Closes) {
			t.Fatalf("%v, understood as\n%s", err, report)
		}
	})
}

func TestFourMarketsAreNoBars(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var rows [][]float64
	for range 100 {
		rows = append(rows, []float64{1000 + random.Float64(), 1050 + random.Float64(), 980 + random.Float64(), 1020 + random.Float64()})
	}
	expectError(t, unlabelled(rows, []int{0, 1, 2, 3}, false), Options{}, "pass --column")
}
