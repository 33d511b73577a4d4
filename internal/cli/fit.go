package cli

import "github.com/spf13/cobra"

func (a *app) fitCommand() *cobra.Command {
	return &cobra.Command{Use: "fit", Hidden: true}
}
