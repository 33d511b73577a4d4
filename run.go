// Herding rebuilds and tests F. Wagner's "Volatility Cluster and Herding" (2002).
// Run "go run . all" for the figures, or "go run . --help" for the rest.
package main

import (
	"embed"
	"os"

	"herding/internal/cli"
)

// module completes the source that a bundle holds.
//
//go:embed run.go go.mod go.sum LICENSE CITATION.cff
var module embed.FS

func main() {
	os.Exit(cli.Main(module, os.Args[1:], os.Stdout, os.Stderr))
}
