package archive

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"strings"

	"herding/internal/base/files"
)

// The limits of a zip.
const (
	MaxZipSize    = 256 << 20 // bytes, of the file and of its content
	MaxZipEntries = 10_000
)

// zipComment marks a zip as pack wrote it. Other programs drop it when they pack the files anew.
const zipComment = "herding bundle, format 1"

// pack returns bytes that depend on the content alone. So it fixes every field
// of the headers, and does not compress: compressors change with the Go release.
func pack(content files.Set) ([]byte, error) {
	const (
		unix, version2 = 3 << 8, 20
		utf8Names      = 1 << 11
		january1980    = 1<<5 | 1 // the first day that a zip can state
		plainFile      = 0o100644 << 16
	)
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range content.Names() {
		data := content[name]
		entry, err := w.CreateRaw(&zip.FileHeader{
			Name: name, Method: zip.Store, Flags: utf8Names, CreatorVersion: unix | version2, ReaderVersion: version2,
			ModifiedDate:  january1980, //nolint:staticcheck // Modified would add a field whose form is Go's choice
			ExternalAttrs: plainFile, CRC32: crc32.ChecksumIEEE(data),
			CompressedSize64: uint64(len(data)), UncompressedSize64: uint64(len(data)),
		})
		if err == nil {
			_, err = entry.Write(data)
		}
		if err != nil {
			return nil, err
		}
	}
	if err := errors.Join(w.SetComment(zipComment), w.Close()); err != nil {
		return nil, err
	}
	if out.Len() > MaxZipSize || len(content) > MaxZipEntries {
		return nil, fmt.Errorf("the zip would exceed the limit of %d MiB or %d files; archive a few experiments at a time", MaxZipSize>>20, MaxZipEntries)
	}
	return out.Bytes(), nil
}

var errTooLarge = fmt.Errorf("it holds more than the limit of %d MiB", MaxZipSize>>20)

// openZip checks the directory of a zip, and returns the names of its files.
// It unpacks nothing. The reader fails on an entry that outgrows its stated size.
func openZip(data []byte) (r *zip.Reader, names []string, err error) {
	r, err = zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // which is named below
		return nil, nil, fmt.Errorf("it is damaged, or no zip file (%w)", err)
	}
	if len(r.File) > MaxZipEntries {
		return nil, nil, fmt.Errorf("it has %d entries, more than the limit of %d", len(r.File), MaxZipEntries)
	}
	room, seen := uint64(MaxZipSize), map[string]bool{}
	for _, entry := range r.File {
		name, isFolder := strings.CutSuffix(entry.Name, "/")
		switch {
		case !fs.ValidPath(name) || strings.ContainsAny(name, `\:`):
			return nil, nil, fmt.Errorf("the path %.100q could leave the folder that it is unzipped in", entry.Name)
		case seen[strings.ToLower(name)]:
			return nil, nil, fmt.Errorf("it holds %.100q twice, letter case aside", name)
		case entry.Mode().Type()&^fs.ModeDir != 0 || entry.Mode().IsDir() != isFolder:
			return nil, nil, fmt.Errorf("%.100q is a symbolic link or some other special file", name)
		case entry.UncompressedSize64 > room:
			return nil, nil, errTooLarge
		case !isFolder:
			names = append(names, name)
		}
		room, seen[strings.ToLower(name)] = room-entry.UncompressedSize64, true
	}
	return r, names, nil
}
