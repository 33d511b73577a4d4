package prices

import (
	"fmt"
	"math"
	"slices"

	"herding/internal/base/phrase"
)

const (
	// splitRatio lies below a 3-for-2 split, and above any day of a major index.
	splitRatio = 1.4
	// longGap in days is more than any run of holidays.
	longGap = 14
)

// warnOfOddities reports what is legal in a series but would distort its statistics.
func (r *reader) warnOfOddities(days []day, closes column) {
	r.warnOfSteps(days, "jump",
		func(before, after day) bool {
			return max(after.price/before.price, before.price/after.price) >= splitRatio
		},
		func(before, after day) string {
			return fmt.Sprintf("the close jumps from %v to %v, like a split or a typing error, and will count as a return", before.price, after.price)
		})
	if r.dateIndex != none && !r.warnIfNotDaily(days) {
		r.warnOfSteps(days, "gap",
			func(before, after day) bool { return after.date-before.date > longGap },
			func(before, after day) string {
				return fmt.Sprintf("the gap of %d days from %s to %s will count as one day", after.date-before.date, before.date, after.date)
			})
	}
	r.warnIfAdjustedDiffers(days, closes)
	r.warnOfEdges(closes)
	r.warnIfCountsDown(closes)
}

// warnOfEdges names a skipped row next to the body that may be a damaged day,
// though it is more often a total.
func (r *reader) warnOfEdges(closes column) {
	for _, edge := range slices.Concat(r.preamble[max(0, len(r.preamble)-1):], r.footer[:min(1, len(r.footer))]) {
		switch cell := edge.cell(closes.index); {
		case edge.line <= r.header.line || edge.isComment():
		case r.dateIndex != none && isNumber(cell):
			r.report.warnf("line %d: skipped in spite of its close, because %s is not a date", edge.line, quote(edge.cell(r.dateIndex)))
		case r.dateIndex == none && !isMissing(cell):
			r.report.warnf("line %d: skipped as no day of prices, with %s for its close", edge.line, quote(cell))
		}
	}
}

// warnIfCountsDown notices time running backwards, in a unit that is no known date.
func (r *reader) warnIfCountsDown(closes column) {
	first := r.firstFilled()
	if r.dateIndex != none || r.opts.Order != "" || first == closes.index || len(r.body) < 3 {
		return
	}
	times := numbersIn(sample(r.body), first)
	for i := 1; i < len(times); i++ {
		if !(times[i] < times[i-1]) {
			return
		}
	}
	r.report.warnf("%s falls from row to row; if it is the time, pass --order %s", r.columns[first], newestFirst)
}

// warnOfSteps describes the first few odd steps from one day to the next, and counts the rest.
func (r *reader) warnOfSteps(days []day, noun string, isOdd func(before, after day) bool, describe func(before, after day) string) {
	const described = 3
	count := 0
	for i := 1; i < len(days); i++ {
		if isOdd(days[i-1], days[i]) {
			if count++; count <= described {
				r.report.warnf("line %d: %s", days[i].line, describe(days[i-1], days[i]))
			}
		}
	}
	if count > described {
		r.report.warnf("and %s", phrase.Count(count-described, "more such "+noun))
	}
}

func (r *reader) warnIfNotDaily(days []day) bool {
	const week = 7
	long := 0
	for i := 1; i < len(days); i++ {
		if days[i].date-days[i-1].date >= week {
			long++
		}
	}
	if 2*long <= len(days) {
		return false
	}
	r.report.warnf("most closes are a week or more apart, but each will count as one day; download daily prices")
	return true
}

// warnIfAdjustedDiffers tells of the other series that the user may have meant.
func (r *reader) warnIfAdjustedDiffers(days []day, closes column) {
	const rounding = 1e-4
	if r.opts.Column != "" || closes.role == roleAdjusted {
		return
	}
	columns := filter(r.columns, func(c column) bool { return c.role == roleAdjusted && slices.Equal(c.tags, closes.tags) })
	if len(columns) != 1 {
		return
	}
	adjusted := columns[0]
	notation, _ := r.notationOf(days, adjusted)
	differing := 0
	for _, d := range days {
		if cell := d.cell(adjusted.index); cell != d.cell(closes.index) {
			if price, ok := notation.parse(cell); ok && math.Abs(price/d.price-1) > rounding {
				differing++
			}
		}
	}
	if differing > 0 {
		r.report.warnf("%s differs from the close on %s; pass --column %d for prices adjusted for splits and dividends",
			adjusted, phrase.Count(differing, "day"), adjusted.index+1)
	}
}
