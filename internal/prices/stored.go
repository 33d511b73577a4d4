package prices

import (
	"bytes"
	"strconv"

	"herding/internal/base/calendar"
)

// The first lines of the three canonical forms.
const (
	closesHeader  = "date,close\n"
	returnsHeader = "date,simple_return\n"
	runsHeader    = "run,simple_return\n"
)

// Encode returns the canonical file: a header, LF line ends, ISO dates (empty
// when undated) or the number of the run from 1, and the shortest decimals that
// read back exactly. Read returns the same Series from it, with no options.
func (s Series) Encode() []byte {
	header, values := closesHeader, s.Closes
	switch {
	case s.RunEnds != nil:
		header, values = runsHeader, s.Changes
	case s.Changes != nil:
		header, values = returnsHeader, s.Changes
	}
	file := []byte(header)
	run := 0
	for i, value := range values {
		if s.RunEnds != nil {
			for i == s.RunEnds[run] {
				run++
			}
			file = strconv.AppendInt(file, int64(run+1), 10)
		} else if s.Dates != nil {
			file = append(file, s.Dates[i].String()...)
		}
		file = append(file, ',')
		file = strconv.AppendFloat(file, value, 'f', -1, 64)
		file = append(file, '\n')
	}
	return file
}

// decode reads what Encode writes with no inference, so that it is quick and no
// close is ever taken for something else, as 19960401 might be for a date. For
// any other file, even a canonical one with a fault, it reports false.
func decode(data []byte) (s Series, ok bool) {
	header := string(data[:bytes.IndexByte(data, '\n')+1])
	if header != closesHeader && header != returnsHeader && header != runsHeader || !bytes.HasSuffix(data[len(header):], []byte("\n")) {
		return s, false
	}
	data = data[len(header):]
	count := bytes.Count(data, []byte("\n"))
	if count > maxRows {
		return s, false
	}
	values := make([]float64, 0, count)
	dated := header != runsHeader && data[0] != ','
	for line := range bytes.Lines(data) {
		key, cell, _ := bytes.Cut(line[:len(line)-1], []byte(","))
		value, ok := parsePlain(cell)
		switch {
		case !ok || header == closesHeader && value <= 0:
			return s, false
		case header == runsHeader:
			ok = s.extendRun(key, len(values))
		case dated:
			ok = s.addDate(calendar.ParseISO(string(key)))
		default:
			ok = len(key) == 0
		}
		if !ok {
			return s, false
		}
		values = append(values, value)
	}
	if header == closesHeader {
		s.Closes = values
	} else {
		s.Changes = values
	}
	return s, true
}

// parsePlain reads a decimal with no exponent.
func parsePlain(cell []byte) (float64, bool) {
	whole, fraction, _ := bytes.Cut(bytes.TrimPrefix(cell, []byte("-")), []byte("."))
	value, err := strconv.ParseFloat(string(cell), 64)
	return value, err == nil && allDigits(string(whole)) && allDigits(string(fraction))
}

func (s *Series) addDate(date calendar.Date) bool {
	inOrder := len(s.Dates) == 0 || date > s.Dates[len(s.Dates)-1]
	s.Dates = append(s.Dates, date)
	return inOrder && !date.IsZero()
}

// extendRun makes the value at index the last of a run, which must be the current run or the next.
func (s *Series) extendRun(key []byte, index int) bool {
	run, err := strconv.Atoi(string(key))
	if run == len(s.RunEnds)+1 {
		s.RunEnds = append(s.RunEnds, 0)
	}
	if err != nil || run == 0 || run != len(s.RunEnds) {
		return false
	}
	s.RunEnds[run-1] = index + 1
	return true
}
