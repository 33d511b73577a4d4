package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"herding/internal/base/phrase"
	"herding/internal/engine/cache"
	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// A grid is a sweep with all that its table is made from.
type grid struct {
	manifest.Manifest
	data   study.Data
	market *Step // nil if there is none
	// There may be 100,000 points, which most runs have no use for.
	points func() []experiment.Recipe
}

// sweep adds the step that measures the points of a grid, and merges them into one table.
func (p *Plan) sweep(m manifest.Manifest) *Step {
	return p.add(tablesID(m), func() *Step {
		// A sweep that cannot be run is an error only once it is asked for. Until then it is stale.
		g, unusable := p.newGrid(m)
		step := &Step{Name: m.Name, Manifest: &m, Input: g.data.Input, OnDemand: true, inputs: measuredInputs(m, g.data)}
		if g.market != nil {
			step.Needs = []*Step{g.market}
		}
		if _, err := p.Stored(m); errors.Is(err, fs.ErrNotExist) {
			step.State = NotRun
		}
		step.make = func(ctx context.Context, measurer *measurer) (output, error) {
			if unusable != nil {
				return output{}, unusable
			}
			entries, computed, err := measurer.measure(ctx, g.data, g.measurements())
			if err != nil {
				return output{}, blame(m, err)
			}
			merged, err := g.merge(entries)
			merged.measured = computed
			return merged, err
		}
		step.audit = func() []string {
			if unusable != nil {
				return []string{unusable.Error()}
			}
			if reasons := p.auditTables(step); reasons != nil {
				return reasons
			}
			stored, _ := p.Stored(m) // auditTables has read it
			return g.audit(stored.Tables)
		}
		return step
	})
}

func (p *Plan) newGrid(m manifest.Manifest) (*grid, error) {
	data, noData := p.Data(m)
	g := &grid{Manifest: m, data: data, points: sync.OnceValue(m.Points)}
	unusable := cmp.Or(noData, g.checkColumns())
	if m.Sweep.Against == "" {
		return g, unusable
	}
	market, err := p.Against(m, m.Sweep.Against)
	if err == nil {
		g.market = p.experiment(market)
	}
	return g, cmp.Or(err, unusable)
}

func (g *grid) measurements() []measurement { return measurementsOf(g.points(), g.data, true) }

// target is nil without a market.
func (g *grid) target() (distance.Target, []string, error) {
	if g.market == nil {
		return nil, nil, nil
	}
	return targetOf(g.Manifest, g.market)
}

// merge makes the table from an entry for each point. That of a point that was not computed is empty.
func (g *grid) merge(entries []cache.Entry) (output, error) {
	target, notices, err := g.target()
	if err != nil {
		return output{}, err
	}
	merged := table.Table{Columns: g.columns()}
	withoutDistance := 0
	for i, entry := range entries {
		var summary table.Summary // stays empty, as do the cells, unless the point succeeded
		if entry.Tables != nil {
			summary, err = tablesOf(entry).Summary()
		}
		if err != nil {
			return output{}, err
		}
		row := g.row(g.points()[i], summary, target)
		if target != nil && summary != nil && row[slices.Index(merged.Columns, totalDistance)] == "" {
			withoutDistance++
		}
		merged.Rows = append(merged.Rows, row)
	}
	failed, unfinished := countGaps(entries)
	if failed > 0 {
		notices = append(notices, fmt.Sprintf("%s has empty cells for %s that failed", g.Name, phrase.Count(failed, "point")))
	}
	if withoutDistance > 0 {
		notices = append(notices, fmt.Sprintf("%s has no distance for %s, at which a statistic is undefined; more steps may help",
			g.Name, phrase.Count(withoutDistance, "point")))
	}
	result := study.NewResult(g.Manifest, g.data.Input, table.Set{figure.SweepTable: merged.Encode()})
	result.Unfinished = unfinished
	return output{files: result.FilesOf(g.Manifest), notices: notices, unfinished: unfinished > 0}, nil
}

// countGaps counts the points without a summary.
func countGaps(entries []cache.Entry) (failed, unfinished int) {
	for _, entry := range entries {
		switch {
		case entry.Failure != "":
			failed++
		case entry.Tables == nil:
			unfinished++
		}
	}
	return failed, unfinished
}
