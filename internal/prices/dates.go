package prices

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"herding/internal/calendar"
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
	count, ok := calendar.CountOf(numbers, r.excel1904)
	if !ok || c.role == roleDate {
		return ok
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
		headed := c.role == roleDate && c.numbers+c.words > 0 && !r.isRowNumber(c)
		leading := c.index == r.firstFilled() && !c.isNumeric() && strings.ContainsFunc(cell, isDigit) && r.varies(c)
		if (headed || leading) && r.hasNumbersBeside(c) {
			return first.errorf("%s in %s is not a date; write dates as YYYY-MM-DD, or pass --date-column none", quote(cell), c)
		}
	}
	return nil
}

// readDates returns the rows of the body with their dates, oldest first.
func (r *reader) readDates() ([]day, error) {
	days := make([]day, len(r.body))
	for i := range r.body {
		days[i].row = &r.body[i]
	}
	if r.dateIndex == none {
		r.report.Order = "oldest first"
		if r.opts.Order == newestFirst {
			r.report.Order = "newest first"
			slices.Reverse(days)
		}
		return days, nil
	}
	dates, err := r.parseDates(r.body, r.columns[r.dateIndex])
	if err != nil {
		return nil, err
	}
	for i, date := range dates {
		days[i].date = date
	}
	r.sortByDate(days)
	return days, nil
}

// parseDates reads one column of some rows, and notes in the report how.
func (r *reader) parseDates(rows []row, c column) ([]calendar.Date, error) {
	r.report.DateColumn = c.String()
	if c.isNumeric() && 2*c.dates < c.numbers {
		numbers := numbersIn(rows, c.index)
		if count, ok := calendar.CountOf(numbers, r.excel1904); ok {
			r.report.DateFormat = count.Name
			dates, err := count.Dates(numbers)
			return dates, explainDates(err, rows, c)
		}
	}
	cells := make([]string, len(rows))
	for i, row := range rows {
		cells[i] = row.cell(c.index)
	}
	dates, order, err := calendar.ParseColumn(cells, calendar.Order(r.opts.DateOrder))
	r.report.DateFormat = orderNames[order]
	return dates, explainDates(err, rows, c)
}

var orderNames = map[calendar.Order]string{
	calendar.DayFirst:   "day first",
	calendar.MonthFirst: "month first",
	calendar.YearFirst:  "year first",
}

func explainDates(err error, rows []row, c column) error {
	if bad, ok := errors.AsType[*calendar.CellError](err); ok {
		row := rows[bad.Index]
		return row.errorf("%s in %s is not a date like the others; correct or delete the line", quote(row.cell(c.index)), c)
	}
	if doubt, ok := errors.AsType[*calendar.OrderError](err); ok {
		row := rows[doubt.Index]
		return row.errorf("%s %v, and no other row decides; pass --date-order %s or --date-order %s",
			quote(row.cell(c.index)), doubt, doubt.Orders[0], doubt.Orders[1])
	}
	return err
}
