package calendar

import (
	"slices"
	"strings"
)

// RestoreTradingDays mends the dates of cells that were converted to a zone
// west of their market: Monday's midnight in Frankfurt is "23:00Z" on Sunday.
// It moves each such evening to the next day, if that clears the weekends, and
// reports whether it did.
func RestoreTradingDays(dates []Date, cells []string) bool {
	moved := slices.Clone(dates)
	for i, cell := range cells {
		if isZonedEvening(cell) && moved[i] < lastDate {
			moved[i]++
		}
	}
	if !clearsWeekends(moved, dates) {
		return false
	}
	copy(dates, moved)
	return true
}

// isZonedEvening reports whether a cell has a time from noon on, and its zone.
func isZonedEvening(cell string) bool {
	before, after, found := strings.Cut(cell, ":")
	if !found || len(before) < 2 {
		return false
	}
	hour, _ := leadingNumber(before[len(before)-2:])
	return hour >= 12 && strings.ContainsAny(after, "+-ZT") // the T of UTC, GMT and EST
}

// clearsWeekends reports whether moved has less than half the weekend days of dates.
func clearsWeekends(moved, dates []Date) bool { return 2*weekends(moved) < weekends(dates) }

func weekends(dates []Date) int {
	count := 0
	for _, date := range dates {
		if date.IsWeekend() {
			count++
		}
	}
	return count
}
