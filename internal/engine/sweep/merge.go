package sweep

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"

	"herding/internal/base/files"
	"herding/internal/base/phrase"
	"herding/internal/science/stats"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// outputName is that of the table and the figure, without the extension.
const outputName = "sweep"

const totalDistance = "distance"

// results are a sweep's table, which has a row for each point of the grid.
type results struct {
	grid
	table    *table.Table
	against  *market  // nil if there is none
	failures []string // a line for each point that failed
	absent   int      // points that have no outcome
}

// merge writes the table and the figure from the cache.
func (s *sweep) merge(ctx context.Context, against *market) error {
	unlock, err := s.lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	r, err := s.collect(against)
	if err != nil {
		return err
	}
	dir := path.Join(OutputDir, s.Name)
	outputs := files.Set{outputName + ".csv": r.table.Encode()}
	drawn, notDrawn := s.draw(outputs[figure.SweepTable], against)
	if notDrawn == nil {
		maps.Copy(outputs, drawn)
	} else {
		notDrawn = fmt.Errorf("%s: the table is written, but the figure is not: %w", dir, notDrawn)
	}
	files.RemoveLeftovers(s.root, dir)
	changed, err := outputs.Under(dir).Write(s.root)
	if err != nil {
		return err
	}
	for _, name := range changed {
		fmt.Fprintln(s.Out, "wrote", name)
	}
	if changed == nil {
		fmt.Fprintln(s.Out, dir, "is up to date")
	}
	if setting, distance := r.closest(); setting != "" {
		fmt.Fprintf(s.Out, "closest to %s: %s, at distance %.3g\n", against.Name, setting, distance)
	}
	if n := r.withoutDistance(); n > 0 {
		fmt.Fprintf(s.Notices, "no distance for %s, at which a statistic is undefined; more steps may help\n", phrase.Count(n, "point"))
	}
	return errors.Join(r.gaps(), notDrawn)
}

func (s *sweep) draw(csv []byte, against *market) (map[string][]byte, error) {
	spec, notices := study.SweepFigure(s.Manifest)
	sources := []figure.Source{study.Source(s.Manifest, table.Set{figure.SweepTable: csv})}
	if against != nil {
		sources = append(sources, study.Source(against.Manifest, table.Set{table.SummaryFile: table.Encode(against.summary)}))
	}
	for _, notice := range notices {
		fmt.Fprintln(s.Notices, notice)
	}
	return spec.Draw(sources)
}

func (s *sweep) collect(against *market) (results, error) {
	r := results{grid: s.grid, against: against, table: &table.Table{Name: outputName + ".csv"}}
	r.table.Columns = r.columns()
	for _, p := range s.points {
		var summary table.Summary // stays empty, as do the cells, unless the point succeeded
		switch o, cached := s.cache.get(p.Key); {
		case !cached:
			r.absent++
		case o.Failure != "":
			r.failures = append(r.failures, fmt.Sprintf("%s: %s: %s", s.File, s.describe(p), o.Failure))
		default:
			var err error
			if summary, err = (table.Set{table.SummaryFile: []byte(o.Summary)}).Summary(); err != nil {
				return r, fmt.Errorf("%s: %w", s.cache.file(p.Key), err)
			}
		}
		r.table.Rows = append(r.table.Rows, r.row(p, summary))
	}
	return r, nil
}

func (r results) columns() (columns []string) {
	for _, parameter := range r.spec.Parameters {
		columns = append(columns, parameter.Name)
	}
	columns = append(columns, "seed")
	for _, name := range stats.HeadlineNames {
		columns = append(columns, name, name+"_error")
	}
	if r.against != nil {
		columns = append(columns, manifest.DistanceColumns()...)
	}
	return columns
}

func (r results) row(p point, summary table.Summary) []table.Cell {
	row := make([]table.Cell, 0, len(r.table.Columns))
	for _, parameter := range r.spec.Parameters {
		row = append(row, table.Cell(p.Parameters[parameter.Name].String()))
	}
	row = append(row, table.Cell(strconv.FormatUint(p.Seed, 10)))
	for _, name := range stats.HeadlineNames {
		e := summary.Get(name)
		row = append(row, table.Number(e.Value), table.Number(e.Error))
	}
	if r.against != nil && summary != nil {
		d := r.against.target.FromSummary(summary)
		for _, distance := range slices.Concat([]float64{d.Total}, d.ByFamily) {
			row = append(row, table.Number(distance))
		}
	}
	return append(row, make([]table.Cell, len(r.table.Columns)-len(row))...)
}

// closest returns the parameters with the least distance, or "" if none have
// one. It takes the mean over the seeds, not the luckiest of them.
func (r results) closest() (setting string, least float64) {
	distances, _ := r.table.Numbers(totalDistance) // none without a market
	least = math.Inf(1)
	for row := 0; row < len(distances); row += len(r.seeds) {
		if d := stats.Average(distances[row : row+len(r.seeds)]).Value; d < least {
			setting, least = r.describeSetting(r.points[row]), d
		}
	}
	return setting, least
}

// withoutDistance counts the points that succeeded, but cannot be held against the market.
func (r results) withoutDistance() int {
	distances, _ := r.table.Cells(totalDistance) // none without a market
	empty := slices.DeleteFunc(distances, func(d table.Cell) bool { return d != "" })
	return len(empty) - len(r.failures) - r.absent
}

// gaps reports the rows that have empty cells.
func (r results) gaps() (err error) {
	if r.failures != nil {
		err = fmt.Errorf("%s\n%d of %s failed; their cells are empty", firstFew(r.failures), len(r.failures), phrase.Count(len(r.points), "point"))
	}
	if r.absent > 0 {
		err = errors.Join(err, fmt.Errorf("%d of %s did not finish; their cells are empty until you run the same command again", r.absent, phrase.Count(len(r.points), "point")))
	}
	return err
}
