package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"herding/internal/base/console"
	"herding/internal/scaffold"
)

func (a *app) initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init DIR",
		Short: "Make a new study folder",
		Long: `Fill a new or empty folder with the paper's manifests, figure files and claims, the pinned
DAX tables and the prices that may be shipped. "all" then builds the figures there.`,
		Example: "  herding init study && herding -C study all",
		Args:    takes(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := scaffold.Init(args[0]); err != nil {
				return err
			}
			fmt.Fprintf(a.out, "made the study %s; \"herding -C %s all\" builds it\n", args[0], console.Word(args[0]))
			return nil
		},
	}
}
