package prices

import (
	"fmt"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/phrase"
)

// A Report says how a file was understood. Fields that do not apply are empty.
type Report struct {
	Encoding   string
	Separator  string
	Sheet      string
	Ticker     string
	Column     string // of the closes
	Decimal    string // point or comma
	DateColumn string
	DateFormat string // where the dates could have been read another way
	Order      string // of the rows in the file
	Count      int
	From, To   calendar.Date
	Skipped    []Skip

	// Warnings name what was read but deserves a look. String leaves them out,
	// so that they can go to another stream.
	Warnings []string
}

// A Skip counts the rows that were left out for one reason.
type Skip struct {
	Reason    string
	Rows      int
	FirstLine int
}

// The reasons to leave a row out.
const (
	skipPreamble = "above the prices"
	skipFooter   = "below the prices"
	skipComment  = "with a comment or a repeated header"
	skipMissing  = "without a close"
	skipRepeat   = "with the date and close of another"
	skipTicker   = "of other tickers"
)

// String returns the report as a few aligned lines.
func (r Report) String() string {
	var text strings.Builder
	line := func(name string, parts ...string) {
		if parts = filter(parts, func(part string) bool { return part != "" }); len(parts) > 0 {
			fmt.Fprintf(&text, "%-8s %s\n", name+":", strings.Join(parts, ", "))
		}
	}
	line("file", r.Encoding, r.Separator, r.Sheet)
	line("ticker", r.Ticker)
	line("closes", r.Column, "decimal "+r.Decimal)
	if r.From.IsZero() {
		line("dates", "none", "rows taken as "+r.Order+" (see --order)")
		line("read", phrase.Count(r.Count, "close"))
	} else {
		line("dates", r.DateColumn, r.DateFormat, r.Order)
		line("read", fmt.Sprintf("%s from %s to %s", phrase.Count(r.Count, "close"), r.From, r.To))
	}
	for _, skip := range r.Skipped {
		line("skipped", fmt.Sprintf("%s %s (first on line %d)", phrase.Count(skip.Rows, "row"), skip.Reason, skip.FirstLine))
	}
	return text.String()
}

func (r *Report) skip(reason string, line int) {
	for i := range r.Skipped {
		if skip := &r.Skipped[i]; skip.Reason == reason {
			skip.Rows++
			skip.FirstLine = min(skip.FirstLine, line)
			return
		}
	}
	r.Skipped = append(r.Skipped, Skip{reason, 1, line})
}

func (r *Report) warnf(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}
