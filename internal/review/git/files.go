package git

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"testing/fstest"
)

// Files returns what a commit holds below some paths of the folder, in memory.
// A link to a file in the repository is followed. An empty commit holds nothing.
func (f Folder) Files(ctx context.Context, commit string, paths ...string) (fs.FS, error) {
	held := fstest.MapFS{}
	if commit == "" {
		return held, nil
	}
	listing, err := f.git(ctx, nil, append([]string{"ls-tree", "-r", "-z", "--name-only", commit, "--"}, paths...)...)
	if err != nil {
		return nil, err
	}
	var names []string
	var requests []byte
	for name := range strings.SplitSeq(string(listing), "\x00") {
		if name != "" && !strings.ContainsAny(name, "\r\n") { // a request is one line
			names, requests = append(names, name), fmt.Appendf(requests, "%s:%s%s\n", commit, f.prefix, name)
		}
	}
	answers, err := f.git(ctx, requests, "cat-file", "--batch", "--follow-symlinks")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		var content []byte
		if content, answers = nextBlob(answers); content != nil {
			held[name] = &fstest.MapFile{Data: content}
		}
	}
	return held, nil
}

// nextBlob takes one answer of "git cat-file --batch". For anything but a
// file, such as a broken link or a submodule, the content is nil.
func nextBlob(answers []byte) (content, rest []byte) {
	header, rest, _ := bytes.Cut(answers, []byte("\n"))
	cut := bytes.LastIndexByte(header, ' ') + 1
	size, err := strconv.Atoi(string(header[cut:]))
	if err != nil || size >= len(rest) { // "NAME missing" has no body
		return nil, rest
	}
	if bytes.HasSuffix(header[:cut], []byte(" blob ")) {
		content = rest[:size]
	}
	return content, rest[size+1:]
}
