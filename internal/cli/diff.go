package cli

import (
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"herding/internal/base/phrase"
	"herding/internal/review"
	"herding/internal/review/git"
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
		baseline, s, err := review.Open(command.Context(), root, append(args, git.Head)[0])
		if err != nil {
			return err
		}
		_, err = a.out.Write(encode(review.Compare(baseline, s)))
		return err
	})
	return command
}
