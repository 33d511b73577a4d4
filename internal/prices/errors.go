package prices

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

var errNoPrices = errors.New("holds no prices; it needs one row a day with the close and, if known, the date")

// A lineError is a fault in one row of the file.
type lineError struct {
	line    int
	message string
}

func (e *lineError) Error() string { return e.message }

func (r row) errorf(format string, args ...any) error {
	return &lineError{r.line, fmt.Sprintf(format, args...)}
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
	for _, item := range items[:min(len(items), longest)] {
		names = append(names, name(item))
	}
	if len(items) > longest {
		names = append(names, fmt.Sprintf("and %d more", len(items)-longest))
	}
	return strings.Join(names, ", ")
}
