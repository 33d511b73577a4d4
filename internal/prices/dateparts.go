package prices

import (
	"slices"
	"strings"

	"herding/internal/base/textfile"
)

// datePartWords head the year, the month and the day where each has a column.
var datePartWords = [3]string{
	"year yyyy jahr annee ano anno jaar rok год 年",
	"month mm monat mois mes mese maand miesiac месяц 月",
	"day dd tag jour dia giorno dag dzien день 日",
}

// joinDateParts turns columns of years, months and days into one of dates, which
// takes the place of the years. It returns its index, or none.
func (r *reader) joinDateParts() int {
	var parts [3]int
	for i, words := range datePartWords {
		headers := strings.Fields(words)
		parts[i] = slices.IndexFunc(r.columns, func(c column) bool {
			return c.numbers+c.words > 0 && slices.Contains(headers, textfile.Fold(c.label))
		})
		if parts[i] == none {
			return none
		}
	}
	year, month, day := parts[0], parts[1], parts[2]
	for _, row := range r.body {
		if year < len(row.cells) {
			row.cells[year] += "-" + row.cell(month) + "-" + row.cell(day)
		}
	}
	for _, index := range parts {
		r.columns[index].role, r.columns[index].numbers = roleDate, 0
	}
	r.opts.DateOrder = "ymd"
	return year
}
