package prices

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"herding/internal/base/calendar"
)

// A table is the text of a file and where its rows begin, with no meaning given
// to them yet. Cells are cut when they are needed: kept, they would take several
// times the memory of the text.
type table struct {
	text         string
	rows         []place // without the empty ones
	separator    separator
	unterminated bool // the last line has no line end
	excel1904    bool
	scratch      []string
}

// A place is where a row begins.
type place struct{ offset, line int32 }

// A row is a line of text or a row of a sheet. Its cells are trimmed.
type row struct {
	place
	cells []string
}

// These limits bound the memory and time that a file of tiny cells can claim.
const (
	maxRows    = 5_000_000
	maxCells   = 40_000_000
	maxColumns = 16_384 // as in Excel
)

var errTooManyCells = fmt.Errorf("has more than %d rows, %d columns or %d cells; keep only the dates and closes of one instrument",
	maxRows, maxColumns, maxCells)

// inCells reports whether the table came as the cells of a sheet, not as text.
func (t *table) inCells() bool { return t.separator == sheetCells }

func (t *table) row(p place) row {
	cells, _ := t.separator.cutRow(t.text[p.offset:], nil, maxColumns)
	return row{p, cells}
}

// peek cuts a row as far as the cell at index. The next call overwrites the cells.
func (t *table) peek(p place, index int) row {
	t.scratch, _ = t.separator.cutRow(t.text[p.offset:], t.scratch[:0], index)
	return row{p, t.scratch}
}

func (t *table) cell(p place, index int) string { return t.peek(p, index).cell(index) }

func (t *table) cut(places []place) []row {
	rows := make([]row, len(places))
	for i, p := range places {
		rows[i] = t.row(p)
	}
	return rows
}

// cell returns "" for a column that the row does not reach.
func (r row) cell(index int) string {
	if index < 0 || index >= len(r.cells) {
		return ""
	}
	return r.cells[index]
}

// filled returns the cells without the empty ones at the end.
func (r row) filled() []string {
	cells := r.cells
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// values reports whether the row has a date, and a number besides it.
func (r row) values() (hasDate, hasNumber bool) {
	for _, cell := range r.cells {
		if !hasDate && calendar.Resembles(cell) {
			hasDate = true
		} else if !hasNumber {
			hasNumber = isNumber(cell) || isPercentage(cell)
		}
	}
	return hasDate, hasNumber
}

func (r row) hasNumber() bool {
	_, hasNumber := r.values()
	return hasNumber
}

// isText reports whether the row has neither a date nor a number.
func (r row) isText() bool {
	hasDate, hasNumber := r.values()
	return !hasDate && !hasNumber
}

// cellsAt yields the cell of one column in each row.
func cellsAt(rows []row, index int) iter.Seq2[place, string] {
	return func(yield func(place, string) bool) {
		for _, row := range rows {
			if !yield(row.place, row.cell(index)) {
				return
			}
		}
	}
}

// loadTable takes over data.
func (r *reader) loadTable(data []byte) error {
	data, isWorkbook, err := r.unpack(data)
	if err != nil {
		return err
	}
	load := r.loadText
	if isWorkbook {
		load = r.loadWorkbook
	}
	if err := load(data); err != nil {
		return err
	}
	if lines, ok := r.unwrap(); ok {
		return r.cutText(lines)
	}
	return nil
}

func (r *reader) loadText(data []byte) error {
	start := string(data[:min(len(data), excerptPart)])
	if err := refuseOtherFormat(r.name, start); err != nil {
		return err
	}
	if r.opts.Sheet != "" {
		return errors.New("is no .xlsx workbook; leave out --sheet")
	}
	text, err := r.decode(data)
	if err != nil {
		return fmt.Errorf("%w; save the prices as CSV or .xlsx", err)
	}
	r.unterminated = !strings.HasSuffix(text, "\n")
	if err := refuseOtherFormat(r.name, text[:min(len(text), excerptPart)]); err != nil {
		return err
	}
	return r.cutText(text)
}

func (r *reader) cutText(text string) (err error) {
	if r.separator, err = findSeparator(text, r.opts.Decimal); err != nil {
		return err
	}
	r.report.Separator = r.separator.name
	r.text = text
	r.rows, err = r.separator.findRows(text)
	return err
}

// unwrap returns the lines of a file that a spreadsheet, expecting another
// separator, has put whole into its first column and saved again.
func (t *table) unwrap() (string, bool) {
	if slices.ContainsFunc(sample(t.rows), func(p place) bool { return isNumber(t.cell(p, 0)) }) ||
		slices.ContainsFunc(t.rows, func(p place) bool { return len(t.peek(p, 1).cells) > 1 }) {
		return "", false
	}
	var text strings.Builder
	line := int32(1)
	for _, p := range t.rows {
		for ; line < p.line; line++ {
			text.WriteByte('\n')
		}
		text.WriteString(strings.ReplaceAll(t.cell(p, 0), "\n", " "))
	}
	return text.String(), true
}

// filter returns the items that pass, in a new slice.
func filter[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// prefer returns the items that pass, or all if none does.
func prefer[T any](items []T, better func(T) bool) []T {
	if preferred := filter(items, better); len(preferred) > 0 {
		return preferred
	}
	return items
}

func head[T any](items []T, count int) []T { return items[:min(len(items), count)] }

// sample returns a few hundred rows from all over the table. Only the layout is
// judged from it; every row is then checked against that layout.
func sample[T any](rows []T) []T {
	const size = 400
	if len(rows) <= size {
		return rows
	}
	picked := make([]T, size)
	for i := range picked {
		picked[i] = rows[i*(len(rows)-1)/(size-1)]
	}
	return picked
}
