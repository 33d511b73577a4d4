package scaffold

import (
	_ "embed"

	"github.com/rogpeppe/go-internal/txtar"

	"herding/internal/base/files"
)

// starter is a copy of the project's own study, so that editing an experiment
// in the checkout changes no new study. "go generate ./..." renews the copy.
//
//go:generate go run ./pack ../.. starter.txtar
//go:embed starter.txtar
var starter []byte

// Starter returns the files of the paper's study: its manifests, figures and
// claims, the pinned tables, and the prices that may be shipped.
func Starter() files.Set {
	set := files.Set{}
	for _, file := range txtar.Parse(starter).Files {
		set[file.Name] = file.Data
	}
	return set
}
