// Package scaffold makes new study folders.
package scaffold

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"herding/internal/base/files"
	"herding/internal/study"
)

// Files returns the files that are embedded in the program. A new study has
// frozen nothing yet, so the project's archives are left out.
func Files(embedded fs.FS) (files.Set, error) {
	set, err := files.ReadTree(embedded)
	maps.DeleteFunc(set, func(name string, _ []byte) bool { return strings.HasPrefix(name, study.ArchiveDir+"/") })
	return set, err
}

// CheckFree reports why a study cannot be made in dir. Hidden files such as .git may be there.
func CheckFree(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s cannot hold a study: %w", dir, errors.Unwrap(err))
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			return fmt.Errorf("%s is not empty (it holds %s); name a new or empty folder", dir, entry.Name())
		}
	}
	return nil
}

// Create writes a study into a new or empty folder. It replaces no file.
func Create(dir string, content files.Set) error {
	if err := CheckFree(dir); err != nil {
		return err
	}
	fresh := files.Set{}
	for name, data := range content {
		if _, err := os.Lstat(filepath.Join(dir, name)); errors.Is(err, fs.ErrNotExist) {
			fresh[name] = data
		}
	}
	_, err := fresh.Write(dir)
	return err
}
