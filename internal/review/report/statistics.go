package report

import (
	"slices"
	"strings"

	"herding/internal/science/stats"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/claims"
	"herding/internal/study/manifest"
)

// optionalTables sets side by side, for each statistic that is off by default,
// the summary rows of the experiments that turn it on. Markets come first.
func optionalTables(s *study.Study, experiments map[string]experimentSection) (tables []Table) {
	markets := s.Markets()
	models := slices.DeleteFunc(slices.Clone(s.Experiments), func(m manifest.Manifest) bool { return slices.Contains(study.Names(markets), m.Name) })
	for _, statistic := range stats.Optional {
		t := Table{Heading: "Statistics of " + statistic.Key, Note: "Each value has its standard error.", Columns: []string{"experiment"}}
		for _, row := range statistic.Rows {
			t.Columns = append(t.Columns, stats.PlainLabel(row.Name))
		}
		for _, m := range slices.Concat(markets, models) {
			if cells := summaryCells(experiments[m.Name].stored, statistic.Rows); cells != nil {
				t.Rows = append(t.Rows, append([]string{m.Name}, cells...))
			}
		}
		if t.Rows != nil {
			tables = append(tables, t)
		}
	}
	return tables
}

// summaryCells is nil if the experiment's stored summary lacks a row.
func summaryCells(stored table.Set, rows []stats.Row) (cells []string) {
	summary, _ := stored.Summary() // its section says what is wrong
	for _, row := range rows {
		if !summary.Has(row.Name) {
			return nil
		}
		cells = append(cells, strings.Replace(claims.Rounded(summary.Get(row.Name)), "± ", "±\u00a0", 1))
	}
	return cells
}
