package calendar

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestParseColumn(t *testing.T) {
	for _, c := range []struct {
		name, cells string
		given       Order
		want        string
		order       Order
	}{
		{"no choice", "1996-04-01|2 Apr 1996", MonthFirst, "[1996-04-01 1996-04-02]", ""},
		{"one late day decides", "12/04/1996|13/04/1996", "", "[1996-04-12 1996-04-13]", DayFirst},
		{"the sequence decides", "01/11/1996|01/12/1996|02/01/1996", "", "[1996-01-11 1996-01-12 1996-02-01]", MonthFirst},
		{"dots put the day first", "01.04.1996|02.04.1996", "", "[1996-04-01 1996-04-02]", DayFirst},
		{"unless they cannot", "04.12.1996|04.13.1996", "", "[1996-04-12 1996-04-13]", MonthFirst},
		{"given", "01/04/1996|02/04/1996", MonthFirst, "[1996-01-04 1996-02-04]", MonthFirst},
		{"a day is no year", "15/01/20|16/01/20|17/01/20", "", "[2020-01-15 2020-01-16 2020-01-17]", DayFirst},
		{"a year is no day", "20.01.15|20.01.16|20.01.17", "", "[2020-01-15 2020-01-16 2020-01-17]", YearFirst},
		{"across 2000", "01/03/00|12/31/99", "", "[2000-01-03 1999-12-31]", MonthFirst},
		{"over a century", "1/13/99|1/13/28|1/13/60|1/13/99|1/13/23", MonthFirst,
			"[1899-01-13 1928-01-13 1960-01-13 1999-01-13 2023-01-13]", MonthFirst},
	} {
		dates, order, err := ParseColumn(strings.Split(c.cells, "|"), c.given)
		if got := fmt.Sprint(dates); got != c.want || order != c.order || err != nil {
			t.Errorf("%s: got %s, %q, %v; want %s, %q", c.name, got, order, err, c.want, c.order)
		}
	}
}

func TestParseColumnPointsAtTheCell(t *testing.T) {
	_, _, err := ParseColumn([]string{"01/01/1996", "01/02/1996"}, "")
	if doubt, ok := errors.AsType[*OrderError](err); !ok || doubt.Index != 1 {
		t.Errorf("an ambiguous column gave %v", err)
	}
	_, _, err = ParseColumn([]string{"13/04/1996", "04/14/1996", "15/04/1996"}, "")
	if bad, ok := errors.AsType[*CellError](err); !ok || bad.Index != 1 {
		t.Errorf("a column of mixed orders gave %v", err)
	}
}

func TestRestoreTradingDays(t *testing.T) {
	for _, c := range []struct{ name, cells, want string }{
		{"London in UTC", "1996-03-29T00:00Z|1996-03-31T23:00Z", "[1996-03-29 1996-04-01]"},
		{"New York's close", "1996-03-29 16:00-05:00|1996-04-01 16:00-05:00", "[1996-03-29 1996-04-01]"},
		{"open on Sundays", "1996-03-28 00:00+03:00|1996-03-31 00:00+03:00", "[1996-03-28 1996-03-31]"},
		{"no zone", "1996-03-28 17:00|1996-03-31 17:00", "[1996-03-28 1996-03-31]"},
		{"open every day", "1996-03-29T23:59Z|1996-03-30T23:59Z|1996-03-31T23:59Z", "[1996-03-29 1996-03-30 1996-03-31]"},
	} {
		cells := strings.Split(c.cells, "|")
		dates, _, err := ParseColumn(cells, "")
		if err != nil {
			t.Fatal(err)
		}
		if RestoreTradingDays(dates, cells); fmt.Sprint(dates) != c.want {
			t.Errorf("%s: got %v, want %s", c.name, dates, c.want)
		}
	}
}

func TestCounts(t *testing.T) {
	const mondayUTC = 828316800 // 1996-04-01
	for _, c := range []struct {
		name      string
		number    float64
		excel1904 bool
	}{
		{"Excel", 35156.73, false},
		{"Excel for Mac", 33694, true},
		{"New York's close", mondayUTC + 21*3600, false},
		{"Tokyo's midnight", mondayUTC - 9*3600, false},
		{"milliseconds", mondayUTC * 1e3, false},
		{"nanoseconds", mondayUTC * 1e9, false},
	} {
		count, ok := CountOf([]float64{c.number}, c.excel1904)
		dates, err := count.Dates([]float64{c.number})
		if got := fmt.Sprint(dates); !ok || got != "[1996-04-01]" || err != nil {
			t.Errorf("%s: got %s, %v, %v", c.name, got, ok, err)
		}
		if _, err := count.Dates([]float64{c.number, math.NaN()}); err == nil {
			t.Errorf("%s: NaN became a date", c.name)
		}
	}
	if count, ok := CountOf([]float64{1996, 1997}, false); ok {
		t.Errorf("years were taken for %s", count.Name)
	}
}
