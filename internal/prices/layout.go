package prices

import (
	"fmt"
	"slices"
	"strings"

	"herding/internal/base/calendar"
)

// findLayout finds the rows of prices, their header and the column of dates.
// Each helps to find the others, so it begins with a rough guess of the rows.
func (r *reader) findLayout() error {
	numbered := filter(sample(r.rows), func(row row) bool {
		_, hasNumber := row.values()
		return hasNumber
	})
	if len(numbered) == 0 {
		return r.explainNoNumbers()
	}
	r.columns = survey(numbered)
	r.dateIndex = none
	if likeliest := slices.MaxFunc(r.columns, func(a, b column) int { return a.dates - b.dates }); 2*likeliest.dates >= len(numbered) {
		r.dateIndex = likeliest.index
	}
	if !r.divide() {
		return errNoPrices
	}
	r.columns = survey(sample(r.body))
	r.readHeader()
	r.dropComments()
	for _, row := range r.preamble {
		if row.line != r.header.line {
			r.report.skip(skipPreamble, row.line)
		}
	}
	for _, row := range r.footer {
		r.report.skip(skipFooter, row.line)
	}
	return r.chooseDates()
}

func (r *reader) explainNoNumbers() error {
	if len(r.rows) == 0 {
		return errNoPrices
	}
	last := r.rows[len(r.rows)-1]
	return fmt.Errorf("%w; it ends with %s", errNoPrices, quote(strings.Join(last.cells, r.separator.mark)))
}

// divide cuts the table into preamble, body and footer. The body reaches from the
// first row of prices to the last, and on over adjacent rows that lack theirs.
func (r *reader) divide() bool {
	start := slices.IndexFunc(r.rows, r.holdsPrices)
	if start < 0 {
		return false
	}
	end := len(r.rows)
	for !r.holdsPrices(r.rows[end-1]) {
		end--
	}
	for start > 0 && r.lacksPrices(r.rows[start-1]) {
		start--
	}
	for end < len(r.rows) && r.lacksPrices(r.rows[end]) {
		end++
	}
	r.preamble, r.body, r.footer = r.rows[:start], r.rows[start:end], r.rows[end:]
	return true
}

// holdsPrices reports whether a row has a date and a number or, in a file that
// spells no dates, numbers where most rows have them.
func (r *reader) holdsPrices(row row) bool {
	if r.dateIndex != none {
		_, hasNumber := row.values()
		return hasNumber && calendar.Resembles(row.cell(r.dateIndex))
	}
	if first := r.firstFilled(); first != none && r.columns[first].isNumeric() && isWord(row.cell(first)) {
		return false // "Total", under serial days or row numbers
	}
	surplus := 0
	for i, cell := range row.cells[:min(len(row.cells), len(r.columns))] {
		switch {
		case !r.columns[i].isNumeric():
		case isNumber(cell):
			surplus++
		case !isMissing(cell) || i == 0 && cell == "": // pandas leaves the corner of its header empty
			surplus--
		}
	}
	return surplus > 0
}

// lacksPrices reports whether a row at the edge of the body belongs to it all
// the same. If it is no holiday but damaged, reading it will say so.
func (r *reader) lacksPrices(row row) bool {
	if r.dateIndex != none {
		cell := row.cell(r.dateIndex)
		return calendar.Resembles(cell) || isMostlyDigits(cell) && !row.isComment() && slices.ContainsFunc(row.cells, isNumber)
	}
	return row.cell(0) != "" && !slices.ContainsFunc(row.cells, isWord)
}

func isWord(cell string) bool { return !isMissing(cell) && !isMostlyDigits(cell) && !isNumber(cell) }

// isComment tells "# note" from the "#N/A" and "#VALUE!" of a spreadsheet.
func (r row) isComment() bool {
	first := r.cell(0)
	return strings.HasPrefix(first, "//") ||
		strings.HasPrefix(first, "#") && !isMissing(first) && !strings.ContainsAny(first[len(first)-1:], "!?") && !strings.HasSuffix(first, "###")
}

// dropComments removes comments, and the headers that joined files repeat.
func (r *reader) dropComments() {
	headers := r.nearPreamble()
	r.body = slices.DeleteFunc(r.body, func(candidate row) bool {
		repeats := func(header row) bool { return slices.Equal(header.cells, candidate.cells) }
		drop := (candidate.isComment() || slices.ContainsFunc(headers, repeats)) && !r.holdsPrices(candidate)
		if drop {
			r.report.skip(skipComment, candidate.line)
		}
		return drop
	})
}
