// Package prices reads daily closing prices from a file as a vendor or a
// spreadsheet wrote it, and writes them in one canonical form.
package prices

import (
	"slices"
	"strconv"

	"herding/internal/base/calendar"
)

// A Series holds positive daily closes, oldest first.
type Series struct {
	Dates  []calendar.Date // strictly increasing, one for each close; nil when undated
	Closes []float64
}

// Encode returns the canonical file: the header "date,close", LF line ends, ISO
// dates (empty when undated) and the shortest decimals that read back exactly.
// Read returns the same Series from it, with no options.
func (s Series) Encode() []byte {
	file := []byte(canonicalHeader)
	for i, price := range s.Closes {
		if s.Dates != nil {
			file = append(file, s.Dates[i].String()...)
		}
		file = append(file, ',')
		file = strconv.AppendFloat(file, price, 'f', -1, 64)
		file = append(file, '\n')
	}
	return file
}

// Window returns the closes from one date to another, both included. A zero
// date leaves that end open. The result shares memory with s. An undated Series
// has no close on any date, so only the window open at both ends holds any.
func (s Series) Window(from, to calendar.Date) Series {
	if from.IsZero() && to.IsZero() {
		return s
	}
	start, _ := slices.BinarySearch(s.Dates, from)
	end := len(s.Dates)
	if !to.IsZero() {
		end, _ = slices.BinarySearch(s.Dates, to+1)
	}
	if start >= end {
		return Series{}
	}
	return Series{Dates: s.Dates[start:end:end], Closes: s.Closes[start:end:end]}
}
