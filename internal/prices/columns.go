package prices

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/textfile"
)

// A column is what the header and a sample of rows show of one column.
type column struct {
	index int
	label string
	role  role
	tags  []string // its cells in the other rows of the header, such as a ticker

	// How many sampled cells are of each kind. 19960401 counts as a date and as
	// a number; a missing value counts as nothing.
	dates, numbers, words int
}

func (c column) isNumeric() bool { return c.numbers > 0 && c.numbers >= c.words }

func (c column) String() string {
	if c.label == "" {
		return fmt.Sprintf("column %d", c.index+1)
	}
	return fmt.Sprintf("column %d %s", c.index+1, quote(c.label))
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
			} else if !isDate && !isMissing(cell) {
				columns[i].words++
			}
		}
	}
	return columns
}

// countsRows reports whether a column numbers the rows, perhaps with a few left out.
func countsRows(rows []row, index int) bool {
	previous, ones := 0, 0
	rows = rows[:min(len(rows), 100)]
	for i, row := range rows {
		number, err := strconv.Atoi(row.cell(index))
		if err != nil || i > 0 && number <= previous {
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
	return c.index == r.firstFilled() && c.role != roleClose && countsRows(r.body, c.index) &&
		slices.ContainsFunc(r.columns[c.index+1:], column.isNumeric)
}

// columnNamed returns the column that a flag names by its header or its number.
func (r *reader) columnNamed(flag, name string, among []column) (column, error) {
	matches := filter(among, func(c column) bool { return sameName(c.label, name) })
	if number, err := strconv.Atoi(name); len(matches) == 0 && err == nil {
		matches = filter(among, func(c column) bool { return c.index == number-1 })
	}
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
		return fmt.Sprintf("%s (%s, …)", c, quote(r.body[0].cell(c.index)))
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
