package prices

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/phrase"
	"herding/internal/base/pick"
	"herding/internal/base/textfile"
	"herding/internal/prices/grid"
	"herding/internal/prices/heading"
	"herding/internal/prices/numeral"
)

// chooseTime settles the column of dates, or else of steps, now that the header is known.
func (r *reader) chooseTime() (err error) {
	r.dateIndex, r.clockIndex = none, none
	defer r.markCounters()
	switch {
	case strings.EqualFold(r.opts.DateColumn, noDateColumn):
		return nil
	case r.opts.DateColumn != "":
		chosen, err := r.columnNamed("--date-column", r.opts.DateColumn, r.columns)
		if err != nil {
			return err
		}
		if !r.spellsDates(chosen) && !r.countsDays(chosen) && chosen.isNumeric() && len(r.start[0].Cell(chosen.index)) < len("44267") {
			r.clockIndex = chosen.index
			r.columns[chosen.index].role = heading.Step
			return nil
		}
		r.dateIndex = chosen.index
	default:
		if r.dateIndex, err = r.findDates(); err != nil {
			return err
		}
	}
	if r.dateIndex == none {
		r.clockIndex = r.findSteps()
		return r.refuseUnreadableDates()
	}
	r.columns[r.dateIndex].role = heading.Date
	r.clockIndex = r.findClock()
	if r.clockIndex != none {
		r.columns[r.clockIndex].role = heading.Date
	}
	return nil
}

func (r *reader) findDates() (int, error) {
	candidates := pick.Filter(r.columns, r.spellsDates)
	if len(candidates) == 0 {
		candidates = pick.Filter(r.columns, r.countsDays)
	}
	if len(candidates) == 0 && r.findDateParts() {
		return r.dateParts[0], nil
	}
	if len(candidates) == 0 {
		candidates = pick.Filter(r.columns, r.packsDates)
	}
	if len(candidates) == 0 {
		return none, nil
	}
	candidates = pick.Prefer(candidates, func(c column) bool { return c.role == heading.Date })
	candidates = pick.Prefer(candidates, r.varies)
	for _, rival := range candidates[1:] {
		if !r.sameDays(candidates[0], rival) {
			return none, fmt.Errorf("has several columns of dates; pass --date-column with one of %s", phrase.List(candidates, r.describe))
		}
	}
	return candidates[0].index, nil
}

// datePartWords head the year, the month and the day where each has a column.
var datePartWords = [3]string{
	"year yr yyyy jahr annee ano anno jaar rok год 年",
	"month mon mm monat mois mes mese maand miesiac месяц 月",
	"day dd tag jour dia giorno dag dzien день 日",
}

func (r *reader) findDateParts() bool {
	var parts []int
	for _, words := range datePartWords {
		headers := strings.Fields(words)
		parts = append(parts, slices.IndexFunc(r.columns, func(c column) bool {
			return c.numbers+c.words > 0 && slices.Contains(headers, textfile.Fold(c.label))
		}))
	}
	if slices.Contains(parts, none) {
		return false
	}
	for _, index := range parts {
		r.columns[index].role = heading.Date
		r.columns[index].numbers = 0
	}
	r.dateParts = parts
	r.opts.DateOrder = "ymd"
	return true
}

// findClock returns the column that gives the time of day beside the dates, or none.
func (r *reader) findClock() int {
	return slices.IndexFunc(r.columns, func(c column) bool {
		cell := r.start[0].Cell(c.index)
		_, isClock := calendar.Clock(cell)
		isClock = isClock && strings.Contains(cell, ":") || c.role == heading.Date && c.isNumeric() && !sameName(c.label, "year")
		return (isClock || r.packsTimes(c)) && c.index != r.dateIndex && r.varies(c)
	})
}

// packsTimes reports whether c follows the dates, with no header, and holds such as 930 or 93000.
func (r *reader) packsTimes(c column) bool {
	if c.label != "" || c.index != r.dateIndex+1 || c.fractions > 0 || len(r.start) < fewestToJudge {
		return false
	}
	times := grid.NumbersIn(r.start, c.index)
	isNoTime := func(t float64) bool {
		if t >= 2400 {
			t /= 100 // bars end on a whole minute
		}
		return !(t < 2400 && t == math.Trunc(t) && math.Mod(t, 100) < 60)
	}
	return r.start[0].Cell(r.dateIndex) == r.start[2].Cell(r.dateIndex) && slices.Max(times) >= 100 && !slices.ContainsFunc(times, isNoTime)
}

