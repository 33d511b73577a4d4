package prices

import (
	"cmp"
	"fmt"
	"slices"

	"herding/internal/base/phrase"
)

// readCloses gives each day its price, and drops the days that say they have none.
func (r *reader) readCloses(days []day, closes column) ([]day, error) {
	notation, err := r.notationOf(days, closes)
	if err != nil {
		return nil, err
	}
	r.report.Column, r.report.Decimal = closes.String(), notation.name
	if err := r.checkRowWidths(closes); err != nil {
		return nil, err
	}
	kept := days[:0]
	for _, d := range days {
		cell := d.cell(closes.index)
		var ok bool
		switch d.price, ok = notation.parse(cell); {
		case ok && d.price > 0:
			kept = append(kept, d)
		case ok:
			return nil, d.errorf("the close %s in %s is not positive, so it has no return; correct or delete the line, or pass --column if these are no prices",
				quote(cell), closes)
		case isMissing(cell):
			r.report.skip(skipMissing, d.line)
		default:
			return nil, d.errorf("%s in %s is not a number with a decimal %s; correct or delete the line", quote(cell), closes, notation.name)
		}
	}
	if len(kept) == 0 {
		return nil, fmt.Errorf("has no price in %s; pass --column to take another", closes)
	}
	return kept, nil
}

// checkRowWidths refuses rows whose cells may have slipped into other columns.
// A row may end early, but only after its close or before any number.
func (r *reader) checkRowWidths(closes column) error {
	if r.inCells() {
		return nil // every cell of a sheet has its address
	}
	width := len(r.header.cells)
	for _, row := range r.body {
		var slipped bool
		switch {
		case len(row.cells) <= closes.index:
			slipped = r.hasPrice(row)
		case width > 0 && len(row.cells) > width:
			slipped = slices.ContainsFunc(row.cells[width:], isNumber)
		}
		if slipped {
			return row.errorf("has %s where %d are expected; correct or delete the line, and put numbers that contain the separator in quotes",
				phrase.Count(len(row.cells), "cell"), cmp.Or(width, len(r.columns)))
		}
	}
	return r.checkLastRow(closes)
}

// hasPrice reports whether a row has any number but its date or row number.
func (r *reader) hasPrice(row row) bool {
	for i, cell := range row.cells {
		if i != r.dateIndex && isNumber(cell) && (i > 0 || !r.isRowNumber(r.columns[0])) {
			return true
		}
	}
	return false
}

// checkLastRow refuses a file that stops in the middle of a close: its last line
// has no line end and ends with the close, which no other line does.
func (r *reader) checkLastRow(closes column) error {
	last, others := r.body[len(r.body)-1], r.body[:len(r.body)-1]
	endsWithClose := func(row row) bool { return len(row.cells) == closes.index+1 }
	if r.unterminated && len(r.footer) == 0 && len(others) > 0 && endsWithClose(last) && !slices.ContainsFunc(others, endsWithClose) {
		return last.errorf("the file stops in the middle of this row; download it again, or delete the line")
	}
	return nil
}
