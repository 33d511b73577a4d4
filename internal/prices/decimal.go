package prices

import (
	"slices"
	"strings"
)

// notationOf decides between decimal point and comma: by the cells of the column
// that can be read only one way, or failing that by those of the other columns.
func (r *reader) notationOf(days []day, c column) (notation, error) {
	if r.opts.Decimal == decimalComma.name {
		return decimalComma, nil
	}
	if r.opts.Decimal == decimalPoint.name {
		return decimalPoint, nil
	}
	var poll notationPoll
	for i := 0; i < len(days) && !poll.isLandslide(); i++ {
		poll.add(days[i].cell(c.index))
	}
	if poll.lead == 0 && poll.doubtful != "" {
		for _, row := range sample(r.body) {
			for i, cell := range row.cells {
				if i != c.index && i != r.dateIndex {
					poll.add(strings.TrimRight(cell, "%KMB "))
				}
			}
		}
	}
	// Where commas separate, and in a workbook's own numbers, a point is decimal.
	pointIsUsual := (r.separator.mark == comma.mark || r.inCells()) && !strings.Contains(poll.doubtful, ",")
	switch {
	case poll.lead < 0:
		return decimalComma, nil
	case poll.lead > 0 || poll.doubtful == "" || pointIsUsual:
		return decimalPoint, nil
	}
	doubtful := days[slices.IndexFunc(days, func(d day) bool { return d.cell(c.index) == poll.doubtful })]
	withPoint, _ := decimalPoint.parse(poll.doubtful)
	withComma, _ := decimalComma.parse(poll.doubtful)
	return decimalPoint, doubtful.errorf("%s could be %v or %v, and no other number decides; pass --decimal point for the first or --decimal comma for the second",
		quote(poll.doubtful), withPoint, withComma)
}

// A notationPoll counts the cells that speak for each decimal mark.
type notationPoll struct {
	lead     int    // of the point over the comma
	doubtful string // the first cell, such as 1.234, with a reading in each
}

func (p *notationPoll) add(cell string) {
	point, comma := decimalPoint.accepts(cell), decimalComma.accepts(cell)
	switch {
	case point && !comma:
		p.lead++
	case comma && !point:
		p.lead--
	case point && p.doubtful == "" && strings.ContainsAny(strings.TrimFunc(cell, func(r rune) bool { return !isDigit(r) }), ".,"):
		p.doubtful = cell
	}
}

// isLandslide ends the poll early. A later cell of the other kind is then an error.
func (p *notationPoll) isLandslide() bool { return max(p.lead, -p.lead) >= 100 }
