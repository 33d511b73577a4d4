package verify

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"herding/internal/archive"
	"herding/internal/engine"
	"herding/internal/engine/command"
	"herding/internal/study"
)

// prepareCommand lets an archive's program run only if that is allowed, and only from the archived files.
func (r *Report) prepareCommand(s *study.Study, e *rerun, o Options) {
	const remedy = "verify the bundle, which holds the archived inputs"
	inputs := strings.Join(study.InputPaths(e.Recipe), ", ")
	runs := "it runs the command " + command.Show(e.Recipe.Program.Command)
	switch _, err := s.Data(e.Manifest); {
	case err != nil:
		r.fallBack(s.FS, e, runs+", whose inputs ("+inputs+") are not all here", remedy)
	case e.step.Input != e.Input:
		r.differs("%s since %s was archived; %s", study.InputChanged(e.Recipe), e.Name, remedy)
		r.fallBack(s.FS, e, runs+", whose inputs differ", remedy)
	case !o.RunCommands:
		r.fallBack(s.FS, e, runs+", which needs --run-commands", "pass that flag if you trust the program")
	}
}

// unpackInputs gives a bundle's programs a folder to run in, which the caller must remove.
func unpackInputs(a *archive.Archive, bundle fs.FS) (dir string, err error) {
	inputs, err := a.Inputs(bundle)
	if err != nil {
		return "", err
	}
	dir, err = os.MkdirTemp("", "herding-verify-")
	if err != nil {
		return "", err
	}
	_, err = inputs.Write(dir)
	for name := range inputs {
		if err == nil {
			err = os.Chmod(filepath.Join(dir, name), 0o700) // any of them may be the program
		}
	}
	return dir, err
}

// checkRepeatable comes before the tables are compared, since it names a cause.
func (r *Report) checkRepeatable(ctx context.Context, plan *engine.Plan, root string, step *engine.Step) {
	if step.Err != nil || step.OnDemand || step.State == engine.NotRun {
		return
	}
	if fault := plan.Unrepeatable(ctx, root, step); fault != "" {
		r.differs("%s", fault)
	}
}
