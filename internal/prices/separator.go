package prices

import (
	"cmp"
	"strings"
)

// A separator is what stands between the cells of a line.
type separator struct {
	mark string
	name string
}

var (
	oneColumn = separator{"\n", "one column"}
	comma     = separator{",", "comma-separated"}
	space     = separator{" ", "space-separated"}
)

// separators are listed by precedence: a mark that can also occur inside a
// number or a date must do better than those that cannot.
var separators = []separator{
	oneColumn,
	{"\t", "tab-separated"},
	{";", "semicolon-separated"},
	{"|", "pipe-separated"},
	comma,
	{"  ", "aligned with spaces"},
	space,
}

// isBlank reports whether a run of separators counts as one, so that no cell can be empty.
func (s separator) isBlank() bool { return strings.HasPrefix(s.mark, " ") }

// findSeparator returns the separator that the file declares for Excel, or else
// the one that cuts out the most dates and numbers.
func findSeparator(text, decimal string) (separator, error) {
	firstLine, _, _ := strings.Cut(text, "\n")
	if mark, ok := strings.CutPrefix(strings.ToLower(strings.Trim(firstLine, `"`)), "sep="); ok && len(mark) == 1 {
		return separator{mark, "separated by " + quote(mark)}, nil
	}
	excerpt := excerpt(text)
	best, most := oneColumn, 0
	var refusal error
	for _, candidate := range separators {
		score, err := candidate.score(excerpt)
		if refusal = cmp.Or(refusal, err); score > most {
			best, most = candidate, score
		}
	}
	if most == 0 {
		return best, refusal
	}
	if best == oneColumn {
		return splitBareNumbers(text, decimal)
	}
	return best, nil
}

func (s separator) score(text string) (int, error) {
	if s != oneColumn && !strings.Contains(text, s.mark) {
		return 0, nil
	}
	rows, err := s.split(text)
	score := 0
	for _, row := range rows {
		hasDate, hasNumber := row.values()
		if hasDate && len(row.cells) > 1 {
			score += 2
		}
		if hasNumber {
			score++
		}
	}
	return score, err
}

// splitBareNumbers decides whether lines such as "1,100" and "2 101" are one
// number each, or two.
func splitBareNumbers(text, decimal string) (separator, error) {
	head := wholeLines(text, 0)
	for _, candidate := range []separator{comma, space} {
		rows, _ := candidate.split(head)
		pairs := filter(rows, func(r row) bool { return len(r.cells) > 1 && isNumber(r.cell(0)) })
		if len(pairs) == 0 {
			continue
		}
		headed := candidate == comma && !isNumber(rows[0].cell(0)) && len(rows[0].cells) == len(pairs[0].cells)
		doubtful := headed || advancesLikeCalendar(numbersIn(pairs, 0), false)
		if countsRows(pairs, 0) || headed && roleOf(rows[0].cell(0)) == roleDate || doubtful && decimal == decimalPoint.name {
			return candidate, nil
		}
		if doubtful && decimal == "" {
			return oneColumn, pairs[0].errorf("%s could be one number, or several; pass --decimal comma for one or --decimal point for several",
				quote(strings.Join(pairs[0].cells, candidate.mark)))
		}
	}
	return oneColumn, nil
}

const excerptPart = 2048 // bytes

// excerpt returns some lines from the start, the middle and the end of text.
func excerpt(text string) string {
	if len(text) <= 4*excerptPart {
		return text
	}
	return wholeLines(text, 0) + wholeLines(text, len(text)/2) + wholeLines(text, len(text)-excerptPart)
}

// wholeLines returns the lines that overlap one excerptPart of text.
func wholeLines(text string, start int) string {
	end := min(start+excerptPart, len(text))
	restOfLine, _, _ := strings.Cut(text[end:], "\n")
	return text[strings.LastIndexByte(text[:start], '\n')+1:end] + restOfLine + "\n"
}
