package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"text/tabwriter"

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
			a.printFindings(findings)
			if slices.ContainsFunc(findings, func(f claims.Finding) bool { return f.Verdict != f.Recorded }) {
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

func (a *app) printFindings(findings []claims.Finding) {
	for _, f := range findings {
		fmt.Fprintf(a.out, "%s (%s): %s\n", f.ID, f.Where, f.Text)
		columns := tabwriter.NewWriter(a.out, 0, 0, 3, ' ', 0)
		for i, test := range f.Tests {
			fmt.Fprintf(columns, "  %s\tclaimed %s\tmeasured %s\n", test.What, test.Range.Text, claims.Format(f.Measured[i]))
		}
		_ = columns.Flush() // like Fprint, it has nowhere to report a failure
		fmt.Fprintf(a.out, "  => %s\n\n", strings.TrimSpace(string(f.Verdict)+". "+f.Note()))
	}
	fmt.Fprintf(a.out, "%d claims: %d reproduced, %d not reproduced, %d undecidable with these data\n", len(findings),
		claims.Count(findings, claims.Reproduced), claims.Count(findings, claims.NotReproduced), claims.Count(findings, claims.Undecidable))
	for _, f := range findings {
		if f.Verdict != f.Recorded {
			fmt.Fprintf(a.out, "%s differs: it is %s, but %s records %s\n", f.ID, f.Verdict, claims.File, cmp.Or(string(f.Recorded), "no verdict"))
		}
	}
}