func (r *reader) spellsDates(c column) bool {
	if c.isNumeric() { // 19960401, or a price or volume that happens to look so
		return 10*c.dates >= 9*c.numbers && (c.role == heading.Date || c.role == heading.Unknown || c.role >= heading.Step || c.index == r.firstFilled()) && r.hasNumbersBeside(c)
	}
	return c.dates > 0 && c.dates >= c.words
}

// packsDates reports whether c is headed as dates and holds such as 960401 or 01041996.
func (r *reader) packsDates(c column) bool {
	if c.role != heading.Date || !r.hasNumbersBeside(c) || !r.varies(c) {
		return false
	}
	isPacked := func(cell string) bool { return unpackDate(cell) != cell }
	return !slices.ContainsFunc(r.sample, func(row grid.Row) bool { return !isPacked(row.Cell(c.index)) }) && !r.spellsMonths(c)
}

var yearAndMonth = regexp.MustCompile(`^(18|19|20)\d\d(0\d|1[0-2])$`)

// spellsMonths reports whether all of c is like 201004, which could also be a day.
func (r *reader) spellsMonths(c column) bool {
	return !slices.ContainsFunc(r.sample, func(row grid.Row) bool { return !yearAndMonth.MatchString(row.Cell(c.index)) })
}

func (r *reader) hasNumbersBeside(c column) bool {
	return slices.ContainsFunc(r.columns, func(other column) bool {
		return other.index != c.index && other.isNumeric() && (other.index > c.index || !r.isRowNumber(other))
	})
}

// sameDays reports whether two columns differ only in spelling or time of day.
func (r *reader) sameDays(a, b column) bool {
	rows := pick.Sample(r.body)
	datesA, _, errA := r.parseDates(rows, a)
	datesB, _, errB := r.parseDates(rows, b)
	return errA == nil && errB == nil && slices.Equal(datesA, datesB)
}

// countsDays reports whether c holds Excel serial days or Unix times. Unless its
// header says so, it must come first and advance like a calendar.
func (r *reader) countsDays(c column) bool {
	leads := c.index == r.firstFilled() || c.index > 0 && r.isRowNumber(r.columns[c.index-1])
	numbers := grid.NumbersIn(r.start, c.index)
	if 0 <= numbers[0] && numbers[0] < firstSteps {
		return false
	}
	const year1954 = 20000 // as a serial day; smaller numbers under "t" are steps
	couldBeDays := c.role <= heading.Price || c.role > heading.Step || c.role == heading.Step && numbers[0] >= year1954
	if !c.isNumeric() || c.role != heading.Date && (!couldBeDays || !leads) || !r.hasNumbersBeside(c) {
		return false
	}
	if c.role == heading.Date {
		_, ok := calendar.CountOf(numbers, r.Excel1904)
		return ok
	}
	return grid.AdvancesLikeCalendar(numbers, r.Excel1904)
}

// refuseUnreadableDates keeps a file whose dates have an unknown spelling from
// passing as undated, which could reverse it unnoticed.
func (r *reader) refuseUnreadableDates() error {
	first := r.start[0]
	for _, c := range r.columns {
		cell := first.Cell(c.index)
		headed := c.role == heading.Date && c.numbers+c.words > 0
		leading := c.index == r.firstFilled() && c.role <= heading.Price && !c.isNumeric() && strings.ContainsFunc(cell, numeral.IsDigit) && r.varies(c) && r.clockIndex == none
		if !headed && !leading || !r.hasNumbersBeside(c) {
			continue
		}
		for p, cell := range grid.CellsAt(r.sample, c.index) {
			if cell == numeral.UnstoredFormula {
				return c.unreadable(p, cell, "a date")
			}
		}
		return first.Errorf("%s in %s is not a date; write dates as YYYY-MM-DD, or pass --date-column none", phrase.Quote(cell), c)
	}
	return nil
}
