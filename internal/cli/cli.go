// Package cli defines the commands. Each only reads its arguments, calls the
// package that does the work, and prints.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

// The exit statuses.
const (
	exitFine     = 0
	exitMismatch = 1
	exitError    = 2
)

// errMismatch ends a command that ran, and has printed the differences it found.
var errMismatch = errors.New("mismatch")

// app holds what all commands share.
type app struct {
	starter     fs.FS // the files of a new study
	out, errOut io.Writer
	dir         string // where to look for the study
	cores       int    // 0 for all
}

// Main runs the program and returns its exit status.
func Main(starter fs.FS, args []string, stdout, stderr io.Writer) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once

	root := (&app{starter: starter, out: stdout, errOut: stderr}).rootCommand()
	root.SetArgs(args)
	switch err := root.ExecuteContext(ctx); {
	case err == nil:
		return exitFine
	case errors.Is(err, errMismatch):
		return exitMismatch
	default:
		fmt.Fprintln(stderr, err)
		return exitError
	}
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "herding",
		Short: `Rebuild and test F. Wagner's "Volatility Cluster and Herding" (2002)`,
		Long: `herding rebuilds the figures of F. Wagner's "Volatility Cluster and Herding" (2002)
from YAML manifests, checks the paper's claims, and tries its method on your prices.

Exit status: 0 fine, 1 a mismatch was found, 2 bad input or any other error.`,
		Example:       "  herding init study && cd study && herding all",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(a.out)
	root.SetErr(a.errOut)
	root.SetFlagErrorFunc(usageError)
	root.PersistentFlags().StringVarP(&a.dir, "study", "C", ".", "work in the study that holds this `folder`")

	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
		for _, command := range commands {
			command.GroupID = title
			root.AddCommand(command)
		}
	}
	group("Build", a.initCommand(), a.allCommand(), a.runCommand(), a.statusCommand(), a.sweepCommand())
	group("Your market", a.importCommand(), a.analyzeCommand(), a.fitCommand(), a.pinCommand())
	group("Review", a.checkCommand(), a.verifyCommand(), a.diffCommand(), a.reportCommand())
	group("Cite", a.archiveCommand(), a.citeCommand())
	addBuiltInExamples(root)
	return root
}

// addBuiltInExamples gives cobra's own commands what every other --help has.
func addBuiltInExamples(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "help":
			command.Example = "  herding help all"
		case "completion":
			command.Example = "  source <(herding completion bash)"
			for _, shell := range command.Commands() {
				shell.Example = fmt.Sprintf("  herding completion %s > herding.%[1]s", shell.Name())
			}
		}
	}
}
