package cli

import "github.com/spf13/cobra"

func (a *app) archiveCommand() *cobra.Command {
	return &cobra.Command{Use: "archive", Hidden: true}
}
