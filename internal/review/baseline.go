package review

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"herding/internal/review/git"
	"herding/internal/study"
)

// Open reads the two versions of the study in root that a name stands for:
//
//	REV     a git revision, and the working tree
//	A...B   the commit at which B branched off from A, and B
//	FOLDER  another copy of the study, and the working tree
//
// As in git, an end of A...B that is left out is HEAD. If B is the commit that
// is checked out, the working tree stands for it, with any edits.
func Open(ctx context.Context, root, name string) (old Baseline, present *study.Study, err error) {
	old, present, err = openRevisions(ctx, root, name)
	if err != nil && name != "" && isStudyRoot(name) {
		old = Baseline{Name: name}
		old.Study, err = study.Open(name)
		err = unreadable(name, err)
	}
	if err != nil {
		return old, nil, advise(name, err)
	}
	if present == nil {
		present, err = study.Open(root)
	}
	return old, present, err
}

// openRevisions gives no present study where that is the working tree.
func openRevisions(ctx context.Context, root, name string) (old Baseline, present *study.Study, err error) {
	old.Name = name
	folder, err := git.Open(ctx, root)
	if err != nil {
		return old, nil, err
	}
	old.Commit, err = folder.Resolve(ctx, name)
	if a, b, isRange := strings.Cut(name, "..."); isRange && errors.Is(err, git.ErrUnknown) {
		old.Commit, present, err = openBranch(ctx, folder, cmp.Or(a, git.Head), cmp.Or(b, git.Head))
	}
	if err != nil {
		return old, nil, err
	}
	old.Study, err = loadCommit(ctx, folder, old.Commit)
	return old, present, unreadable(name, err)
}

// openBranch finds where a branch left the trunk, and reads its tip unless that is checked out.
func openBranch(ctx context.Context, folder git.Folder, trunk, branch string) (base string, tip *study.Study, err error) {
	commits := map[string]string{}
	for _, name := range []string{trunk, branch, git.Head} {
		commits[name], err = folder.Resolve(ctx, name)
		if err != nil {
			return "", nil, err
		}
	}
	base, err = folder.MergeBase(ctx, commits[trunk], commits[branch])
	if err != nil || commits[branch] == commits[git.Head] {
		return base, nil, err
	}
	tip, err = loadCommit(ctx, folder, commits[branch])
	return base, tip, unreadable(branch, err)
}

func loadCommit(ctx context.Context, folder git.Folder, commit string) (*study.Study, error) {
	held, err := folder.Files(ctx, commit, Dirs...)
	if err != nil {
		return nil, err
	}
	return study.Load(held)
}

func isStudyRoot(dir string) bool {
	root, notFound := study.Find(dir)
	absolute, err := filepath.Abs(dir)
	return notFound == nil && err == nil && root == absolute
}

func unreadable(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot read the study in %s:\n%w", name, err)
}

// advise adds a way forward to the errors of git that have one.
func advise(name string, err error) error {
	var advice string
	switch {
	case errors.Is(err, git.ErrUnknown) && strings.Contains(name, "..") && !strings.Contains(name, "...") && !strings.HasPrefix(name, "."):
		return fmt.Errorf("%q is neither a git revision nor a study's folder; to see what a branch changed, write three dots, as in main...HEAD", name)
	case errors.Is(err, git.ErrUnknown):
		return fmt.Errorf("%q is neither a git revision nor a study's folder; see \"git log --oneline\", or fetch it if the clone is shallow", name)
	case errors.Is(err, git.ErrUnrelated):
		advice = `if the clone is shallow, run "git fetch --unshallow"`
	case errors.Is(err, git.ErrNoGit):
		advice = "install it, or name the folder of another copy of the study"
	case errors.Is(err, git.ErrNoRepository):
		advice = `name the folder of another copy of the study, or start a history with "git init", "git add ." and "git commit"`
	default:
		return err
	}
	return fmt.Errorf("cannot compare with %q: %w; %s", name, err, advice)
}
