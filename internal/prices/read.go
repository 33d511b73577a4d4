package prices

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"herding/internal/calendar"
	"herding/internal/textfile"
)

// MaxFileSize is the size in bytes of the largest file that is read.
const MaxFileSize = 256 << 20

// A Report says how a file was understood.
type Report struct {
	Count    int
	Warnings []string
}

func (r Report) String() string { return fmt.Sprintf("closes: %d\n", r.Count) }

// ReadFile is Read for the file at path.
func ReadFile(path string, opts Options) (Series, Report, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Series{}, Report{}, err
	}
	return Read(path, data, opts)
}

// Read reads a canonical price file. The name is for messages.
func Read(name string, data []byte, opts Options) (Series, Report, error) {
	if _, err := opts.checked(); err != nil {
		return Series{}, Report{}, err
	}
	text, _, err := textfile.Decode(data)
	if err != nil {
		return Series{}, Report{}, fmt.Errorf("%s: %w", name, err)
	}
	var s Series
	for i, line := range strings.Split(strings.TrimSpace(text), "\n")[1:] {
		dateCell, closeCell, _ := strings.Cut(line, ",")
		if dateCell != "" {
			date, err := calendar.Parse(dateCell)
			if err != nil {
				return Series{}, Report{}, fmt.Errorf("%s:%d: %w", name, i+2, err)
			}
			s.Dates = append(s.Dates, date)
		}
		price, err := strconv.ParseFloat(closeCell, 64)
		if err != nil {
			return Series{}, Report{}, fmt.Errorf("%s:%d: %w", name, i+2, err)
		}
		s.Closes = append(s.Closes, price)
	}
	return s, Report{Count: len(s.Closes)}, nil
}
