package prices

import (
	"iter"
	"strings"
)

// notationOf decides between decimal point and comma: by the cells of a column
// that can be read only one way, or failing that by those of the other columns.
func (r *reader) notationOf(cells iter.Seq2[place, string]) (notation, error) {
	if r.opts.Decimal == decimalComma.name {
		return decimalComma, nil
	}
	if r.opts.Decimal == decimalPoint.name {
		return decimalPoint, nil
	}
	var poll notationPoll
	for p, cell := range cells {
		poll.add(p, withoutPercent(cell))
		if poll.isLandslide() {
			break
		}
	}
	if poll.lead == 0 && poll.doubtful != "" {
		poll.lead = r.leadOfPoint()
	}
	// Where commas separate, and in a workbook's own numbers, a point is decimal.
	pointIsUsual := (r.separator.mark == comma.mark || r.inCells()) && !strings.Contains(poll.doubtful, ",")
	switch {
	case poll.lead < 0:
		return decimalComma, nil
	case poll.lead > 0 || poll.doubtful == "" || pointIsUsual:
		return decimalPoint, nil
	}
	withPoint, _ := decimalPoint.parse(poll.doubtful)
	withComma, _ := decimalComma.parse(poll.doubtful)
	return decimalPoint, poll.where.errorf("%s could be %v or %v, and no other number decides; pass --decimal point for the first or --decimal comma for the second",
		quote(poll.doubtful), withPoint, withComma)
}

// pollTable returns the lead of the point in all columns.
func (r *reader) pollTable() int {
	var poll notationPoll
	for _, row := range r.sample {
		for i, cell := range row.cells {
			if i != r.dateIndex {
				poll.add(row.place, strings.TrimRight(cell, "%KMB "))
			}
		}
	}
	return poll.lead
}

// A notationPoll counts the cells that speak for each decimal mark.
type notationPoll struct {
	lead     int    // of the point over the comma
	doubtful string // the first cell, such as 1.234, with a reading in each
	where    place  // of that cell
}

func (p *notationPoll) add(where place, cell string) {
	point, comma := decimalPoint.accepts(cell), decimalComma.accepts(cell)
	switch {
	case point && !comma:
		p.lead++
	case comma && !point:
		p.lead--
	case point && p.doubtful == "" && strings.ContainsAny(strings.TrimFunc(cell, func(r rune) bool { return !isDigit(r) }), ".,"):
		p.doubtful, p.where = cell, where
	}
}

// isLandslide ends the poll early. A later cell of the other kind is then an error.
func (p *notationPoll) isLandslide() bool { return max(p.lead, -p.lead) >= 100 }
