package study

import (
	"fmt"
	"strings"
)

const meanV = `v_{\mathrm{av}}`

var columnLabels = map[string]string{
	"distance":              "distance",
	"distance_distribution": "distance in the distribution",
	"distance_tau0":         "distance in $τ_0$",
	"distance_gamma":        "distance in $γ$",
	"distance_correlation":  "distance in $C(τ)$",
	"v_av":                  "$" + meanV + "$",
	"tail_exponent":         "tail exponent",
	"decay_rate":            "decay rate of $C(τ)$",
	"decay_amplitude":       "amplitude of $C(τ)$",
}

// columnLabel returns how a figure names a column of the table.
func columnLabel(column string) string {
	if label, ok := columnLabels[column]; ok {
		return label
	}
	statistic, at, _ := strings.Cut(column, "_")
	from, to, isRange := strings.Cut(at, "_")
	switch {
	case statistic == "tau0":
		return fmt.Sprintf("$τ_0$ at $%s %s$", at, meanV)
	case statistic == "gamma":
		return fmt.Sprintf("$γ$ at $%s %s$", at, meanV)
	case statistic == "c" && isRange:
		return fmt.Sprintf("$C(τ)$, lags %s–%s", from, to)
	case statistic == "c":
		return fmt.Sprintf("$C(%s)$", at)
	case statistic == "share" && to == "inf":
		return fmt.Sprintf("share above $%s %s$", from, meanV)
	case statistic == "share":
		return fmt.Sprintf("share in %s–$%s %s$", from, to, meanV)
	}
	return column
}
