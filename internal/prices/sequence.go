package prices

import (
	"cmp"
	"slices"
	"strings"
)

// sortByDate puts the days oldest first.
func (r *reader) sortByDate(days []day) {
	byDate := func(a, b day) int { return cmp.Compare(a.date, b.date) }
	r.report.Order = "oldest first"
	if days[0].date > days[len(days)-1].date {
		r.report.Order = "newest first"
		slices.Reverse(days)
	}
	for i := 1; i < len(days); i++ {
		if days[i].date < days[i-1].date {
			r.report.Order = "unsorted"
			r.report.warnf("line %d: %s is out of order after %s; the rows were sorted by date, so check that the dates are right",
				days[i].line, days[i].date, days[i-1].date)
			slices.SortFunc(days, func(a, b day) int { return cmp.Or(byDate(a, b), cmp.Compare(a.line, b.line)) })
			return
		}
	}
}

// dropRepeats keeps one close a date. Rows that agree are harmless; those that
// do not leave no way to tell which is right.
func (r *reader) dropRepeats(days []day) ([]day, error) {
	if r.dateIndex == none {
		return days, nil
	}
	kept := days[:1]
	for _, next := range days[1:] {
		previous := kept[len(kept)-1]
		switch {
		case next.date != previous.date:
			kept = append(kept, next)
		case next.price == previous.price:
			r.report.skip(skipRepeat, max(next.line, previous.line))
		default:
			return nil, r.explainConflict(previous, next)
		}
	}
	return kept, nil
}

func (r *reader) explainConflict(first, second day) error {
	if first.line > second.line {
		first, second = second, first
	}
	for _, c := range r.columns {
		a, b := first.cell(c.index), second.cell(c.index)
		if a != b && (c.index == r.dateIndex && c.isNumeric() || c.role == roleDate && c.index != r.dateIndex || strings.Contains(b, ":")) {
			return second.errorf("%s has prices at several times (also on line %d), so these are intraday bars; download daily prices",
				second.date, first.line)
		}
	}
	return second.errorf("%s has the close %v here and %v on line %d; delete the wrong line",
		second.date, second.price, first.price, first.line)
}
