package prices

import (
	"fmt"
	"slices"
	"strings"

	"herding/internal/base/textfile"
)

// Options settle what a file leaves open. Each field is the value of the flag
// named beside it; an empty field is inferred.
type Options struct {
	Column     string // --column: the header, or the number from 1, of the closes
	DateColumn string // --date-column: the same for the dates, or "none"
	DateOrder  string // --date-order: dmy, mdy or ymd
	Decimal    string // --decimal: point or comma
	Ticker     string // --ticker: the instrument, in a file of several
	Sheet      string // --sheet: the name, or the number from 1, of a workbook's sheet
	Encoding   string // --encoding: a name such as windows-1251 or shift_jis
	Order      string // --order: oldest-first or newest-first, for an undated file
	Runs       bool   // --runs: keep all runs of a simulation
}

const (
	noDateColumn = "none"
	oldestFirst  = "oldest-first"
	newestFirst  = "newest-first"
)

// checked returns the options with their keywords in lower case, or the first
// value that its flag does not take.
func (o Options) checked() (Options, error) {
	for _, flag := range []struct {
		name    string
		value   *string
		choices []string
	}{
		{"--date-order", &o.DateOrder, []string{"dmy", "mdy", "ymd"}},
		{"--decimal", &o.Decimal, []string{"point", "comma"}},
		{"--order", &o.Order, []string{oldestFirst, newestFirst}},
	} {
		*flag.value = strings.ToLower(*flag.value)
		if *flag.value != "" && !slices.Contains(flag.choices, *flag.value) {
			return o, fmt.Errorf("%s %q is unknown; use %s", flag.name, *flag.value, strings.Join(flag.choices, " or "))
		}
	}
	if o.Encoding != "" && !textfile.KnownEncoding(o.Encoding) {
		return o, fmt.Errorf("--encoding %q is unknown; use a name such as utf-8, windows-1251, shift_jis or gbk", o.Encoding)
	}
	return o, nil
}
