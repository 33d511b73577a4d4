package study

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"herding/internal/base/files"
	"herding/internal/prices"
	"herding/internal/science/experiment"
)

// Imported is a series, with the warnings that only its original file could give.
type Imported struct {
	prices.Series
	Warnings []prices.Warning
}

// WarningsFile returns the path of the warnings that are kept with a series.
// It ends in .csv so that git ignores it with the prices; no name holds a ~.
func WarningsFile(name string) string { return path.Join(PricesDir, name+"~warnings.csv") }

// Files returns what a study holds of the series under a name.
func (i Imported) Files(name string) (files.Set, error) {
	stored := i.Encode()
	if len(stored) > prices.MaxFileSize {
		return nil, fmt.Errorf("%s would exceed %d MiB; import fewer values", PricesFile(name), prices.MaxFileSize>>20)
	}
	set := files.Set{PricesFile(name): stored}
	if len(i.Warnings) > 0 {
		set[WarningsFile(name)] = prices.EncodeWarnings(i.Warnings, stored)
	}
	return set, nil
}

// Store writes the series into the study at root, and reports whether it was not there before.
func (i Imported) Store(root, name string, replace bool) (isNew bool, err error) {
	set, err := i.Files(name)
	if err != nil {
		return false, err
	}
	file := PricesFile(name)
	old, err := fs.ReadFile(os.DirFS(root), file)
	isNew = err != nil || !bytes.Equal(old, set[file])
	if isNew && !errors.Is(err, fs.ErrNotExist) && !replace {
		return false, fmt.Errorf("%s holds other prices; choose another name, or pass --force to replace them", file)
	}
	if err := ProtectPrices(root); err != nil {
		return false, err
	}
	if _, err := set.Write(root); err != nil {
		return false, err
	}
	if len(i.Warnings) == 0 {
		if err := os.Remove(filepath.Join(root, WarningsFile(name))); !errors.Is(err, fs.ErrNotExist) {
			return isNew, err
		}
	}
	return isNew, nil
}

// Inspect returns the part of a series that lies in a window, and all warnings
// about it: those that were kept from its import, and those that it gives itself.
func (s *Study) Inspect(window experiment.Window) (part prices.Series, warnings []string, err error) {
	all, err := s.Prices(window.Series)
	if err != nil {
		return part, nil, err
	}
	from, to := dateOf(window.From), dateOf(window.To)
	part = all.Window(from, to)
	warnings = part.Oddities()

	const largest = 1 << 20
	var kept []prices.Warning
	data, err := files.ReadAtMost(s.FS, WarningsFile(window.Series), largest)
	if err == nil {
		kept, err = prices.DecodeWarnings(data, all.Encode())
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		warnings = append(warnings, fmt.Sprintf("%s cannot be read (%v); import the series again", WarningsFile(window.Series), err))
	}
	for _, w := range kept {
		if w.Concerns(from, to) {
			warnings = append(warnings, "in the imported file, "+w.Text)
		}
	}
	return part, warnings, nil
}
