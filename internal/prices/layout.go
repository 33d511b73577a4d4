package prices

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"herding/internal/base/calendar"
)

// findLayout finds the rows of prices, their header and the column of dates.
// Each helps to find the others, so it begins with a rough guess of the rows.
func (r *reader) findLayout() error {
	top := r.findTop()
	numbered := filter(r.cut(sample(r.rows[top:])), row.hasNumber)
	if len(numbered) == 0 {
		return r.explainNoNumbers()
	}
	r.columns = survey(numbered)
	r.dateIndex = none
	if likeliest := slices.MaxFunc(r.columns, func(a, b column) int { return a.dates - b.dates }); 2*likeliest.dates >= len(numbered) {
		r.dateIndex = likeliest.index
	}
	if !r.divide(top) {
		return errNoPrices
	}
	r.columns = survey(r.sample)
	r.readHeader()
	r.dropComments()
	for _, p := range r.preamble {
		if p.line != r.header.line {
			r.report.skip(skipPreamble, p)
		}
	}
	for _, p := range r.footer {
		r.report.skip(skipFooter, p)
	}
	admitPercentages(r.columns)
	r.confirmRoles()
	return r.chooseTime()
}

// findTop returns the first row that can hold prices, where a header is plain
// to see although it, or what stands above it, looks like data.
func (r *reader) findTop() int {
	const reach, near = 500, 12
	top := 0
	var runNumbers []place
	rows := r.rows
	for i, p := range head(rows, min(reach, max(len(rows)-1, 0))) {
		row := r.row(p)
		switch {
		case row.cell(0) == "[run number]" && row.hasNumber():
			runNumbers = []place{p}
		case row.cell(0) == "[all run data]":
			// Of the rows above a BehaviorSpace spreadsheet, only that of the runs names its columns.
			r.rows = slices.Concat(runNumbers, rows[i:])
			return len(runNumbers) + 1
		case top == 0 && i < near && isPlainHeader(row, r.row(rows[i+1]), i == 0):
			for _, above := range rows[:i] {
				r.report.skip(skipPreamble, above)
			}
			r.rows, top = rows[i:], 1
		}
	}
	return top
}

func isPlainHeader(header, next row, isFirst bool) bool {
	return headsSteps(header) && next.hasNumber() || isFirst && numbersColumns(header.cells) || namesLikeAmounts(header, next)
}

// headsSteps recognises the header of a simulation, whose settings stand above it as a table of their own.
func headsSteps(header row) bool {
	return len(header.cells) > 1 && header.isText() && slices.ContainsFunc(header.cells, func(cell string) bool { return roleOf(cell) == roleStep })
}

// namesLikeAmounts recognises a header such as TOP40, which reads as 40 of a currency.
func namesLikeAmounts(header, next row) bool {
	found := false
	for i, cell := range header.cells {
		if isNumber(cell) || calendar.Resembles(cell) {
			if !codeName.MatchString(cell) || !isNumber(next.cell(i)) || unicode.IsLetter(rune(next.cell(i)[0])) {
				return false
			}
			found = true
		}
	}
	return found
}

// codeName matches SP500, ^N225 and "S&P 500".
var codeName = regexp.MustCompile(`^\^?[A-Za-z][A-Za-z&]*[ _]?\d+[A-Za-z]*$`)

// numbersColumns recognises the header that pandas gives to columns without names.
func numbersColumns(cells []string) bool {
	corner := cells[0] == ""
	if corner {
		cells = cells[1:]
	}
	for i, cell := range cells {
		if cell != strconv.Itoa(i) {
			return false
		}
	}
	return corner || len(cells) > 2
}

func (r *reader) explainNoNumbers() error {
	if len(r.rows) == 0 {
		return errNoPrices
	}
	last := r.row(r.rows[len(r.rows)-1])
	return fmt.Errorf("%w; it ends with %s", errNoPrices, quote(strings.Join(last.cells, cmp.Or(strings.Trim(r.separator.mark, sheetCells.mark), " "))))
}

