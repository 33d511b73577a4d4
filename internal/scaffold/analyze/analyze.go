// Package analyze makes a whole study from one price series: the paper's
// Figures 1-5 with that market in the place of the DAX, and a ranking of the
// models. docs/analyze.md describes it.
package analyze

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"path"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/review/report"
	"herding/internal/scaffold"
	"herding/internal/science/distance"
	"herding/internal/study"
	"herding/internal/study/figure"
)

// What an analysis writes beside an ordinary study.
const (
	RankingFile = "ranking.csv"
	ReportFile  = "report.html"
)

// A Plan is a study that has been checked, and is not yet written.
type Plan struct {
	Market // with its name and title
	files  files.Set
	target distance.Target
}

// NewPlan adapts the starter's files to a market. Whatever is wrong with the
// market is found here.
func NewPlan(ctx context.Context, embedded fs.FS, market Market, cores int) (*Plan, error) {
	market, err := market.named()
	if err != nil {
		return nil, err
	}
	if err := market.checkLength(); err != nil {
		return nil, err
	}
	experiment, tables, err := market.measure(ctx, cores)
	if err != nil {
		return nil, err
	}
	summary, err := tables.Summary()
	if err != nil {
		return nil, err
	}
	p := &Plan{Market: market}
	if p.target, err = distance.To(summary); err != nil {
		return nil, fmt.Errorf("%s cannot be analyzed: %w", market.File, err)
	}
	p.files, err = studyFiles(embedded, market, study.Source(experiment, tables))
	return p, err
}

func studyFiles(embedded fs.FS, market Market, measured figure.Source) (files.Set, error) {
	set, err := files.Glob(embedded, ".gitattributes", ".gitignore")
	if err != nil {
		return nil, err
	}
	// This holds whatever the prices are called, and whatever .gitignore the folder has already.
	set[path.Join(study.PricesDir, ".gitignore")] = []byte("# Prices usually belong to their vendor\n*.csv\n")
	set[study.PricesFile(market.Name)] = market.Prices.Encode()
	set[manifestFile(market.Name)] = market.manifest()
	for _, m := range models {
		if set[manifestFile(m.name)], err = m.manifest(embedded); err != nil {
			return nil, err
		}
	}
	for _, name := range figures {
		if set[figureFile(name)], err = figureFor(embedded, name, measured); err != nil {
			return nil, err
		}
	}
	return set, nil
}

// Run writes the study into a new or empty folder, builds it, and ranks the models.
func (p *Plan) Run(ctx context.Context, dir string, o engine.Options) (Ranking, error) {
	if err := scaffold.Create(dir, p.files); err != nil {
		return nil, err
	}
	// Pinned, the market's tables serve those copies of the study that lack the prices.
	if err := engine.Pin(ctx, dir, []string{p.Name}, engine.Options{Cores: o.Cores, Out: io.Discard, Notices: o.Notices}); err != nil {
		return nil, err
	}
	built, err := engine.Update(ctx, dir, nil, o)
	if err != nil {
		return nil, err
	}
	ranking, err := rank(p.target, built.Results)
	if err != nil {
		return nil, err
	}
	page, err := report.Build(built.Study, report.Options{Title: p.Title + " beside the models", Tables: []report.Table{ranking.reportTable()}})
	if err != nil {
		return nil, err
	}
	_, err = files.Set{RankingFile: ranking.csv(), ReportFile: page}.Write(dir)
	return ranking, err
}
