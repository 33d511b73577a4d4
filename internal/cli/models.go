package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"herding/internal/study/manifest"
)

func (a *app) modelsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "models [MODEL]",
		Short: "List the models and their parameters",
		Long: `List what a manifest can give as its model, with the meaning, range and default of each parameter.
For one model, also print a manifest to start from. No study is needed.`,
		Example:   "  herding models\n  herding models three-component",
		Args:      takes(0, 1),
		ValidArgs: manifest.ModelNames(),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				fmt.Fprint(a.out, manifest.DescribeModels())
				return nil
			}
			text, err := manifest.DescribeModel(args[0])
			fmt.Fprint(a.out, text)
			return err
		},
	}
}
