package prices

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"herding/internal/base/calendar"
)

// MaxFileSize is the size in bytes of the largest file that is read. It also
// limits what a workbook may unpack to.
const MaxFileSize = 256 << 20

var errTooLarge = fmt.Errorf("holds more than the limit of %d MiB; keep only the dates and closes of one instrument", MaxFileSize>>20)

// ReadFile is Read for the file at path. It refuses a folder, a device or an
// oversized file without opening it.
func ReadFile(path string, opts Options) (Series, Report, error) {
	data, err := load(path)
	if err != nil {
		var pathErr *fs.PathError
		if errors.As(err, &pathErr) {
			err = pathErr.Err // it would repeat the path
		}
		return Series{}, Report{}, located(path, err)
	}
	return Read(path, data, opts)
}

func load(path string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("is a folder; name a price file in it")
	case !info.Mode().IsRegular():
		return nil, errors.New("is a device or a pipe; save the prices to a file first")
	case info.Size() > MaxFileSize:
		return nil, errTooLarge
	}
	return os.ReadFile(path)
}

// Read returns the daily closes in a delimited text file or an .xlsx workbook,
// and how it understood the file. It infers the layout from the content; where
// that leaves a doubt, the error names the option that settles it. Errors have
// the form "name:line: cause; what to do".
func Read(name string, data []byte, opts Options) (Series, Report, error) {
	opts, err := opts.checked()
	if err != nil {
		return Series{}, Report{}, err
	}
	r := reader{opts: opts}
	series, err := r.read(data)
	if err != nil {
		return Series{}, Report{}, located(name, err)
	}
	return series, r.report, nil
}

// A reader holds what has been learnt about one file. Each step of read fills
// in a little more.
type reader struct {
	opts   Options
	report Report

	table
	columns   []column
	preamble  []row // titles, metadata and headers
	header    row   // the row of the preamble that names the columns, if any
	body      []row
	footer    []row
	dateIndex int // of the column of dates, or none
}

// none is the index of a column that the file does not have.
const none = -1

func (r *reader) read(data []byte) (_ Series, err error) {
	if len(data) > MaxFileSize {
		return Series{}, errTooLarge
	}
	if s, ok := decode(data); ok && s.Changes != nil {
		r.report.Count = s.Len()
		return s, nil
	}
	if r.opts.Runs {
		return r.readRuns(data)
	}
	days, closes, ok := r.readCanonical(data)
	if !ok {
		if days, closes, err = r.infer(data); err != nil {
			return Series{}, err
		}
	}
	r.warnOfOddities(days, closes)
	return r.series(days), nil
}

// infer returns the days of a file in any layout, and the column of their closes.
func (r *reader) infer(data []byte) (days []day, closes column, err error) {
	if err = r.loadTable(data); err != nil {
		return nil, closes, err
	}
	if err = r.findLayout(); err != nil {
		return nil, closes, err
	}
	if err = r.keepOneTicker(); err != nil {
		return nil, closes, err
	}
	if days, err = r.readDates(); err != nil {
		return nil, closes, err
	}
	if closes, err = r.chooseCloses(days); err != nil {
		return nil, closes, err
	}
	if days, err = r.readCloses(days, closes); err != nil {
		return nil, closes, err
	}
	days, err = r.dropRepeats(days)
	return days, closes, err
}

// A day is a row of the body on its way into a Series.
type day struct {
	*row
	date  calendar.Date
	price float64
}

func (r *reader) series(days []day) Series {
	s := Series{Closes: make([]float64, len(days))}
	for i, d := range days {
		s.Closes[i] = d.price
	}
	if r.dateIndex != none {
		s.Dates = make([]calendar.Date, len(days))
		for i, d := range days {
			s.Dates[i] = d.date
		}
	}
	r.report.Count, r.report.From, r.report.To = len(days), days[0].date, days[len(days)-1].date
	return s
}

// readRuns reads each series of a file, in the order in which they first appear.
func (r *reader) readRuns(data []byte) (Series, error) {
	if err := r.loadTable(data); err != nil {
		return Series{}, err
	}
	if err := r.findLayout(); err != nil {
		return Series{}, err
	}
	index := r.tickerIndex()
	var names []string
	rows := map[string][]row{}
	for _, row := range r.body {
		name := row.cell(index)
		if rows[name] == nil {
			names = append(names, name)
		}
		rows[name] = append(rows[name], row)
	}
	var runs [][]float64
	for _, name := range names {
		r.body = rows[name]
		days, err := r.readDates()
		if err != nil {
			return Series{}, err
		}
		closes, err := r.chooseCloses(days)
		if err != nil {
			return Series{}, err
		}
		if days, err = r.readCloses(days, closes); err != nil {
			return Series{}, err
		}
		runs = append(runs, r.series(days).Returns()...)
	}
	return OfRuns(runs), nil
}
