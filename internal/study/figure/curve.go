package figure

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"herding/internal/base/phrase"
	"herding/internal/science/portable"
	"herding/internal/science/table"
)

// A curve is the rows of one source that a panel shows. It remembers the first
// thing that went wrong, and goes on with undefined numbers.
type curve struct {
	Source
	rows *table.Table
	err  error
}

func newCurve(source Source, p Panel) *curve {
	rows, err := source.Tables.Open(p.Table)
	if err != nil {
		return &curve{source, &table.Table{}, err}
	}
	if p.Part > 0 {
		rows.Rows = nthRun(rows.Rows, p.Part)
	}
	var kept [][]table.Cell
	for group := range slices.Chunk(rows.Rows, max(p.Every, 1)) {
		kept = append(kept, group[0])
	}
	rows.Rows = kept
	return &curve{source, rows, nil}
}

// nthRun returns one of the runs of rows that share their first cell.
func nthRun(rows [][]table.Cell, n int) (run [][]table.Cell) {
	for i, row := range rows {
		if i == 0 || row[0] != rows[i-1][0] {
			n--
		}
		if n == 0 {
			run = append(run, row)
		}
	}
	return run
}

func (c *curve) numbers(column string) []float64 {
	numbers, err := c.rows.Numbers(column)
	if err == nil {
		return numbers
	}
	if !c.rows.Has(column) {
		err = fmt.Errorf("%w; %s", err, phrase.Suggest(column, c.rows.Columns))
	}
	c.err = cmp.Or(c.err, err)
	return slices.Repeat([]float64{math.NaN()}, len(c.rows.Rows))
}

var placeholder = regexp.MustCompile(`<[a-z][a-z0-9_.]*>`)

// fill replaces each <name> in a label by the curves' values of it.
func fill(label string, curves ...*curve) string {
	return placeholder.ReplaceAllStringFunc(label, func(tag string) string {
		var values []string
		for _, c := range curves {
			if value := c.value(strings.Trim(tag, "<>")); !slices.Contains(values, value) {
				values = append(values, value)
			}
		}
		return strings.Join(values, " and ")
	})
}

// value returns the first cell of the column of that name, or else that row of the summary.
func (c *curve) value(name string) string {
	x := math.NaN()
	if cells, _ := c.rows.Cells(name); len(cells) > 0 {
		x = cells[0].Float()
	} else if summary, err := c.Tables.Summary(); err == nil {
		x = summary.Get(name).Value
	}
	if math.IsNaN(x) {
		return "?"
	}
	text := strings.Replace(strconv.FormatFloat(portable.Round(x, 3), 'f', -1, 64), "-", "−", 1)
	if units, _ := c.rows.Cells("unit"); name == "v_min" && len(units) > 0 && units[0] == table.RelativeUnit {
		text += ` $v_{\mathrm{av}}$`
	}
	return text
}
