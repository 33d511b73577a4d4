package cli

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"herding/internal"
	"herding/internal/archive/program"
)

func (a *app) programCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "program",
		Short: "Copy the program's source into the study",
		Long: `Write the source of this program to program/ in the study, as a bundle has it. Commit that
folder, and whoever clones the study, or a workflow that reviews it, needs nothing else but Go.`,
		Example: "  herding program && git add program",
		Args:    takes(0, 0),
		RunE: a.inStudy(func(_ *cobra.Command, root string, _ []string) error {
			source, err := program.Source(a.module)
			if err != nil {
				return err
			}
			if err := program.Store(root, source); err != nil {
				return err
			}
			fmt.Fprintf(a.out, "%s holds the source of release %s\n", filepath.Join(root, program.Dir), internal.Release)
			return nil
		}),
	}
}
