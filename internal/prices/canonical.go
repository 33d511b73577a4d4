package prices

import (
	"bytes"
	"strconv"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/textfile"
)

const canonicalHeader = closesHeader

// readCanonical reads what Encode writes with no inference, so that it is quick
// and no close is ever taken for something else, as 19960401 might be for a
// date. Any other file, even a canonical one with a fault, is left to infer.
func (r *reader) readCanonical(data []byte) (days []day, closes column, ok bool) {
	if r.opts != (Options{}) || !bytes.HasPrefix(data, []byte(canonicalHeader)) {
		return nil, column{}, false
	}
	text := string(data[len(canonicalHeader):])
	count := strings.Count(text, "\n")
	if count > maxRows || !strings.HasSuffix(text, "\n") {
		return nil, column{}, false
	}
	dated := text[0] != ','
	rows := make([]row, count)
	days = make([]day, 0, count)
	for line := range strings.SplitSeq(text[:len(text)-1], "\n") {
		i := len(days)
		date, price, ok := parseCanonical(line)
		if !ok || date.IsZero() == dated || dated && i > 0 && date <= days[i-1].date {
			return nil, column{}, false
		}
		rows[i].line = i + 2
		days = append(days, day{&rows[i], date, price})
	}

	closes = column{index: 1, label: "close"}
	r.report = Report{Encoding: textfile.UTF8, Separator: comma.name, Column: closes.String(), Decimal: decimalPoint.name, Order: "oldest first"}
	r.dateIndex = none
	if dated {
		r.dateIndex, r.report.DateColumn = 0, column{label: "date"}.String()
	}
	return days, closes, true
}

func parseCanonical(line string) (date calendar.Date, price float64, ok bool) {
	dateCell, priceCell, _ := strings.Cut(line, ",")
	whole, fraction, _ := strings.Cut(priceCell, ".")
	date = calendar.ParseISO(dateCell)
	price, err := strconv.ParseFloat(priceCell, 64)
	return date, price, err == nil && price > 0 && allDigits(whole) && allDigits(fraction) && date.IsZero() == (dateCell == "")
}
