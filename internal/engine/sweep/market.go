package sweep

import (
	"context"
	"io"

	"herding/internal/engine"
	"herding/internal/science/distance"
	"herding/internal/science/experiment"
	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

// A market is the experiment that a sweep is held against.
type market struct {
	manifest.Manifest
	summary table.Summary
	target  distance.Target
}

func checkMarket(declared *study.Study, sweep manifest.Manifest) error {
	if sweep.Sweep.Against == "" {
		return nil
	}
	m, err := declared.Experiment(sweep.Sweep.Against)
	switch {
	case err != nil:
		return sweep.Problemf("against", "%v", err)
	case m.Recipe.Errors != experiment.Bootstrap:
		return sweep.Problemf("against", "%s is a simulation; name an experiment with \"model: market\"", m.Name)
	}
	return nil
}

// market brings the market's tables up to date. It returns nil if the sweep names none.
func (s *sweep) market(ctx context.Context) (*market, error) {
	if s.Sweep.Against == "" {
		return nil, nil
	}
	updated, err := engine.Update(ctx, s.root, []string{s.Sweep.Against}, engine.Options{Cores: s.Cores, Out: io.Discard, Notices: s.Notices})
	if err != nil {
		return nil, err
	}
	var m market
	if m.Manifest, err = updated.Experiment(s.Sweep.Against); err != nil {
		return nil, err
	}
	if m.summary, err = updated.Results[m.Name].Tables.Summary(); err != nil {
		return nil, err
	}
	if m.target, err = distance.To(m.summary); err != nil {
		return nil, s.Problemf("against", "%v", err)
	}
	return &m, nil
}
