package prices

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// keepOneTicker reduces a file that lists several instruments, one under the
// other or side by side, to the one that was asked for.
func (r *reader) keepOneTicker() error {
	index := r.tickerIndex()
	if index == none {
		return nil // side by side is a choice of columns
	}
	var tickers []string
	seen := map[string]bool{"": true}
	for _, row := range r.body {
		if ticker := row.cell(index); !seen[ticker] {
			seen[ticker] = true
			tickers = append(tickers, ticker)
		}
	}
	wanted := tickers
	if r.opts.Ticker != "" {
		wanted = filter(tickers, func(ticker string) bool { return sameName(ticker, r.opts.Ticker) })
		if slices.Contains(wanted, r.opts.Ticker) {
			wanted = []string{r.opts.Ticker}
		}
	}
	switch {
	case len(wanted) == 0:
		return fmt.Errorf("has no ticker %s; pass --ticker with one of %s", quote(r.opts.Ticker), list(tickers, quote))
	case len(wanted) > 1:
		return fmt.Errorf("has several tickers in %s; pass --ticker with one of %s", r.columns[index], list(wanted, quote))
	}
	r.report.Ticker = wanted[0]
	r.columns[index].role = roleTicker
	if len(tickers) == 1 {
		return nil
	}
	ticker := ""
	r.body = slices.DeleteFunc(r.body, func(row row) bool {
		// A merged cell names the ticker in its first row only.
		if ticker = cmp.Or(row.cell(index), ticker); ticker != wanted[0] {
			r.report.skip(skipTicker, row.line)
		}
		return ticker != wanted[0]
	})
	return nil
}

// tickerIndex returns the column that is headed as tickers, or else one of words
// that tells two rows of the same date apart.
func (r *reader) tickerIndex() int {
	for _, c := range r.columns {
		if c.role == roleTicker && c.index != r.dateIndex && c.words+c.numbers > 0 && r.hasNumbersBeside(c) {
			return c.index
		}
	}
	wordy := filter(r.columns, func(c column) bool { return c.words > c.numbers+c.dates && c.role <= rolePrice })
	if len(wordy) == 0 || r.dateIndex == none {
		return none
	}
	if first, second, found := r.twoRowsOfOneDate(); found {
		for _, c := range wordy {
			if a, b := first.cell(c.index), second.cell(c.index); a != b && a != "" && b != "" && !strings.Contains(a, ":") {
				return c.index
			}
		}
	}
	for _, c := range wordy {
		if r.opts.Ticker != "" && sameName(r.body[0].cell(c.index), r.opts.Ticker) {
			return c.index
		}
	}
	return none
}

func (r *reader) twoRowsOfOneDate() (first, second row, found bool) {
	rowOfDate := map[string]int{}
	for i, row := range r.body {
		date := row.cell(r.dateIndex)
		if earlier, found := rowOfDate[date]; found && !slices.Equal(r.body[earlier].cells, row.cells) {
			return r.body[earlier], row, true
		}
		rowOfDate[date] = i
	}
	return row{}, row{}, false
}

// columnsOfTicker returns the columns whose header names the wanted ticker, in a
// row of its own or as in "GDAXI.Close" and "Close_GDAXI".
func (r *reader) columnsOfTicker(columns []column) ([]column, error) {
	if r.opts.Ticker == "" || r.report.Ticker != "" {
		return columns, nil
	}
	isWanted := func(name string) bool { return sameName(name, r.opts.Ticker) }
	kept := filter(columns, func(c column) bool {
		return isWanted(c.label) || slices.ContainsFunc(c.tags, isWanted) || isWanted(withoutRoleWords(c.label))
	})
	if len(kept) == 0 {
		return nil, fmt.Errorf("has no ticker %s; its columns are %s", quote(r.opts.Ticker), list(columns, r.describe))
	}
	r.report.Ticker = r.opts.Ticker
	return kept, nil
}

// withoutRoleWords returns "BRK.B" for "BRK.B.Close" or "Adj Close_BRK.B".
func withoutRoleWords(label string) string {
	const gaps = " ._:()',"
	for _, word := range strings.FieldsFunc(label, func(r rune) bool { return strings.ContainsRune(gaps, r) }) {
		if roleOf(word) != roleUnknown {
			label = strings.Replace(label, word, "", 1)
		}
	}
	return strings.Trim(label, gaps)
}
