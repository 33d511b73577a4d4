package prices

import (
	"iter"
	"strings"

	"herding/internal/base/phrase"
	"herding/internal/prices/grid"
	"herding/internal/prices/numeral"
)

// notationOf decides between decimal point and comma: by the cells of a column
// that can be read only one way, or failing that by those of the other columns.
func (r *reader) notationOf(cells iter.Seq2[grid.Place, string]) (numeral.Notation, error) {
	if r.opts.Decimal == numeral.Comma.Name {
		return numeral.Comma, nil
	}
	if r.opts.Decimal == numeral.Point.Name {
		return numeral.Point, nil
	}
	var poll notationPoll
	for p, cell := range cells {
		poll.add(p, numeral.WithoutPercent(cell))
		if poll.isLandslide() {
			break
		}
	}
	if poll.lead == 0 && poll.doubtful != "" {
		poll.lead = r.leadOfPoint()
	}
	// Where commas separate, and in a workbook's own numbers, a point is decimal.
	pointIsUsual := (r.Separator.Mark == grid.Comma.Mark || r.InCells()) && !strings.Contains(poll.doubtful, ",")
	switch {
	case poll.lead < 0:
		return numeral.Comma, nil
	case poll.lead > 0 || poll.doubtful == "" || pointIsUsual:
		return numeral.Point, nil
	}
	withPoint, _ := numeral.Point.Parse(poll.doubtful)
	withComma, _ := numeral.Comma.Parse(poll.doubtful)
	return numeral.Point, poll.where.Errorf("%s could be %v or %v, and no other number decides; pass --decimal point for the first or --decimal comma for the second",
		phrase.Quote(poll.doubtful), withPoint, withComma)
}

// pollTable returns the lead of the point in all columns.
func (r *reader) pollTable() int {
	var poll notationPoll
	for _, row := range r.sample {
		for i, cell := range row.Cells {
			if i != r.dateIndex {
				poll.add(row.Place, strings.TrimRight(cell, "%KMB "))
			}
		}
	}
	return poll.lead
}

// A notationPoll counts the cells that speak for each decimal mark.
type notationPoll struct {
	lead     int        // of the point over the comma
	doubtful string     // the first cell, such as 1.234, with a reading in each
	where    grid.Place // of that cell
}

func (p *notationPoll) add(where grid.Place, cell string) {
	point, comma := numeral.Point.Accepts(cell), numeral.Comma.Accepts(cell)
	switch {
	case point && !comma:
		p.lead++
	case comma && !point:
		p.lead--
	case point && p.doubtful == "" && strings.ContainsAny(strings.TrimFunc(cell, func(r rune) bool { return !numeral.IsDigit(r) }), ".,"):
		p.doubtful, p.where = cell, where
	}
}

// isLandslide ends the poll early. A later cell of the other kind is then an error.
func (p *notationPoll) isLandslide() bool { return max(p.lead, -p.lead) >= 100 }
