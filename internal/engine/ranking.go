package engine

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"herding/internal/base/files"
	"herding/internal/science/distance"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// ranking adds the step that orders the models by their distance from a market.
func (p *Plan) ranking() *Step {
	m := *p.Ranking
	return p.add(tablesID(m), func() *Step {
		step := &Step{Name: m.Name, Manifest: &m, inputs: inputs{m.File: files.HashOf(m.Encode())}}
		market, err := p.Against(m, m.Ranking.Against)
		ranked, unknown := p.Ranked()
		step.Err = cmp.Or(err, unknown)
		if step.Err != nil {
			return step
		}
		for _, need := range append([]manifest.Manifest{market}, ranked...) {
			step.Needs = append(step.Needs, p.experiment(need))
		}
		step.make = func(context.Context, *measurer) (output, error) { return rank(m, step.Needs[0], step.Needs[1:]) }
		return step
	})
}

func rank(m manifest.Manifest, market *Step, models []*Step) (output, error) {
	target, notices, err := targetOf(m, market)
	if err != nil {
		return output{}, err
	}
	distances := map[*Step]distance.Distance{}
	for _, model := range models {
		summary, err := model.Summary()
		if err != nil {
			return output{}, err
		}
		distances[model] = target.FromSummary(summary)
	}
	// Negated, because Compare puts an undefined distance first.
	ordered := slices.SortedStableFunc(slices.Values(models), func(a, b *Step) int { return cmp.Compare(-distances[b].Total, -distances[a].Total) })
	ranking := table.Table{Columns: study.RankingColumns()}
	for i, model := range ordered {
		place := []table.Cell{table.Count(i + 1), table.Cell(model.Name)}
		ranking.Rows = append(ranking.Rows, append(place, distanceCells(distances[model])...))
	}
	return output{files: files.Set{m.Name: ranking.Encode()}, notices: notices}, nil
}

// targetOf returns what the distances of a sweep or a ranking are measured to,
// and a notice if the market's tables lack some of it.
func targetOf(m manifest.Manifest, market *Step) (target distance.Target, notices []string, err error) {
	summary, err := market.Summary()
	if err != nil {
		return nil, nil, err
	}
	target, err = distance.To(summary)
	if err != nil {
		return nil, nil, m.Problemf("against", "%v", err)
	}
	if lacking := distance.Lacking(summary); lacking != nil {
		notices = append(notices, fmt.Sprintf("%s: the distances leave out %s, which the tables of %s lack", m.Name, strings.Join(lacking, ", "), market.Name))
	}
	return target, notices, nil
}

// distanceCells fills manifest.DistanceColumns.
func distanceCells(d distance.Distance) []table.Cell {
	cells := []table.Cell{table.Number(d.Total)}
	for _, part := range d.ByFamily {
		cells = append(cells, table.Number(part))
	}
	return cells
}
