package study

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"

	"herding/internal/base/phrase"
	"herding/internal/science/table"
	"herding/internal/study/figure"
	"herding/internal/study/manifest"
)

// Drawable returns a figure, or the figure of a sweep, with the stored tables that it shows.
func (s *Study) Drawable(name string) (spec figure.Spec, sources []figure.Source, err error) {
	var shown []manifest.Manifest
	if declared, ok := s.Figure(name); ok {
		spec, shown = declared, s.ExperimentsIn(declared.Name)
	} else if sweep, ok := find(s.Sweeps, name); ok {
		spec, _ = SweepFigure(sweep)
		csv, err := fs.ReadFile(s.FS, path.Join("data/sweeps", sweep.Name, figure.SweepTable))
		if errors.Is(err, fs.ErrNotExist) {
			return spec, nil, fmt.Errorf("%s has no table; run \"herding sweep %[1]s\"", sweep.Name)
		} else if err != nil {
			return spec, nil, err
		}
		sources = append(sources, Source(sweep, table.Set{figure.SweepTable: csv}))
		if market, ok := find(s.Experiments, sweep.Sweep.Against); ok {
			shown = append(shown, market)
		}
	} else {
		return spec, nil, fmt.Errorf("unknown figure %q; %s", name, phrase.Suggest(name, slices.Concat(s.FigureNames(), Names(s.Sweeps))))
	}
	for _, m := range shown {
		result, err := s.Stored(m)
		if err != nil {
			return spec, nil, err
		}
		sources = append(sources, Source(m, result.Tables))
	}
	return spec, sources, nil
}
