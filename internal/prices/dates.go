package prices

import (
	"cmp"
	"errors"
	"slices"

	"herding/internal/base/calendar"
)

// readDays returns some rows of the body with their times, oldest first.
func (r *reader) readDays(rows []place) ([]day, error) {
	days, err := r.readTimes(rows)
	if err != nil {
		return nil, err
	}
	r.report.Order = "oldest first"
	if r.dateIndex == none {
		r.sortBySteps(days)
	} else {
		r.sortByDate(days)
	}
	return days, nil
}

// readTimes keeps the order of the file.
func (r *reader) readTimes(rows []place) ([]day, error) {
	var dates []calendar.Date
	var shifted bool
	if r.dateIndex != none {
		var err error
		if rows, dates, shifted, err = r.readDates(rows); err != nil {
			return nil, err
		}
	}
	days := make([]day, len(rows))
	for i, p := range rows {
		days[i].place = p
		switch {
		case dates == nil && r.clockIndex != none:
			days[i].clock = timeNumber(r.cell(p, r.clockIndex))
		case dates != nil:
			days[i].date = dates[i]
			if i > 0 && dates[i] == dates[i-1] || i+1 < len(dates) && dates[i] == dates[i+1] || r.opts.Daily {
				days[i].clock = r.clockOf(p, shifted)
			}
		}
	}
	return days, nil
}

// clockOf returns a number that rises through the day. shifted says that evenings count to the next day.
func (r *reader) clockOf(p place, shifted bool) float64 {
	const hour = 3600
	row := r.peek(p, max(r.dateIndex, r.clockIndex))
	for _, cell := range []string{row.cell(r.clockIndex), row.cell(r.dateIndex)} {
		seconds, ok := calendar.Clock(cell)
		switch {
		case ok && shifted && seconds >= 12*hour:
			return seconds - 24*hour
		case ok:
			return seconds
		}
		if number, ok := decimalPoint.parse(cell); ok {
			return number
		}
	}
	return 0
}

// readDates leaves out a row with an unreadable date if its neighbours lie outside of the days that matter.
func (r *reader) readDates(rows []place) (_ []place, dates []calendar.Date, shifted bool, err error) {
	const mostFaults = 20 // each costs a reading of all dates
	c := r.columns[r.dateIndex]
	var faulty []place
	for {
		dates, shifted, err = r.parseDates(rows, c)
		bad, isCell := errors.AsType[*calendar.CellError](err)
		if !isCell {
			break
		}
		faulty = append(faulty, rows[bad.Index])
		if r.opts.From.IsZero() && r.opts.To.IsZero() || len(faulty) > mostFaults || len(rows) == 1 {
			return nil, nil, false, faulty[0].unreadable(r.dateCell(faulty[0], c), c, "a date like the others")
		}
		rows = slices.Concat(rows[:bad.Index], rows[bad.Index+1:])
	}
	if doubt, ok := errors.AsType[*calendar.OrderError](err); ok {
		p := rows[doubt.Index]
		return nil, nil, false, p.errorf("%s %v, and no other row decides; pass --date-order %s or --date-order %s",
			quote(r.dateCell(p, c)), doubt, doubt.Orders[0], doubt.Orders[1])
	}
	for _, p := range faulty {
		next, _ := slices.BinarySearchFunc(rows, p, func(a, b place) int { return cmp.Compare(a.line, b.line) })
		before, after := dates[max(next-1, 0)], dates[min(next, len(dates)-1)]
		if (Warning{From: min(before, after), To: max(before, after)}).Concerns(r.opts.From, r.opts.To) {
			return nil, nil, false, p.unreadable(r.dateCell(p, c), c, "a date like the others")
		}
		r.forgive(day{place: p, date: before})
	}
	return rows, dates, shifted, nil
}

func (r *reader) dateCell(p place, c column) string {
	if r.dateParts == nil {
		return r.cell(p, c.index)
	}
	row := r.peek(p, slices.Max(r.dateParts))
	return row.cell(r.dateParts[0]) + "-" + row.cell(r.dateParts[1]) + "-" + row.cell(r.dateParts[2])
}

// parseDates reads one column of some rows, and notes in the report how.
func (r *reader) parseDates(rows []place, c column) (dates []calendar.Date, shifted bool, err error) {
	r.report.DateColumn = c.String()
	bare := 2*c.dates < c.numbers
	if bare && c.isNumeric() {
		numbers := make([]float64, len(rows))
		for i, p := range rows {
			numbers[i] = timeNumber(r.cell(p, c.index))
		}
		if count, ok := calendar.CountOf(numbers, r.excel1904); ok {
			r.report.DateFormat = count.Name
			dates, err = count.Dates(numbers)
			return dates, false, err
		}
	}
	cells := make([]string, len(rows))
	for i, p := range rows {
		cells[i] = r.dateCell(p, c)
		if bare {
			cells[i] = unpackDate(cells[i])
		}
	}
	dates, order, err := calendar.ParseColumn(cells, calendar.Order(r.opts.DateOrder))
	r.report.DateFormat = orderNames[order]
	shifted = err == nil && calendar.RestoreTradingDays(dates, cells)
	if shifted {
		r.report.DateFormat = "evenings taken as the next day, since the times are in a zone west of the market"
	}
	return dates, shifted, err
}

// unpackDate puts marks into a date of bare digits whose order is open. Only in
// a column of dates is such a cell more than a number.
func unpackDate(cell string) string {
	if len(cell) != 6 && len(cell) != 8 || !allDigits(cell) {
		return cell
	}
	return cell[:2] + "/" + cell[2:4] + "/" + cell[4:]
}

var orderNames = map[calendar.Order]string{
	calendar.DayFirst:   "day first",
	calendar.MonthFirst: "month first",
	calendar.YearFirst:  "year first",
}
