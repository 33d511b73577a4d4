package prices

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/textfile"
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
		if !r.spellsDates(chosen) && !r.countsDays(chosen) && chosen.isNumeric() && len(r.start[0].cell(chosen.index)) < len("44267") {
			r.clockIndex = chosen.index
			r.columns[chosen.index].role = roleStep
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
	r.columns[r.dateIndex].role = roleDate
	r.clockIndex = r.findClock()
	if r.clockIndex != none {
		r.columns[r.clockIndex].role = roleDate
	}
	return nil
}

func (r *reader) findDates() (int, error) {
	candidates := filter(r.columns, r.spellsDates)
	if len(candidates) == 0 {
		candidates = filter(r.columns, r.countsDays)
	}
	if len(candidates) == 0 && r.findDateParts() {
		return r.dateParts[0], nil
	}
	if len(candidates) == 0 {
		candidates = filter(r.columns, r.packsDates)
	}
	if len(candidates) == 0 {
		return none, nil
	}
	candidates = prefer(candidates, func(c column) bool { return c.role == roleDate })
	candidates = prefer(candidates, r.varies)
	for _, rival := range candidates[1:] {
		if !r.sameDays(candidates[0], rival) {
			return none, fmt.Errorf("has several columns of dates; pass --date-column with one of %s", list(candidates, r.describe))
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
		r.columns[index].role = roleDate
		r.columns[index].numbers = 0
	}
	r.dateParts = parts
	r.opts.DateOrder = "ymd"
	return true
}

// findClock returns the column that gives the time of day beside the dates, or none.
func (r *reader) findClock() int {
	return slices.IndexFunc(r.columns, func(c column) bool {
		cell := r.start[0].cell(c.index)
		_, isClock := calendar.Clock(cell)
		isClock = isClock && strings.Contains(cell, ":") || c.role == roleDate && c.isNumeric() && !sameName(c.label, "year")
		return (isClock || r.packsTimes(c)) && c.index != r.dateIndex && r.varies(c)
	})
}

// packsTimes reports whether c follows the dates, with no header, and holds such as 930 or 93000.
func (r *reader) packsTimes(c column) bool {
	if c.label != "" || c.index != r.dateIndex+1 || c.fractions > 0 || len(r.start) < fewestToJudge {
		return false
	}
	times := numbersIn(r.start, c.index)
	isNoTime := func(t float64) bool {
		if t >= 2400 {
			t /= 100 // bars end on a whole minute
		}
		return !(t < 2400 && t == math.Trunc(t) && math.Mod(t, 100) < 60)
	}
	return r.start[0].cell(r.dateIndex) == r.start[2].cell(r.dateIndex) && slices.Max(times) >= 100 && !slices.ContainsFunc(times, isNoTime)
}

func (r *reader) spellsDates(c column) bool {
	if c.isNumeric() { // 19960401, or a price or volume that happens to look so
		return 10*c.dates >= 9*c.numbers && (c.role == roleDate || c.role == roleUnknown || c.role >= roleStep || c.index == r.firstFilled()) && r.hasNumbersBeside(c)
	}
	return c.dates > 0 && c.dates >= c.words
}

// packsDates reports whether c is headed as dates and holds such as 960401 or 01041996.
func (r *reader) packsDates(c column) bool {
	if c.role != roleDate || !r.hasNumbersBeside(c) || !r.varies(c) {
		return false
	}
	isPacked := func(cell string) bool { return unpackDate(cell) != cell }
	return !slices.ContainsFunc(r.sample, func(row row) bool { return !isPacked(row.cell(c.index)) }) && !r.spellsMonths(c)
}

var yearAndMonth = regexp.MustCompile(`^(18|19|20)\d\d(0\d|1[0-2])$`)

// spellsMonths reports whether all of c is like 201004, which could also be a day.
func (r *reader) spellsMonths(c column) bool {
	return !slices.ContainsFunc(r.sample, func(row row) bool { return !yearAndMonth.MatchString(row.cell(c.index)) })
}

func (r *reader) hasNumbersBeside(c column) bool {
	return slices.ContainsFunc(r.columns, func(other column) bool {
		return other.index != c.index && other.isNumeric() && (other.index > c.index || !r.isRowNumber(other))
	})
}

func (r *reader) varies(c column) bool {
	first := r.start[0].cell(c.index)
	return slices.ContainsFunc(r.sample, func(row row) bool { return row.cell(c.index) != first })
}

// sameDays reports whether two columns differ only in spelling or time of day.
func (r *reader) sameDays(a, b column) bool {
	rows := sample(r.body)
	datesA, _, errA := r.parseDates(rows, a)
	datesB, _, errB := r.parseDates(rows, b)
	return errA == nil && errB == nil && slices.Equal(datesA, datesB)
}

// countsDays reports whether c holds Excel serial days or Unix times. Unless its
// header says so, it must come first and advance like a calendar.
func (r *reader) countsDays(c column) bool {
	leads := c.index == r.firstFilled() || c.index > 0 && r.isRowNumber(r.columns[c.index-1])
	numbers := numbersIn(r.start, c.index)
	if 0 <= numbers[0] && numbers[0] < firstSteps {
		return false
	}
	const year1954 = 20000 // as a serial day; smaller numbers under "t" are steps
	couldBeDays := c.role <= rolePrice || c.role > roleStep || c.role == roleStep && numbers[0] >= year1954
	if !c.isNumeric() || c.role != roleDate && (!couldBeDays || !leads) || !r.hasNumbersBeside(c) {
		return false
	}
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
		numbers[i] = timeNumber(row.cell(index))
	}
	return numbers
}

func timeNumber(cell string) float64 {
	number, ok := decimalPoint.parse(strings.Replace(cell, ",", ".", 1))
	if !ok || len(cell) == 6 && cell[0] == '0' && allDigits(cell) { // 050102 is YYMMDD
		return math.NaN()
	}
	return number
}

// refuseUnreadableDates keeps a file whose dates have an unknown spelling from
// passing as undated, which could reverse it unnoticed.
func (r *reader) refuseUnreadableDates() error {
	first := r.start[0]
	for _, c := range r.columns {
		cell := first.cell(c.index)
		headed := c.role == roleDate && c.numbers+c.words > 0
		leading := c.index == r.firstFilled() && c.role <= rolePrice && !c.isNumeric() && strings.ContainsFunc(cell, isDigit) && r.varies(c) && r.clockIndex == none
		if !headed && !leading || !r.hasNumbersBeside(c) {
			continue
		}
		for p, cell := range cellsAt(r.sample, c.index) {
			if cell == unstoredFormula {
				return p.unreadable(cell, c, "a date")
			}
		}
		return first.errorf("%s in %s is not a date; write dates as YYYY-MM-DD, or pass --date-column none", quote(cell), c)
	}
	return nil
}
