package fit

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"

	"herding/internal/science/portable"
	"herding/internal/science/stats"
)

// String returns the parameters with their intervals, and how well they fit.
func (r *Result) String() string {
	var text strings.Builder
	aligned := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(aligned, "parameter\tvalue\t95% interval")
	for _, p := range r.Parameters {
		fmt.Fprintf(aligned, "%s\t%s\t%s to %s\n", p.Name, decimal(p.Value, 3), decimal(p.Low, 3), decimal(p.High, 3))
	}
	_ = aligned.Flush() // a builder takes any write

	var families []string
	for i, d := range r.Distance.ByFamily {
		if !math.IsNaN(d) {
			families = append(families, fmt.Sprintf("%s %.2f", stats.Families[i].Name, d))
		}
	}
	fmt.Fprintf(&text, "distance %.2f (%s)\n", r.Distance.Total, strings.Join(families, ", "))
	fmt.Fprintf(&text, "p = %s, the chance that a sample of the model itself is fitted as badly\n", decimal(r.PValue, 2))
	return text.String()
}

// decimal writes so many significant digits, without an exponent.
func decimal(x float64, digits int) string {
	return strconv.FormatFloat(portable.Round(x, digits), 'f', -1, 64)
}
