package cli

import (
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestEveryHelpHasAnExample(t *testing.T) {
	var visit func(*cobra.Command)
	visit = func(command *cobra.Command) {
		if !strings.Contains(command.Example, command.CommandPath()) && !command.Hidden {
			t.Errorf("%s has the example %q", command.CommandPath(), command.Example)
		}
		for _, below := range command.Commands() {
			visit(below)
		}
	}
	visit((&app{out: io.Discard, errOut: io.Discard}).rootCommand())
}
