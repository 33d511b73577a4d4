package files

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// WriteOutput writes a file that the user has named, as with --out. It replaces
// only an empty file or one of the same kind, so that a slip of the hand cannot
// put a report in the place of prices. Otherwise it is WriteFile.
func WriteOutput(file string, data []byte) error {
	if err := checkReplaceable(file, data); err != nil {
		return err
	}
	return WriteFile(file, data)
}

func checkReplaceable(file string, data []byte) error {
	info, err := os.Stat(file)
	switch {
	case file == "" || os.IsPathSeparator(file[len(file)-1]):
		return fmt.Errorf("%q is not the name of a file", file)
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return writeError(file, err)
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is not a regular file; name one", file)
	case info.Size() == 0:
		return nil
	}
	old, err := ReadAtMost(os.DirFS(filepath.Dir(file)), filepath.Base(file), headSize)
	if err != nil {
		return writeError(file, err)
	}
	if kind := kindOf(data); kind != kindOf(old) {
		return fmt.Errorf("%s exists and is not %s; choose another name, or remove it first", file, kind)
	}
	return nil
}

// headSize is how much of a file decides its kind.
const headSize = 1024

var kinds = []struct {
	name  string
	start *regexp.Regexp
}{
	{"a PDF file", regexp.MustCompile(`^%PDF-`)},
	{"an EPS file", regexp.MustCompile(`^%!PS-Adobe-\S+ EPSF`)},
	{"an SVG file", regexp.MustCompile(`^(<\?xml[^>]*>\s*)?(<![^>]*>\s*)*<svg`)},
	{"a PNG file", regexp.MustCompile(`^.PNG\r\n`)},
	{"a TIFF file", regexp.MustCompile(`^(II\*\x00|MM\x00\*)`)},
	{"an HTML page", regexp.MustCompile(`^(?i)<!DOCTYPE html`)},
	{"a zip file", regexp.MustCompile(`^PK\x03\x04`)},
}

// kindOf tells a file's kind by its start. That of a table is its first line.
func kindOf(data []byte) string {
	head := data[:min(len(data), headSize)]
	for _, kind := range kinds {
		if kind.start.Match(head) {
			return kind.name
		}
	}
	line, _, _ := bytes.Cut(head, []byte("\n"))
	return fmt.Sprintf("a file that begins with %q", line)
}
