package calendar

import (
	"cmp"
	"time"
)

// An Order says where day, month and year stand in a date such as 01/02/03.
// The empty Order is unknown.
type Order string

// The orders in use.
const (
	DayFirst   Order = "dmy"
	MonthFirst Order = "mdy"
	YearFirst  Order = "ymd"
)

var orders = []Order{DayFirst, MonthFirst, YearFirst}

// lastShortYear is the latest year that two digits can stand for.
const lastShortYear = 2049

// A spelling is a date as written, before its order is known.
type spelling struct {
	parts  [3]part
	count  uint8 // parts read so far
	dotted bool  // as in 01.04.1996
}

// A part is a day, a month or a year.
type part struct {
	value  int16
	digits uint8 // 0 for the name of a month
}

func (p part) isName() bool     { return p.digits == 0 }
func (p part) isFullYear() bool { return p.digits == 4 }

// ownOrder returns the order of a spelling that leaves no choice, such as
// 1996-04-01, Apr 1 96 or 1 Apr 1996.
func (s spelling) ownOrder() Order {
	switch {
	case s.parts[0].isFullYear():
		return YearFirst
	case s.parts[0].isName():
		return MonthFirst
	case s.parts[1].isName() && s.parts[2].isFullYear():
		return DayFirst
	}
	return ""
}

// arrange names the parts, in the spelling's own order if it has one.
func (s spelling) arrange(order Order) (year, month, day part, ok bool) {
	first, second, third := s.parts[0], s.parts[1], s.parts[2]
	switch cmp.Or(s.ownOrder(), order) {
	case DayFirst:
		day, month, year = first, second, third
	case MonthFirst:
		month, day, year = first, second, third
	default:
		year, month, day = first, second, third
	}
	ok = (year.digits == 2 || year.isFullYear()) && !month.isFullYear() && !day.isName() && !day.isFullYear()
	return year, month, day, ok
}

// date returns the reading in the given order, or the zero Date if there is none.
func (s spelling) date(order Order) Date {
	year, month, day, ok := s.arrange(order)
	if !ok {
		return 0
	}
	return New(year.yearUpTo(lastShortYear), time.Month(month.value), int(day.value))
}

// yearUpTo returns a full year as it is, and puts a two-digit year into the
// hundred years that end with last.
func (p part) yearUpTo(last int) int {
	if p.isFullYear() {
		return int(p.value)
	}
	return last - (last-int(p.value))%100
}

// customary returns the order that the spelling implies by custom, if any:
// those who write 01.04.96 or 01-Apr-96 put the day first.
func (s spelling) customary() Order {
	if s.dotted || s.parts[1].isName() {
		return DayFirst
	}
	return ""
}
