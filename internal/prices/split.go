package prices

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"herding/internal/base/calendar"
)

// split cuts text into rows. It is not encoding/csv because that knows no
// columns aligned with spaces, and meets a stray quote either by failing, even
// in a title, or by silently swallowing the lines that follow.
func (s separator) split(text string) ([]row, error) {
	rows := make([]row, 0, min(strings.Count(text, "\n")+1, maxRows))
	var cells, block []string // rows share large blocks, to spare the allocator
	total := 0
	for line := 1; text != ""; {
		var rest string
		cells, rest = s.cutRow(text, cells[:0])
		if !(row{cells: cells}).isEmpty() {
			if total += len(cells); total > maxCells || len(cells) > maxColumns || len(rows) == maxRows {
				return nil, errTooManyCells
			}
			if len(block) < len(cells) {
				block = make([]string, max(len(cells), min(total, 1<<14)))
			}
			n := copy(block, cells)
			rows, block = append(rows, row{line, block[:n:n]}), block[n:]
		}
		line += strings.Count(text[:len(text)-len(rest)], "\n")
		text = rest
	}
	return rows, nil
}

// cutRow appends the cells of the first row of text.
func (s separator) cutRow(text string, cells []string) (_ []string, rest string) {
	for len(cells) <= maxColumns {
		text = strings.TrimLeft(text, " ")
		cell, rest, quoted := s.cutQuoted(text)
		if !quoted {
			cell, rest = s.cutPlain(text)
		}
		if cell != "" || quoted || !s.isBlank() {
			cells = append(cells, tidyCell(cell))
		}
		if rest == "" || rest[0] == '\n' {
			return cells, strings.TrimPrefix(rest, "\n")
		}
		text = rest[len(s.mark):]
	}
	return cells, text
}

// cutPlain cuts before the next separator or line end.
func (s separator) cutPlain(text string) (cell, rest string) {
	first := s.mark[0]
	for i := range len(text) {
		if c := text[i]; c == '\n' || c == first && strings.HasPrefix(text[i:], s.mark) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// cutQuoted cuts a cell in double quotes. A quote that is not closed at the end
// of a cell, or only after further dated rows, is an ordinary character.
func (s separator) cutQuoted(text string) (cell, rest string, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", "", false
	}
	for rest = text[1:]; ; rest = rest[1:] { // a doubled quote stands for one
		if _, rest, ok = strings.Cut(rest, `"`); !ok {
			return "", "", false
		}
		if !strings.HasPrefix(rest, `"`) {
			break
		}
	}
	cell = text[1 : len(text)-len(rest)-1]
	if trailing, after := s.cutPlain(rest); strings.TrimSpace(trailing) == "" && !s.swallowsRow(cell) {
		return strings.ReplaceAll(cell, `""`, `"`), after, true
	}
	return "", "", false
}

func (s separator) swallowsRow(cell string) bool {
	_, nextLine, found := strings.Cut(cell, "\n")
	if !found {
		return false
	}
	first, rest := s.cutPlain(nextLine)
	return strings.HasPrefix(rest, s.mark) && calendar.Resembles(first)
}

// tidyCell narrows full-width digits and removes spaces, invisible characters, and
// the wrappings that keep a spreadsheet from interpreting a cell: ="12.5" and '12.5'.
func tidyCell(cell string) string {
	if isPlainASCII(cell) {
		return cell
	}
	cell = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	if strings.ContainsFunc(cell, func(r rune) bool { return '０' <= r && r <= '９' }) {
		cell = width.Fold.String(cell)
	}
	if strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell[2:], `"`) {
		return cell[2 : len(cell)-1]
	}
	return strings.Trim(cell, "'")
}

// isPlainASCII is the quick test that spares nearly every cell the tidying.
func isPlainASCII(cell string) bool {
	plain := func(c byte) bool { return '(' <= c && c <= 'z' && c != '=' }
	return cell == "" || plain(cell[0]) && plain(cell[len(cell)-1])
}
