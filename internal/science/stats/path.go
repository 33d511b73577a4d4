package stats

import (
	"herding/internal/science/model"
	"herding/internal/science/table"
)

// pathStatistic writes the first steps of x(t) in the first replica.
var pathStatistic = Statistic{
	Key:    "series",
	Files:  []string{table.SeriesFile},
	method: methodOf(startPath, reportPath),
}

type path struct {
	steps int // to keep
	x     []float64
}

func startPath(s Settings, _ int) accumulator[[]float64] { return &path{steps: s.Series} }

func (p *path) add(b model.Block) {
	p.x = append(p.x, b.X[:min(len(b.X), p.steps-len(p.x))]...)
}

func (*path) again() bool { return false }

func (p *path) result() ([]float64, error) { return p.x, nil }

// seriesRow is one step of the first replica.
type seriesRow struct {
	T table.Cell `csv:"t"`
	X table.Cell `csv:"x"`
}

func reportPath(s sample[[]float64], out *report) {
	rows := make([]seriesRow, len(s.series[0]))
	for t, x := range s.series[0] {
		rows[t] = seriesRow{T: table.Count(t + 1), X: table.Number(x)}
	}
	out.tables[table.SeriesFile] = table.Encode(rows)
}
