package prices

import (
	"slices"
	"strconv"
	"strings"
)

// nearPreamble returns the rows close enough to the body to be its header.
func (r *reader) nearPreamble() []row {
	const reach = 30
	return r.cut(r.preamble[max(0, len(r.preamble)-reach):])
}

// readHeader labels the columns from the row above them that says most about them.
func (r *reader) readHeader() {
	// "# t price" is a header, but "# run 1" a title.
	candidates := filter(r.nearPreamble(), func(candidate row) bool {
		return !candidate.isComment() || !candidate.hasNumber() || slices.ContainsFunc(candidate.cells, isKnownPrice)
	})
	named := make([]bool, len(r.columns))
	for _, candidate := range candidates {
		for i := range named {
			named[i] = named[i] || candidate.cell(i) != ""
		}
	}
	for i := range candidates {
		candidates[i].cells = r.align(candidates[i].cells, named, i == len(candidates)-1)
	}
	candidates = r.withoutProse(candidates)
	var best headerScore
	for _, candidate := range candidates {
		// Among equals, a header follows its titles but precedes its metadata.
		score := r.scoreHeader(candidate)
		if order := slices.Compare(score[:], best[:]); order > 0 || order == 0 && score.knowsWords() {
			best, r.header = score, candidate
		}
	}
	for i := len(r.columns); i < len(r.header.cells); i++ {
		r.columns = append(r.columns, column{index: i})
	}
	for i := range r.columns {
		r.columns[i].label = r.header.cell(i)
		r.columns[i].role = roleOf(r.header.cell(i))
		if number, err := strconv.Atoi(r.header.cell(i)); err == nil && 0 < number && number <= len(r.columns) {
			r.columns[number-1].numberIsTaken = true
		}
	}
	for _, candidate := range candidates {
		if candidate.line != r.header.line && len(candidate.cells) >= len(r.header.cells) {
			r.tagColumns(candidate.cells)
		}
	}
}

// withoutProse drops the sentences above a plain header, whose words would outbid it.
func (r *reader) withoutProse(candidates []row) []row {
	if len(candidates) == 0 {
		return nil
	}
	last := candidates[len(candidates)-1]
	isUnlabelled := func(c column) bool {
		return c.isNumeric() && c.index != r.dateIndex && c.index > 0 && last.cell(c.index) == ""
	}
	if !last.isText() || slices.ContainsFunc(r.columns, isUnlabelled) || r.scoreHeader(last) == (headerScore{}) {
		return candidates
	}
	return filter(candidates, func(candidate row) bool {
		words := len(strings.Fields(strings.Join(candidate.cells, " ")))
		fits := len(candidate.filled()) == len(last.filled()) && words <= 3*len(last.cells) && !strings.HasSuffix(candidate.cell(len(candidate.cells)-1), ".")
		return fits || candidate.line == last.line || roleOf(candidate.cell(max(r.dateIndex, 0))) == roleDate
	})
}

func (r *reader) tagColumns(cells []string) {
	for i, cell := range head(cells, len(r.columns)) {
		if cell != "" {
			r.columns[i].tags = append(r.columns[i].tags, cell)
		}
	}
}

// A headerScore counts, by importance: the known words over numbers, those over
// dates, and the columns of numbers with any label.
type headerScore [3]int

func (s headerScore) knowsWords() bool { return s[0]+s[1] > 0 }

func (r *reader) scoreHeader(header row) headerScore {
	var known, dated, labelled, numeric int
	for _, c := range r.columns {
		label := header.cell(c.index)
		role := roleOf(label)
		if namesTime(label) && (c.dates > 0 || c.isNumeric()) {
			dated = 1
		}
		if !c.isNumeric() || c.index == r.dateIndex {
			continue
		}
		numeric++
		if label != "" {
			labelled++
		}
		if role != roleUnknown {
			known++
		}
	}
	if 2*labelled < numeric || labelled == 0 {
		return headerScore{} // a title
	}
	return headerScore{known, dated, labelled}
}

// align puts each cell of a header over its column. named says which columns
// have a label in any row.
func (r *reader) align(cells []string, named []bool, isLast bool) []string {
	if r.separator.isBlank() && cells[0] == "#" {
		cells = cells[1:]
	}
	// A header may be spaced otherwise than its rows.
	words := joinAdjusted(strings.Fields(strings.Join(cells, " ")))
	spaced := r.separator.isBlank() || r.separator == tab
	lacksCorner := len(cells) == len(r.columns)-1 && countsRows(r.start, 0)
	if isLast && spaced && !lacksCorner && len(cells) < len(r.columns) && len(words) == len(r.columns) && slices.ContainsFunc(words, namesTime) {
		cells = words
	}
	if r.separator.mark == space.mark {
		cells = joinAdjusted(cells)
	}
	if len(cells) == len(r.columns)-1 && r.omitsCorner(cells) {
		cells = slices.Insert(cells, 0, "")
	}
	// A merged cell over several tickers is stored in the first of them only.
	for i := 1; i < len(named) && i <= len(cells); i++ {
		if !named[i] || !r.columns[i-1].isNumeric() || i-1 == r.firstFilled() {
			continue
		}
		if i == len(cells) {
			cells = append(cells, "")
		}
		if cells[i] == "" {
			cells[i] = cells[i-1]
		}
	}
	return cells
}

func isKnownPrice(label string) bool { return column{role: roleOf(label)}.isHeadedAsPrice() }

func namesTime(label string) bool { return roleOf(label) == roleDate || roleOf(label) == roleStep }

// omitsCorner recognises the header of R's write.table, which has no cell over
// the dates or row numbers.
func (r *reader) omitsCorner(cells []string) bool {
	if len(cells) == 0 || r.inCells() || cells[0] == "" {
		return false
	}
	first := roleOf(cells[0])
	spaced := r.separator.isBlank() || r.separator == tab // elsewhere, the surplus cell may be half of a number
	return countsRows(r.start, 0) || r.dateIndex == 0 && first != roleDate && (first > roleTicker || spaced)
}

// joinAdjusted mends "Adj Close" where spaces separate the columns.
func joinAdjusted(cells []string) []string {
	i := slices.IndexFunc(cells, func(cell string) bool { return strings.EqualFold(strings.TrimSuffix(cell, "."), "adj") })
	if i < 0 || i+1 == len(cells) {
		return cells
	}
	return slices.Replace(cells, i, i+2, cells[i]+" "+cells[i+1])
}
