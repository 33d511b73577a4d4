package study

import "herding/internal/science/stats"

var columnLabels = map[string]string{
	"distance":              "distance",
	"distance_distribution": "distance in the distribution",
	"distance_tau0":         "distance in $τ_0$",
	"distance_gamma":        "distance in $γ$",
	"distance_correlation":  "distance in $C(τ)$",
}

// columnLabel returns how a figure names a column of the table.
func columnLabel(column string) string {
	if label, ok := columnLabels[column]; ok {
		return label
	}
	return stats.Label(column)
}
