package calendar

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// Parse reads one date in any spelling that has a single reading: 1996-04-01,
// 1996/04/01, 19960401, 01.04.1996, 13/04/1996, "1 Apr 1996", "April 1, 1996",
// "1er avril 1996", 1996年4月1日. A time or zone after it does not move the day.
// A two-digit year lies in 1950-2049. 01/04/1996 is an error that names both
// readings.
func Parse(s string) (Date, error) {
	spelled, ok := scan(s)
	if !ok {
		return 0, fmt.Errorf("%q is not a date; write it as YYYY-MM-DD", s)
	}
	var readings []string
	var date Date
	for _, order := range orders {
		reading := spelled.date(order)
		if reading.IsZero() {
			continue
		}
		if order == spelled.customary() {
			return reading, nil
		}
		if date = reading; !slices.Contains(readings, date.inWords()) {
			readings = append(readings, date.inWords())
		}
	}
	switch len(readings) {
	case 0:
		return 0, fmt.Errorf("%q is no day of the calendar; write it as YYYY-MM-DD", s)
	case 1:
		return date, nil
	}
	return 0, fmt.Errorf("%q could be %s; write it as YYYY-MM-DD", s, strings.Join(readings, " or "))
}

// ParseISO reads YYYY-MM-DD and nothing else, which gives the zero Date.
func ParseISO(s string) Date {
	if len(s) != len(time.DateOnly) {
		return 0
	}
	t, err := time.Parse(time.DateOnly, s)
	if err != nil {
		return 0
	}
	return New(t.Date())
}

func (d Date) inWords() string { return d.Time().Format("2 January 2006") }
