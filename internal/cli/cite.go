package cli

import "github.com/spf13/cobra"

func (a *app) citeCommand() *cobra.Command {
	return &cobra.Command{Use: "cite", Hidden: true}
}
