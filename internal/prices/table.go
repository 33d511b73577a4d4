package prices

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"herding/internal/base/calendar"
)

// A table is a file cut into cells, with no meaning given to them yet.
type table struct {
	rows         []row // without the empty ones
	separator    separator
	unterminated bool // the last line has no line end
	excel1904    bool
}

// inCells reports whether the table came as the cells of a sheet, not as text.
func (t table) inCells() bool { return t.separator.mark == "" }

// A row is a line of text or a row of a sheet. Its cells are trimmed.
type row struct {
	line  int
	cells []string
}

// These limits bound the memory that a file of tiny cells can claim.
const (
	maxRows    = 5_000_000
	maxCells   = 40_000_000
	maxColumns = 16_384 // as in Excel
)

var errTooManyCells = fmt.Errorf("has more than %d rows, %d columns or %d cells; keep only the dates and closes of one instrument",
	maxRows, maxColumns, maxCells)

// cell returns "" for a column that the row does not reach.
func (r row) cell(index int) string {
	if index < 0 || index >= len(r.cells) {
		return ""
	}
	return r.cells[index]
}

func (r row) isEmpty() bool {
	for _, cell := range r.cells {
		if cell != "" {
			return false
		}
	}
	return true
}

// values reports whether the row has a date, and a number besides it.
func (r row) values() (hasDate, hasNumber bool) {
	for _, cell := range r.cells {
		if !hasDate && calendar.Resembles(cell) {
			hasDate = true
		} else if !hasNumber {
			hasNumber = isNumber(cell)
		}
	}
	return hasDate, hasNumber
}

// otherFormats are the files that get mistaken for price files, by how they begin.
var otherFormats = []struct{ prefix, advice string }{
	{"\xd0\xcf\x11\xe0", "is an old or password-protected Excel workbook; save it as plain .xlsx or as CSV"},
	{"\x1f\x8b", "is compressed; unpack it first"},
	{"%pdf", "is a PDF document; download the prices as CSV"},
	{"<!doctype", webPage},
	{"<html", webPage},
	{"<head>", webPage},
	{"<table", webPage},
	{"<?xml", "is XML; open it in a spreadsheet and save it as CSV, or download the prices as CSV"},
	{"{", isJSON},
	{"[{", isJSON},
	{"[[", isJSON},
	{"version https://git-lfs", "is a Git LFS pointer; fetch the file itself with git lfs pull"},
}

const (
	webPage = "is a web page, perhaps an error or a login page; download the prices again, as CSV"
	isJSON  = "is JSON; download the prices as CSV"
)

// refuseOtherFormat looks at the start of a file, decoded or not.
func refuseOtherFormat(start string) error {
	start = strings.TrimSpace(start)
	for _, format := range otherFormats {
		head := start[:min(len(start), len(format.prefix))]
		if head == format.prefix || strings.ToLower(head) == format.prefix {
			return errors.New(format.advice)
		}
	}
	return nil
}

func (r *reader) loadTable(data []byte) error {
	load := r.loadText
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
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
	if r.opts.Sheet != "" {
		return errors.New("is no .xlsx workbook; leave out --sheet")
	}
	text, err := r.decode(data)
	if err != nil {
		return cmp.Or(refuseOtherFormat(string(data[:min(len(data), 64)])), fmt.Errorf("%w; save the prices as CSV or .xlsx", err))
	}
	if err := refuseOtherFormat(text); err != nil {
		return err
	}
	r.unterminated = !strings.HasSuffix(text, "\n")
	return r.cutText(text)
}

func (r *reader) cutText(text string) (err error) {
	if r.separator, err = findSeparator(text, r.opts.Decimal); err != nil {
		return err
	}
	r.report.Separator = r.separator.name
	r.rows, err = r.separator.split(text)
	return err
}

// unwrap returns the lines of a file that a spreadsheet, expecting another
// separator, has put whole into its first column and saved again.
func (t table) unwrap() (string, bool) {
	if slices.ContainsFunc(t.rows, func(r row) bool { return len(r.cells) > 1 }) ||
		slices.ContainsFunc(sample(t.rows), func(r row) bool { return isNumber(r.cell(0)) }) {
		return "", false
	}
	var text strings.Builder
	line := 1
	for _, row := range t.rows {
		for ; line < row.line; line++ {
			text.WriteByte('\n')
		}
		text.WriteString(strings.ReplaceAll(row.cell(0), "\n", " "))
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

// sample returns a few hundred rows from all over the table. Only the layout is
// judged from it; every row is then checked against that layout.
func sample(rows []row) []row {
	const size = 400
	if len(rows) <= size {
		return rows
	}
	picked := make([]row, size)
	for i := range picked {
		picked[i] = rows[i*(len(rows)-1)/(size-1)]
	}
	return picked
}
