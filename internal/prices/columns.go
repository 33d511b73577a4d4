package prices

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/textfile"
)

// A column is the account of one column: what its header says, and what a sample of its cells shows.
type column struct {
	index int
	label string
	role  role
	tags  []string // its cells in the other rows of the header, such as a ticker

	numberIsTaken bool // as the header of a column, which --column looks at first

	census
	behaviour // known once a series has been picked
}

// A census counts the sampled cells of each kind. 19960401 counts as a date and
// as a number; a missing value counts as nothing.
type census struct {
	dates, numbers, words int
	fractions             int  // the numbers that are not whole
	inPercent             bool // the cells have the sign, and are taken as fractions
	percentages           int  // count as words until admitPercentages
}

// A content is what a column holds.
type content int

const (
	holdsTime content = iota
	holdsIdentifier
	holdsPrice
	holdsReturn
	holdsOther
)

// content weighs the header against the behaviour.
func (c column) content() content {
	switch {
	case c.role == roleDate || c.role == roleStep:
		return holdsTime
	case c.role == roleTicker || c.role == roleRun || c.role == roleName || !c.isNumeric() && c.role <= rolePrice:
		return holdsIdentifier
	case c.role == roleOther || c.role > roleReturn || !c.isNumeric():
		return holdsOther
	case c.isNetReturn() || c.role == roleReturn && !c.isLevel():
		return holdsReturn
	case c.role == roleReturn || c.inPercent || c.role == roleUnknown && c.isConstant():
		return holdsOther // a total return index, a yield, or a parameter
	}
	return holdsPrice
}

// holding returns the columns with any of the contents.
func holding(columns []column, contents ...content) []column {
	return filter(columns, func(c column) bool { return slices.Contains(contents, c.content()) })
}

// confirmRoles withdraws the weak roles that the cells contradict: T and RUN are also shares.
func (r *reader) confirmRoles() {
	for i, c := range r.columns {
		var confirmed bool
		switch c.role {
		case roleStep:
			numbers := numbersIn(r.start, i)
			leads := slices.ContainsFunc(r.columns[i+1:], column.isNumeric) && !slices.ContainsFunc(r.columns[:i], func(c column) bool { return c.dates > c.words })
			confirmed = c.isNumeric() && (leads && c.fractions == 0 && numbers[0] < firstSteps || counts(numbers) ||
				rises(numbers) && (leads || len(numbers) >= fewestToJudge))
		case roleRun, roleName:
			confirmed = c.fractions == 0 && r.hasNumbersBeside(c) || !c.isNumeric()
		case roleDate: // "data" is a date in Italian only
			confirmed = !c.isCalled("data") || 2*c.fractions <= c.numbers || c.dates >= c.numbers || rises(numbersIn(r.start, i))
		case roleUnknown:
			if c.words > c.numbers+c.dates && c.isCalled(instrumentWords...) {
				r.columns[i].role = roleTicker
			}
			continue
		default:
			continue
		}
		if !confirmed {
			r.columns[i].role = roleUnknown
		}
	}
}

// isCalled reports whether the header is any of the words.
func (c column) isCalled(words ...string) bool {
	return slices.Contains(words, strings.Join(wordsOf(c.label), ""))
}

// isHeadedAsPrice reports whether the header alone makes the column a price.
func (c column) isHeadedAsPrice() bool {
	return c.role == rolePrice || roleLast <= c.role && c.role <= roleClose
}

func (c column) isNumeric() bool { return c.numbers > 0 && c.numbers >= c.words }

// handle returns the value of --column that picks c.
func (c column) handle() string {
	switch {
	case c.label != "" && allDigits(c.label):
		return c.label
	case c.label != "" && c.numberIsTaken:
		return quote(c.label)
	}
	return strconv.Itoa(c.index + 1)
}

func (c column) flag() string { return "--column " + c.handle() }

func (c column) String() string {
	if allDigits(c.label) || c.numberIsTaken {
		return "column " + c.handle()
	}
	return "column " + c.handle() + " " + quote(c.label)
}