// divide cuts the table into preamble, body and footer. The body reaches from the
// first row of prices to the last, and on over adjacent rows that lack theirs.
func (r *reader) divide(top int) bool {
	holdsPrices := func(i int) bool { return r.holdsPrices(r.peek(r.rows[i], maxColumns)) }
	lacksPrices := func(i int) bool { return r.lacksPrices(r.peek(r.rows[i], maxColumns)) }
	start, end := top, len(r.rows)
	for start < end && !holdsPrices(start) {
		start++
	}
	if start == end {
		return false
	}
	for !holdsPrices(end - 1) {
		end--
	}
	for start > top && lacksPrices(start-1) {
		start--
	}
	for end < len(r.rows) && lacksPrices(end) {
		end++
	}
	r.preamble, r.footer = r.rows[:start], r.rows[end:]
	r.setBody(r.rows[start:end])
	return true
}

func (r *reader) setBody(body []place) {
	const startRows = 200
	r.body = body
	r.sample = r.cut(sample(body))
	r.start = r.cut(head(body, startRows))
	r.leadOfPoint = sync.OnceValue(r.pollTable)
}

// holdsPrices reports whether a row has a date and a number or, in a file that
// spells no dates, numbers where most rows have them.
func (r *reader) holdsPrices(row row) bool {
	if r.dateIndex != none {
		return row.hasNumber() && calendar.Resembles(row.cell(r.dateIndex))
	}
	if first := r.firstFilled(); first != none && r.columns[first].isNumeric() && isWord(row.cell(first)) {
		return false // "Total", under serial days or row numbers
	}
	surplus := 0
	for i, cell := range head(row.cells, len(r.columns)) {
		switch {
		case !r.columns[i].isNumeric():
		case isNumber(cell) || isPercentage(cell):
			surplus++
		case !isMissing(cell) && (i == 0 || !isLetterCode(cell)) || i == 0 && cell == "": // pandas leaves the corner of its header empty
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

func isWord(cell string) bool {
	return !isMissing(cell) && !isNumber(cell) && (!isMostlyDigits(cell) || codeName.MatchString(cell))
}

// isComment tells "# note" from the "#N/A" and "#VALUE!" of a spreadsheet.
func (r row) isComment() bool {
	first := r.cell(0)
	return strings.HasPrefix(first, "//") ||
		strings.HasPrefix(first, "#") && !isMissing(first) && !strings.ContainsAny(first[len(first)-1:], "!?") && !strings.HasSuffix(first, "###")
}

// A section is one of several tables that stand under each other, each with a title and the same header.
type section struct {
	title string
	line  int32
}

// dropComments removes comments, and the headers that joined files and sections repeat.
func (r *reader) dropComments() {
	headers := r.nearPreamble()
	starts := map[string]bool{}
	for _, header := range headers {
		starts[header.cell(0)] = true
	}
	kept := r.body[:0]
	for _, p := range r.body {
		if first := r.peek(p, 0); !first.isComment() && !starts[first.cell(0)] {
			kept = append(kept, p)
			continue
		}
		candidate := r.peek(p, maxColumns)
		repeated := slices.IndexFunc(headers, func(header row) bool { return slices.Equal(header.filled(), candidate.filled()) })
		if repeated < 0 && !candidate.isComment() || r.holdsPrices(candidate) {
			kept = append(kept, p)
			continue
		}
		r.report.skip(skipComment, p)
		r.interruption = cmp.Or(r.interruption, p)
		if repeated >= 0 && headers[repeated].line == r.header.line {
			kept = r.beginSection(kept, p)
		}
	}
	if len(kept) < len(r.body) && len(kept) > 0 {
		r.setBody(kept)
		for i, c := range survey(r.sample) {
			if i < len(r.columns) {
				r.columns[i].census = c.census
			}
		}
	}
}

// beginSection takes the title of a repeated header, if it has one, from the end of the rows before it.
func (r *reader) beginSection(before []place, header place) []place {
	titleOf := func(p place) string { return strings.Join(r.row(p).filled(), " ") }
	isTitle := func(p place) bool { return isWord(r.cell(p, 0)) && !r.holdsPrices(r.row(p)) }
	end := len(before)
	for end > 1 && isTitle(before[end-1]) {
		end--
		r.report.skip(skipComment, before[end])
	}
	if end == len(before) {
		return before
	}
	if r.sections == nil {
		r.sections = []section{{}}
		if i := slices.Index(r.preamble, r.header.place); i > 0 {
			r.sections[0].title = titleOf(r.preamble[i-1])
		}
	}
	r.sections = append(r.sections, section{titleOf(before[len(before)-1]), header.line})
	return before[:end]
}
