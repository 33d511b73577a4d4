package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"herding/internal/base/phrase"
	"herding/internal/review"
	"herding/internal/review/git"
	"herding/internal/study"
)

var diffFormats = map[string]func(review.Diff) []byte{
	"text": review.Diff.Text, "markdown": review.Diff.Markdown, "json": review.Diff.JSON,
}

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "diff [REV]",
		Short: "Say what changed since a git revision, and whether it is more than noise",
		Long: `Compare the study with a git revision (default HEAD), or with another study's folder: the
parameters that differ, the figures they touch, and for each table its largest shift in units
of its error, with a verdict: identical, within noise, or changed.

It compares the stored tables, so run "herding all" first. It exits 0 whatever the verdicts.`,
		Example: "  herding diff\n  herding diff origin/main --format markdown\n  herding diff ../old-study --format json",
		Args:    takes(0, 1),
	}
	formats := slices.Sorted(maps.Keys(diffFormats))
	format := command.Flags().String("format", "text", "the `format`: text, markdown or json")
	_ = command.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	command.RunE = a.inStudy(func(command *cobra.Command, root string, args []string) error {
		encode, known := diffFormats[*format]
		if !known {
			return usageError(command, fmt.Errorf("unknown format %q; %s", *format, phrase.Suggest(*format, formats)))
		}
		s, err := study.Open(root)
		if err != nil {
			return err
		}
		baseline, err := openBaseline(command.Context(), root, append(args, git.Head)[0])
		if err != nil {
			return err
		}
		_, err = a.out.Write(encode(review.Compare(baseline, s)))
		return err
	})
	return command
}

// openBaseline reads the study as a git revision holds it or, failing that, the study in a folder.
func openBaseline(ctx context.Context, root, name string) (baseline review.Baseline, err error) {
	baseline.Name = name
	folder, err := git.Open(ctx, root)
	if err == nil {
		baseline.Commit, err = folder.Resolve(ctx, name)
	}
	switch {
	case err == nil:
		baseline.Study, err = loadCommit(ctx, folder, baseline.Commit)
	case name != "" && isStudyRoot(name):
		baseline.Study, err = study.Open(name)
	case errors.Is(err, git.ErrUnknown):
		return baseline, fmt.Errorf("%q is neither a git revision nor a study's folder; see \"git log --oneline\", or fetch it if the clone is shallow", name)
	case errors.Is(err, git.ErrNoGit):
		return baseline, fmt.Errorf("cannot compare with %q: %w; install it, or name the folder of another copy of the study", name, err)
	case errors.Is(err, git.ErrNoRepository):
		return baseline, fmt.Errorf("cannot compare with %q: %w; name the folder of another copy of the study, "+
			"or start a history with \"git init\", \"git add .\" and \"git commit\"", name, err)
	}
	if err != nil {
		return baseline, fmt.Errorf("cannot read the study in %s:\n%w", name, err)
	}
	return baseline, nil
}

func loadCommit(ctx context.Context, folder git.Folder, commit string) (*study.Study, error) {
	held, err := folder.Files(ctx, commit, review.Dirs...)
	if err != nil {
		return nil, err
	}
	return study.Load(held)
}

func isStudyRoot(dir string) bool {
	root, notFound := study.Find(dir)
	absolute, err := filepath.Abs(dir)
	return notFound == nil && err == nil && root == absolute
}
