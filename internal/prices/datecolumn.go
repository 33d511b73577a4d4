package prices

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"herding/internal/base/calendar"
)

// chooseDates settles the column of dates, now that the header is known.
func (r *reader) chooseDates() error {
	r.dateIndex = none
	if strings.EqualFold(r.opts.DateColumn, noDateColumn) {
		return nil
	}
	if r.opts.DateColumn != "" {
		chosen, err := r.columnNamed("--date-column", r.opts.DateColumn, r.columns)
		r.dateIndex = chosen.index
		return err
	}
	candidates := filter(r.columns, r.spellsDates)
	if len(candidates) == 0 {
		candidates = filter(r.columns, r.countsDays)
	}
	if len(candidates) == 0 {
		if r.dateIndex = r.joinDateParts(); r.dateIndex != none {
			return nil
		}
		candidates = filter(r.columns, r.packsDates)
	}
	if len(candidates) == 0 {
		return r.refuseUnreadableDates()
	}
	candidates = prefer(candidates, func(c column) bool { return c.role == roleDate })
	candidates = prefer(candidates, r.varies)
	for _, rival := range candidates[1:] {
		if !r.sameDays(candidates[0], rival) {
			return fmt.Errorf("has several columns of dates; pass --date-column with one of %s", list(candidates, r.describe))
		}
	}
	r.dateIndex = candidates[0].index
	return nil
}

// prefer returns the columns that pass, or all if none does.
func prefer(columns []column, better func(column) bool) []column {
	if preferred := filter(columns, better); len(preferred) > 0 {
		return preferred
	}
	return columns
}

func (r *reader) spellsDates(c column) bool {
	if c.isNumeric() { // 19960401, or a price or volume that happens to look so
		return 10*c.dates >= 9*c.numbers && (c.role == roleDate || c.role == roleUnknown || c.index == r.firstFilled()) && r.hasNumbersBeside(c)
	}
	return c.dates > 0 && c.dates >= c.words
}

// packsDates reports whether c is headed as dates and holds such as 960401 or 01041996.
func (r *reader) packsDates(c column) bool {
	if c.role != roleDate || !r.hasNumbersBeside(c) || !r.varies(c) {
		return false
	}
	monthly := true // 201004 is also a month
	for _, row := range sample(r.body) {
		cell := row.cell(c.index)
		if unpackDate(cell) == cell {
			return false
		}
		monthly = monthly && len(cell) == 6 && "18" <= cell[:2] && cell[:2] <= "20" && cell[4:] <= "12"
	}
	return !monthly
}

func (r *reader) hasNumbersBeside(c column) bool {
	return slices.ContainsFunc(r.columns, func(other column) bool {
		return other.index != c.index && other.isNumeric() && (other.index > c.index || !r.isRowNumber(other))
	})
}

func (r *reader) varies(c column) bool {
	first := r.body[0].cell(c.index)
	return slices.ContainsFunc(sample(r.body), func(row row) bool { return row.cell(c.index) != first })
}

// sameDays reports whether two columns differ only in spelling or time of day.
func (r *reader) sameDays(a, b column) bool {
	rows := sample(r.body)
	datesA, errA := r.parseDates(rows, a)
	datesB, errB := r.parseDates(rows, b)
	return errA == nil && errB == nil && slices.Equal(datesA, datesB)
}

// countsDays reports whether c holds Excel serial days or Unix times. Unless its
// header says so, it must come first and advance like a calendar.
func (r *reader) countsDays(c column) bool {
	leads := c.index == r.firstFilled() || c.index > 0 && r.isRowNumber(r.columns[c.index-1])
	if !c.isNumeric() || c.role != roleDate && (c.role > rolePrice || !leads) || !r.hasNumbersBeside(c) {
		return false
	}
	numbers := numbersIn(r.body[:min(len(r.body), 200)], c.index)
	if c.role == roleDate {
		_, ok := calendar.CountOf(numbers, r.excel1904)
		return ok
	}
	return advancesLikeCalendar(numbers, r.excel1904)
}

// advancesLikeCalendar reports whether numbers, as serial days or Unix times,
// nearly always move by a few whole days in one direction.
func advancesLikeCalendar(numbers []float64, excel1904 bool) bool {
	count, ok := calendar.CountOf(numbers, excel1904)
	if !ok {
		return false
	}
	var forward, backward int
	for i := 1; i < len(numbers); i++ {
		days := count.Days(numbers[i] - numbers[i-1])
		if math.Abs(days) > 7 || math.Abs(days-math.Round(days)) > 0.05 { // summer time moves an hour
			continue
		}
		if days >= 0 {
			forward++
		}
		if days <= 0 {
			backward++
		}
	}
	return 10*max(forward, backward) >= 9*(len(numbers)-1) && len(numbers) > 1
}

// numbersIn returns the serial days or Unix times of a column, NaN where there is none.
func numbersIn(rows []row, index int) []float64 {
	numbers := make([]float64, len(rows))
	for i, row := range rows {
		cell := row.cell(index)
		number, ok := decimalPoint.parse(strings.Replace(cell, ",", ".", 1))
		if !ok || len(cell) == 6 && cell[0] == '0' { // 050102 is YYMMDD
			number = math.NaN()
		}
		numbers[i] = number
	}
	return numbers
}

// refuseUnreadableDates keeps a file whose dates have an unknown spelling from
// passing as undated, which could reverse it unnoticed.
func (r *reader) refuseUnreadableDates() error {
	first := r.body[0]
	for _, c := range r.columns {
		cell := first.cell(c.index)
		numbersDays := r.isRowNumber(c) && len(cell) < len("1996") // years and months count up too
		headed := c.role == roleDate && c.numbers+c.words > 0 && !numbersDays
		leading := c.index == r.firstFilled() && !c.isNumeric() && strings.ContainsFunc(cell, isDigit) && r.varies(c)
		if (headed || leading) && r.hasNumbersBeside(c) {
			return first.errorf("%s in %s is not a date; write dates as YYYY-MM-DD, or pass --date-column none", quote(cell), c)
		}
	}
	return nil
}
