package stats

import "herding/internal/science/table"

// report gathers what the statistics write.
type report struct {
	tables   table.Set
	summary  table.Summary
	replicas table.Table
}

// Tables returns the files of the experiment.
func (s Sample) Tables() table.Set {
	out := &report{tables: table.Set{}, replicas: table.Table{Columns: []string{"replica"}}}
	steps := 0
	for replica, m := range s.Series {
		steps += m.N
		out.replicas.Rows = append(out.replicas.Rows, []table.Cell{table.Count(replica)})
	}
	out.summary = table.Summary{
		{Name: "n", Value: table.Count(steps / len(s.Series))}, // the mean, as recorded runs may differ in length
		{Name: "replicas", Value: table.Count(len(s.Series))},
	}
	for _, statistic := range s.Settings.statistics() {
		statistic.method.report(statistic.Key, s, out)
	}
	out.tables[table.SummaryFile] = table.Encode(out.summary)
	if s.Resampled == nil {
		out.tables[table.ReplicasFile] = out.replicas.Encode()
	}
	return out.tables
}