// survey counts the kinds of cells in each column.
func survey(rows []row) []column {
	var columns []column
	for _, row := range rows {
		for i, cell := range row.cells {
			if i == len(columns) {
				columns = append(columns, column{index: i})
			}
			isDate := calendar.Resembles(cell)
			if isDate {
				columns[i].dates++
			}
			if isNumber(cell) {
				columns[i].numbers++
				if _, isWhole := wholeNumber(strings.TrimSuffix(cell, ".0")); !isWhole {
					columns[i].fractions++
				}
			} else if !isDate && !isMissing(cell) {
				columns[i].words++
				columns[i].percentages += oneIf(isPercentage(cell))
			}
		}
	}
	if !slices.ContainsFunc(columns, func(c column) bool { return c.fractions > 0 }) {
		admitPercentages(columns)
	}
	return columns
}

// admitPercentages counts them as numbers. Beside prices, that waits until the header has been found.
func admitPercentages(columns []column) {
	for i := range columns {
		if c := &columns[i]; 2*c.percentages > c.words+c.numbers {
			c.numbers += c.percentages
			c.fractions += c.percentages
			c.words -= c.percentages
			c.percentages = 0
			c.inPercent = true
		}
	}
}

// countsRows reports whether a column numbers the rows, perhaps with a few left out.
func countsRows(rows []row, index int) bool {
	previous, ones := 0.0, 0
	rows = head(rows, 100)
	for i, row := range rows {
		number, isWhole := wholeNumber(strings.TrimPrefix(row.cell(index), "-"))
		if strings.HasPrefix(row.cell(index), "-") {
			number = -number
		}
		if !isWhole || i > 0 && number <= previous {
			return false
		}
		if i > 0 && number == previous+1 {
			ones++
		}
		previous = number
	}
	return ones > 0 && 2*ones >= len(rows)-1
}

// firstFilled returns the index of the leftmost column that holds anything.
func (r *reader) firstFilled() int {
	return slices.IndexFunc(r.columns, func(c column) bool { return c.dates+c.numbers+c.words > 0 })
}

// isRowNumber reports whether c is the numbering that R and pandas put in front.
func (r *reader) isRowNumber(c column) bool {
	return c.index == r.firstFilled() && c.role != roleClose && countsRows(r.start, c.index) &&
		slices.ContainsFunc(r.columns[c.index+1:], column.isNumeric)
}

// named returns the columns with that header, or else the one with that number.
func named(name string, among []column) []column {
	matches := filter(among, func(c column) bool { return sameName(c.label, name) })
	if number, err := strconv.Atoi(name); len(matches) == 0 && err == nil {
		matches = filter(among, func(c column) bool { return c.index == number-1 })
	}
	return matches
}

// columnNamed returns the one column that a flag names.
func (r *reader) columnNamed(flag, name string, among []column) (column, error) {
	matches := named(name, among)
	switch len(matches) {
	case 0:
		return column{}, fmt.Errorf("has no column %s; pass %s with the header or number of one of %s",
			quote(name), flag, list(among, r.describe))
	case 1:
		return matches[0], nil
	}
	return column{}, fmt.Errorf("has several columns %s; pass %s with the number of one of %s",
		quote(name), flag, list(matches, r.describe))
}

// describe helps to choose a column: by its header, or else by its first cell.
func (r *reader) describe(c column) string {
	switch {
	case c.label == "":
		return fmt.Sprintf("%s (%s, …)", c, quote(r.start[0].cell(c.index)))
	case len(c.tags) > 0:
		return fmt.Sprintf("%s (%s)", c, quote(c.tags[0]))
	}
	return c.String()
}

// sameName ignores letter case, accents and the decoration of "<CLOSE>" and "^GDAXI".
func sameName(a, b string) bool {
	const decoration = "<>^ "
	return textfile.Fold(strings.Trim(a, decoration)) == textfile.Fold(strings.Trim(b, decoration))
}
