package prices

import (
	"flag"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"herding/internal/base/calendar"
)

func TestMain(m *testing.M) {
	// The same cases on every run, unless -rapid.seed asks for others.
	if flag.Set("rapid.seed", "2002") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		panic("rapid has changed its flags")
	}
	os.Exit(m.Run())
}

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

func TestReturnsAndRunsReadBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		runs := rapid.SliceOfN(rapid.SliceOfN(rapid.Float64Range(-1, 1e9), 1, 5), 1, 4).Draw(t, "runs")
		want := OfRuns(runs)
		if len(runs) == 1 && rapid.Bool().Draw(t, "market") {
			want.RunEnds = nil
		}
		got, _, err := Read("x", want.Encode(), Options{})
		if err != nil || !reflect.DeepEqual(got, want) || !reflect.DeepEqual(got.Returns(), runs) {
			t.Fatalf("%s was read as %v, %v", want.Encode(), got, err)
		}
	})
}

func TestEncodeKeepsACloseThatResemblesADate(t *testing.T) {
	expectSeries(t, "date,close\n,19960401\n", Options{}, "date,close\n,19960401\n")
}

// CRLF line ends take a file off the quick path.
func TestCanonicalFilesAreReportedLikeAnyOther(t *testing.T) {
	for _, file := range []string{dated, undated, dated + "2021-05-03,9\n"} {
		quick := expectSeries(t, file, Options{}, file)
		inferred := expectSeries(t, strings.ReplaceAll(file, "\n", "\r\n"), Options{}, file)
		if !reflect.DeepEqual(quick, inferred) {
			t.Errorf("got %#v, want %#v", quick, inferred)
		}
	}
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

func FuzzRead(f *testing.F) {
	for _, layouts := range []map[string]string{datedLayouts, undatedLayouts} {
		for _, file := range layouts {
			f.Add([]byte(file), uint8(0))
		}
	}
	for _, k := range kinds {
		f.Add([]byte(k.file[:min(len(k.file), 700)]), uint8(6))
	}
	options := []Options{{}, {Column: "2"}, {DateColumn: "2"}, {DateColumn: "none"}, {Ticker: "X"}, {Decimal: "comma", DateOrder: "ymd"},
		{Runs: true}, {Values: "returns", Daily: true}, {Values: "log-prices", Runs: true}, {Ticker: "1", Drop: "unchanged,non-positive"},
		{Values: "log-returns", Percent: true, Ticker: "2"}, {From: tradingDay(3), To: tradingDay(9)}}
	f.Fuzz(func(t *testing.T, file []byte, option uint8) {
		expectSeriesOrRefusal(t, file, options[int(option)%len(options)])
	})
}

// expectSeriesOrRefusal holds for any file: what is accepted is a valid Series,
// and what is not is refused by name.
func expectSeriesOrRefusal(t *testing.T, file []byte, opts Options) {
	t.Helper()
	series, report, err := Read("x", file, opts)
	if err != nil {
		if !strings.HasPrefix(err.Error(), "x:") {
			t.Fatalf("the error does not name the file: %v", err)
		}
		return
	}
	again, _, err := Read("x", series.Encode(), Options{})
	if err != nil || !reflect.DeepEqual(again, series) || report.Count != series.Len() {
		t.Fatalf("%v, reported as\n%sreads back as %v, %v", series, report, again, err)
	}
}
