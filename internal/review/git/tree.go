package git

import (
	"context"
	"path"
	"slices"
	"strings"
)

// The modes of git's entries, other than those of plain files.
const (
	folderMode    = "040000"
	linkMode      = "120000"
	submoduleMode = "160000"
)

// A tree is all that a commit holds, by the paths from the top of the repository, which is ".".
type tree map[string]*entry

type entry struct {
	mode, id string
	target   string   // of a link
	children []string // of a folder
}

func (f Folder) readTree(ctx context.Context, commit string) (tree, error) {
	listing, err := f.git(ctx, nil, "ls-tree", "-r", "-t", "-z", "--full-tree", commit)
	if err != nil {
		return nil, err
	}
	t := tree{".": {mode: folderMode}}
	var links []string
	for line := range strings.SplitSeq(string(listing), "\x00") { // "MODE TYPE ID\tPATH", a folder before its content
		head, name, _ := strings.Cut(line, "\t")
		fields := strings.Fields(head)
		parent := t[path.Dir(name)]
		if len(fields) != 3 || parent == nil {
			continue
		}
		t[name] = &entry{mode: fields[0], id: fields[2]}
		parent.children = append(parent.children, path.Base(name))
		if fields[0] == linkMode {
			links = append(links, fields[2])
		}
	}
	targets, err := f.readBlobs(ctx, links)
	for _, e := range t {
		e.target = string(targets[e.id])
	}
	return t, err
}

const mostLinks = 40

// resolve follows the links in a path. If the commit holds nothing there, resolved
// is empty, and leaves says whether a link or a submodule led out of the commit.
func (t tree) resolve(name string) (resolved string, leaves bool) {
	resolved = "."
	links := 0
	fromLinks := 0 // how many of the parts still to walk
	for parts := strings.Split(name, "/"); len(parts) > 0; {
		next := path.Join(resolved, parts[0])
		parts = parts[1:]
		switch e := t[next]; {
		case e == nil:
			return "", fromLinks > 0
		case e.mode == submoduleMode, path.IsAbs(e.target), links == mostLinks:
			return "", true
		case e.mode == linkMode:
			target := strings.Split(e.target, "/")
			parts = append(target, parts...)
			fromLinks = max(fromLinks-1, 0) + len(target)
			links++
		default:
			resolved = next
			fromLinks = max(fromLinks-1, 0)
		}
	}
	return resolved, false
}

// A selection is a part of a tree, by the names that the reader will use.
type selection struct {
	blobs     map[string]string // the id of each file
	elsewhere []string          // what leads out of the commit
}

// collect adds all that lies at a place of the tree, under a name. above lists
// the folders on the way, so that a link to one of them is not followed for ever.
func (t tree) collect(found *selection, name, place string, above []string) {
	resolved, leaves := t.resolve(place)
	switch {
	case leaves:
		found.elsewhere = append(found.elsewhere, name)
	case resolved == "" || slices.Contains(above, resolved):
	case t[resolved].mode == folderMode:
		for _, child := range t[resolved].children {
			t.collect(found, path.Join(name, child), path.Join(resolved, child), append(above, resolved))
		}
	default:
		found.blobs[name] = t[resolved].id
	}
}
