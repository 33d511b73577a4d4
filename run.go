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

// starter is what "herding init" writes. Prices are listed one by one, so that
// none that a user has imported can end up in a binary. No pattern matches a
// hidden file, since an editor's lock would break the build. The copy of this
// file in a bundle embeds nothing here.
//
//go:embed .gitattributes .gitignore experiments figures/[a-z]*.yaml paper/claims.yaml
//go:embed data/README.md data/pinned data/prices/shippable.yaml
//go:embed data/prices/eustock-dax.csv data/prices/eustock-smi.csv data/prices/eustock-cac.csv data/prices/eustock-ftse.csv
var starter embed.FS

func main() {
	os.Exit(cli.Main(module, starter, os.Args[1:], os.Stdout, os.Stderr))
}
