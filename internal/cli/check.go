package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"herding/internal/science/table"
	"herding/internal/study"
	"herding/internal/study/claims"
)

func (a *app) checkCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "check",
		Short: "Hold the paper's claims against the results",
		Long: `Measure each claim of paper/claims.yaml on the stored tables, and print what was claimed,
what was measured and the verdict: reproduced, not reproduced, or undecidable with these data.
Exits 1 only if a verdict differs from the recorded one.`,
		Example: "  herding all && herding check",
		Args:    takes(0, 0),
		RunE: a.inStudy(func(_ *cobra.Command, root string, _ []string) error {
			findings, err := measureClaims(root)
			if err != nil {
				return err
			}
			fmt.Fprint(a.out, claims.Text(findings))
			if slices.ContainsFunc(findings, claims.Finding.Differs) {
				return errMismatch
			}
			return nil
		}),
	}
}

func measureClaims(root string) ([]claims.Finding, error) {
	s, err := study.Open(root)
	if err != nil {
		return nil, err
	}
	list, err := claims.Load(s.FS)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("this study has no %s; \"herding init DIR\" makes one that has", claims.File)
	} else if err != nil {
		return nil, err
	}
	stored, stale := map[string]table.Set{}, error(nil)
	for _, name := range list.Experiments() {
		if m, unknown := s.Experiment(name); unknown == nil {
			result, err := s.Stored(m)
			stored[m.Name], stale = result.Tables, errors.Join(stale, err)
		}
	}
	if stale != nil {
		return nil, stale
	}
	return list.Check(func(name string) (table.Set, error) {
		m, err := s.Experiment(name)
		return stored[m.Name], err
	})
}
