package prices

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

var errNoPrices = errors.New("holds no prices; it needs one row a day with the close or the return and, if known, the date")

// A lineError is a fault in one row of the file.
type lineError struct {
	line    int32
	message string
}

func (e *lineError) Error() string { return e.message }

func (p place) errorf(format string, args ...any) error {
	return &lineError{p.line, fmt.Sprintf(format, args...)}
}

// unreadable explains a cell that is not what its column holds.
func (p place) unreadable(cell string, c column, expected string) error {
	if cell == unstoredFormula {
		return p.errorf("the cell in %s is a formula with no stored value; open the workbook in a spreadsheet program and save it, which stores the values", c)
	}
	return p.errorf("%s in %s is not %s; correct or delete the line", quote(cell), c, expected)
}

// located puts the file's name, and the line if there is one, before err.
func located(name string, err error) error {
	var inLine *lineError
	if errors.As(err, &inLine) {
		return fmt.Errorf("%s:%d: %w", name, inLine.line, err)
	}
	return fmt.Errorf("%s: %w", name, err)
}

// quote makes a cell safe and short enough for a message.
func quote(cell string) string {
	const longest = 60
	if short := fmt.Sprintf("%.*s", longest, cell); short != cell {
		cell = short + "…"
	}
	return strconv.Quote(cell)
}

// list names the first few items and counts the rest.
func list[T any](items []T, name func(T) string) string {
	const longest = 8
	var names []string
	for _, item := range head(items, longest) {
		names = append(names, name(item))
	}
	if len(items) > longest {
		names = append(names, fmt.Sprintf("and %d more", len(items)-longest))
	}
	return strings.Join(names, ", ")
}
