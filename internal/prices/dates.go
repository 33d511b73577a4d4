package prices

import (
	"errors"
	"slices"

	"herding/internal/base/calendar"
)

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
	packed := 2*c.dates < c.numbers
	for i, row := range rows {
		if cells[i] = row.cell(c.index); packed {
			cells[i] = unpackDate(cells[i])
		}
	}
	dates, order, err := calendar.ParseColumn(cells, calendar.Order(r.opts.DateOrder))
	r.report.DateFormat = orderNames[order]
	if err == nil && calendar.RestoreTradingDays(dates, cells) {
		r.report.DateFormat = "evenings taken as the next day, since the times are in a zone west of the market"
	}
	return dates, explainDates(err, rows, c)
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
