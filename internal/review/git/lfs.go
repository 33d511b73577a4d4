package git

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	"herding/internal/base/files"
)

// PointerSize is the most bytes that a pointer of Git LFS has.
const PointerSize = 1024

var pointer = regexp.MustCompile(`^version https://git-lfs\.github\.com/spec/v1\r?\n(?:.*\n)*?oid sha256:([0-9a-f]{64})`)

// IsPointer reports whether content is what Git LFS commits in place of a file.
func IsPointer(content []byte) bool { return len(content) <= PointerSize && pointer.Match(content) }

// expandLFS returns the file that a pointer stands for, and any other content as it is.
func (f Folder) expandLFS(ctx context.Context, commit, name string, content []byte) ([]byte, error) {
	if !IsPointer(content) {
		return content, nil
	}
	wanted := files.Hash(pointer.FindSubmatch(content)[1])
	// Most files have not changed, and need no process of their own.
	if present, err := os.ReadFile(filepath.Join(f.dir, name)); err == nil && files.HashOf(present) == wanted {
		return present, nil
	}
	content, err := f.git(ctx, content, "lfs", "smudge", "--", f.prefix+name)
	if err != nil || files.HashOf(content) != wanted {
		return nil, fmt.Errorf("%s is kept in Git LFS, which could not supply it; install git-lfs, and run \"git lfs fetch origin %.12s\"", name, commit)
	}
	return content, nil
}
