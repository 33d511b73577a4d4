package prices

import (
	"cmp"
	"slices"
	"strings"

	"herding/internal/base/calendar"
)

// A separator is what stands between the cells of a line.
type separator struct {
	mark  string
	name  string
	orTab bool
}

var (
	oneColumn  = separator{mark: "\n", name: "one column"}
	tab        = separator{mark: "\t", name: "tab-separated"}
	comma      = separator{mark: ",", name: "comma-separated"}
	aligned    = separator{mark: "  ", name: "aligned with spaces"}
	space      = separator{mark: " ", name: "space-separated"}
	anyBlanks  = separator{mark: " ", name: "separated by spaces or tabs", orTab: true}
	sheetCells = separator{mark: "\x00"} // no XML can hold it
)

// separators are listed by precedence: a mark that can also occur inside a
// number or a date must do better than those that cannot.
var separators = []separator{
	oneColumn, tab, {mark: ";", name: "semicolon-separated"}, {mark: "|", name: "pipe-separated"}, comma, aligned, space,
}

// isBlank reports whether a run of separators counts as one, so that no cell can be empty.
func (s separator) isBlank() bool { return strings.HasPrefix(s.mark, " ") }

// findSeparator returns the separator that the file declares for Excel, or else
// the one that cuts out the most dates and numbers.
func findSeparator(text, decimal string) (separator, error) {
	firstLine, _, _ := strings.Cut(text, "\n")
	if mark, ok := strings.CutPrefix(strings.ToLower(strings.Trim(firstLine, `"`)), "sep="); ok && len(mark) == 1 {
		return separator{mark: mark, name: "separated by " + quote(mark)}, nil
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
	if (best == tab || best == oneColumn || best.isBlank()) && needsAnyBlanks(excerpt, best) {
		return anyBlanks, nil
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
		if s.isBlank() && slices.ContainsFunc(row.cells, endsWithMark) {
			continue
		}
		hasDate, hasNumber := row.values()
		// Cut at its decimal comma, 0,19960401 would leave a date and nothing else.
		if hasDate && len(row.cells) > 1 && (hasNumber || !slices.ContainsFunc(row.cells, isNumber)) {
			score += 2
		}
		if hasNumber {
			score++
		}
	}
	return score, err
}

// endsWithMark recognises the pieces of "1.5,   2.5" when it is cut at its spaces.
func endsWithMark(cell string) bool {
	bare := strings.TrimRight(cell, ",;|")
	return bare != cell && isNumber(bare)
}

// needsAnyBlanks reports whether s leaves several values in one cell, while
// cutting at every space and tab gives rows of one width.
func needsAnyBlanks(text string, s separator) bool {
	rows, _ := anyBlanks.split(text)
	rows = filter(rows, row.hasNumber)
	if len(rows) == 0 {
		return false
	}
	width := len(rows[len(rows)/2].cells)
	return 5*len(filter(rows, func(r row) bool { return len(r.cells) == width })) >= 4*len(rows) &&
		slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) == width && s.crowds(text, r) })
}

// crowds reports whether s leaves several values in one cell of a row of text.
func (s separator) crowds(text string, r row) bool {
	cells, _ := s.cutRow(text[r.offset:], nil, maxColumns)
	return slices.ContainsFunc(cells, isCrowded)
}

// isCrowded reports whether a cell is several numbers or dates.
func isCrowded(cell string) bool {
	isValue := func(text string) bool { return isNumber(text) || calendar.Resembles(text) }
	return strings.ContainsAny(cell, " \t") && !isValue(cell) && len(filter(strings.Fields(cell), isValue)) > 1
}

// splitBareNumbers decides whether lines such as "1,100" and "2 101" are one
// number each, or two.
func splitBareNumbers(text, decimal string) (separator, error) {
	start := wholeLines(text, 0)
	for _, candidate := range []separator{comma, space} {
		rows, _ := candidate.split(start)
		pairs := filter(rows, func(r row) bool { return len(r.cells) > 1 && isNumber(r.cell(0)) })
		if len(pairs) == 0 {
			continue
		}
		headed := candidate == comma && !isNumber(rows[0].cell(0)) && len(rows[0].cells) == len(pairs[0].cells)
		doubtful := headed || advancesLikeCalendar(numbersIn(pairs, 0), false)
		if countsRows(pairs, 0) || headed && slices.Contains([]role{roleDate, roleStep, roleRun}, roleOf(rows[0].cell(0))) || doubtful && decimal == decimalPoint.name {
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
