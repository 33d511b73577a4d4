package files

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const mostLinks = 40

// follow returns the file that a path leads to, which need not exist yet.
func follow(file string) (string, error) {
	for range mostLinks {
		target, notLink := os.Readlink(file)
		if notLink != nil {
			return file, nil //nolint:nilerr // the end of the chain
		}
		if !filepath.IsAbs(target) {
			// Join would cancel a ".." against a folder that is itself a link.
			target = filepath.Dir(file) + string(filepath.Separator) + target
		}
		dir, name := filepath.Split(target)
		realDir, err := filepath.EvalSymlinks(dir)
		if err != nil {
			return "", fmt.Errorf("it is a link into %s, which is not there", filepath.Clean(dir))
		}
		file = filepath.Join(realDir, name)
	}
	return "", errors.New("it is a link that leads round in a circle")
}

// followSafely follows a link only to what may be an older copy of the file.
// A link can come with a stranger's study, or lead into the store of DVC or git-annex.
func followSafely(file string) (string, error) {
	target, err := follow(file)
	if err != nil || target == file {
		return target, err
	}
	if !strings.EqualFold(filepath.Ext(target), filepath.Ext(file)) {
		return "", fmt.Errorf("it is a link to %s, a file of another kind; remove the link", target)
	}
	info, err := os.Stat(target)
	if err == nil && (!info.Mode().IsRegular() || info.Mode()&0o222 == 0) {
		return "", fmt.Errorf("it is a link to %s, which is read-only or no regular file; unlock that, or remove the link", target)
	}
	return target, nil
}
