package prices

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"herding/internal/calendar"
)

func TestEncodeReadsBack(t *testing.T) {
	// Closes that resemble something else: thousands groups, dates, row numbers.
	kinds := []*rapid.Generator[float64]{
		rapid.Float64Range(math.SmallestNonzeroFloat64, math.MaxFloat64),
		rapid.SampledFrom([]float64{1.234, 12.345, 999}),
		rapid.SampledFrom([]float64{19960401, 19960402, 44267, 44268, 1615503600, 173000}),
		rapid.SampledFrom([]float64{1, 2, 3}),
	}
	rapid.Check(t, func(t *rapid.T) {
		want := Series{Closes: rapid.SliceOfN(rapid.SampledFrom(kinds).Draw(t, "kind"), 1, 20).Draw(t, "closes")}
		if rapid.Bool().Draw(t, "dated") {
			date := calendar.Date(rapid.Int32Range(0, 3_000_000).Draw(t, "start"))
			for range want.Closes {
				date += calendar.Date(rapid.Int32Range(1, 400).Draw(t, "step"))
				want.Dates = append(want.Dates, date)
			}
		}
		if got, _, err := Read("x", want.Encode(), Options{}); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%s was read as %v, %v", want.Encode(), got, err)
		}
	})
}

func TestWindow(t *testing.T) {
	s := Series{Dates: []calendar.Date{10, 20, 30}, Closes: []float64{1, 2, 3}}
	for _, c := range []struct {
		from, to calendar.Date
		want     []float64
	}{
		{0, 0, []float64{1, 2, 3}}, {20, 0, []float64{2, 3}}, {0, 20, []float64{1, 2}},
		{11, 29, []float64{2}}, {31, 0, nil}, {30, 10, nil},
	} {
		if got := s.Window(c.from, c.to); !slices.Equal(got.Closes, c.want) || len(got.Dates) != len(c.want) {
			t.Errorf("Window(%d, %d) = %v, want the closes %v", c.from, c.to, got, c.want)
		}
	}
	if got := (Series{Closes: s.Closes}).Window(10, 0); got.Closes != nil {
		t.Errorf("an undated series has %v from a date on", got.Closes)
	}
}

// Whatever is accepted must be a valid Series, and whatever is not must be
// refused by name.
func FuzzRead(f *testing.F) {
	for _, layouts := range []map[string]string{datedLayouts, undatedLayouts} {
		for _, file := range layouts {
			f.Add([]byte(file), uint8(0))
		}
	}
	options := []Options{{}, {Column: "2"}, {DateColumn: "2"}, {DateColumn: "none"}, {Ticker: "X"}, {Decimal: "comma", DateOrder: "ymd"}}
	f.Fuzz(func(t *testing.T, file []byte, option uint8) {
		series, report, err := Read("x", file, options[int(option)%len(options)])
		if err != nil {
			if !strings.HasPrefix(err.Error(), "x:") {
				t.Fatalf("the error does not name the file: %v", err)
			}
			return
		}
		again, _, err := Read("x", series.Encode(), Options{})
		if err != nil || !reflect.DeepEqual(again, series) || report.Count != len(series.Closes) {
			t.Fatalf("%v, reported as\n%sreads back as %v, %v", series, report, again, err)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, layout := range []struct {
		name, header string
		row          func(date calendar.Date, price float64) string
	}{
		{"canonical", "date,close", func(date calendar.Date, price float64) string { return fmt.Sprintf("%s,%.2f", date, price) }},
		{"yahoo", "Date,Open,High,Low,Close,Adj Close,Volume", func(date calendar.Date, price float64) string {
			return fmt.Sprintf("%s,%[2]f,%[2]f,%[2]f,%[2]f,%[2]f,104089900", date, price)
		}},
		{"investing", `"Date","Price","Open","High","Low"`, func(date calendar.Date, price float64) string {
			return fmt.Sprintf(`"%s","1,%.2[2]f","1,%.2[2]f","1,%.2[2]f","1,%.2[2]f"`, date.Time().Format("Jan 02, 2006"), price)
		}},
	} {
		for _, rows := range []int{16_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", layout.name, rows), func(b *testing.B) {
				file := fmt.Appendln(nil, layout.header)
				for i := range rows {
					file = fmt.Appendln(file, layout.row(calendar.Date(700_000+i), 500+100*math.Sin(float64(i)/50)))
				}
				for b.Loop() {
					if _, report, err := Read("x", file, Options{}); err != nil || report.Count != rows {
						b.Fatal(report.Count, err)
					}
				}
			})
		}
	}
}
