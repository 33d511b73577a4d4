// Package internal knows the program's own source, so that a cache can tell
// when the code behind a result has changed, with no version to bump by hand.
package internal

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"runtime/debug"
	"strings"
)

//go:embed */*.go */*/*.go
var source embed.FS

// CodeHash identifies the code of a package in this folder: its source, that
// of every package here that it depends on, and the versions of Go and the libraries.
func CodeHash(pkg string) string {
	var versions strings.Builder
	if build, ok := debug.ReadBuildInfo(); ok {
		versions.WriteString(build.GoVersion)
		for _, library := range build.Deps {
			fmt.Fprintln(&versions, library.Path, library.Version, library.Replace != nil)
		}
	}
	return hashPackage(source, pkg, versions.String())
}

var ownImport = regexp.MustCompile(`"herding/internal/([^"]+)"`)

func hashPackage(source fs.FS, pkg, versions string) string {
	hash := sha256.New()
	fmt.Fprintln(hash, versions)
	seen := map[string]bool{}
	var visit func(pkg string)
	visit = func(pkg string) {
		if seen[pkg] {
			return
		}
		seen[pkg] = true
		entries, err := fs.ReadDir(source, pkg)
		if err != nil {
			panic(fmt.Sprintf("internal/source.go does not embed the package %s", pkg))
		}
		for _, entry := range entries {
			name := path.Join(pkg, entry.Name())
			if entry.IsDir() || strings.HasSuffix(name, "_test.go") {
				continue
			}
			code, _ := fs.ReadFile(source, name) // embedded files are always readable
			fmt.Fprintln(hash, name, len(code))
			hash.Write(code)
			for _, imported := range ownImport.FindAllSubmatch(code, -1) {
				visit(string(imported[1]))
			}
		}
	}
	visit(pkg)
	return hex.EncodeToString(hash.Sum(nil))
}
