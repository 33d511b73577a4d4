package figure

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"herding/internal/science/portable"
	"herding/internal/science/table"
)

var placeholder = regexp.MustCompile(`<[a-z][a-z0-9_.]*>`)

// fill replaces each <name> in a label by the curves' values of it.
func fill(label string, curves ...curve) string {
	return placeholder.ReplaceAllStringFunc(label, func(tag string) string {
		var values []string
		for _, c := range curves {
			value := c.value(strings.Trim(tag, "<>"))
			if !slices.Contains(values, value) {
				values = append(values, value)
			}
		}
		return strings.Join(values, " and ")
	})
}

// value returns the first cell of the column of that name, or else that row of the summary.
func (c curve) value(name string) string {
	if !c.rows.table.Has(name) {
		summary, _ := c.Tables.Summary() // without one, every row is undefined
		return short(summary.Get(name).Value)
	}
	text := short(c.rows.first(name).Float())
	if name == "v_min" && c.rows.first("unit") == table.RelativeUnit {
		text += ` $v_{\mathrm{av}}$`
	}
	return text
}

// short returns x with three digits and no exponent.
func short(x float64) string {
	if math.IsNaN(x) {
		return "?"
	}
	return strings.Replace(strconv.FormatFloat(portable.Round(x, 3), 'f', -1, 64), "-", "−", 1)
}

// joined lists the parts that are not empty.
func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}
