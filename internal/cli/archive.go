package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"herding/internal/archive"
	"herding/internal/archive/program"
	"herding/internal/base/files"
	"herding/internal/study"
)

func (a *app) archiveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "archive [NAME...]",
		Short: "Freeze experiments so that they can be cited",
		Long: `Bring the named experiments, figures or sweeps up to date (by default all but the sweeps), freeze
their manifests and the hashes of their outputs in experiments/archive/ID.yaml, and print the id.
The same content always gets the same id, and an archive is never overwritten.

--out also writes a bundle to deposit, for example at Zenodo. It holds the program's source,
and only those prices that data/prices/shippable.yaml marks.`,
		Example: "  herding archive\n  herding archive fig3 --out fig3.zip --title \"Volatility clusters of gold\" --licence CC-BY-4.0",
		Args:    takes(0, -1),
		ValidArgsFunction: a.completing(func(s *study.Study) []string {
			return slices.Concat(study.Names(s.Experiments), s.FigureNames(), study.Names(s.Sweeps))
		}),
	}
	out := command.Flags().String("out", "", "also write the bundle `FILE.zip`")
	force := command.Flags().Bool("force", false, "replace another zip of that name")
	given := recordFlags(command)
	command.RunE = a.inStudy(func(command *cobra.Command, root string, names []string) error {
		if command.Flags().Changed("out") && !isZip(*out) {
			return usageError(command, fmt.Errorf("--out is %q; give a name that ends in .zip", *out))
		}
		options := a.updating()
		options.Out = a.errOut // the result is the id alone, for scripts
		frozen, err := archive.Freeze(command.Context(), root, names, options)
		if err != nil {
			return err
		}
		record, err := given.over(frozen.Archive, os.DirFS(root))
		if err != nil {
			return err
		}
		var zipped []byte
		var leftOut []string
		if *out != "" {
			source, err := program.Source(a.module)
			if err != nil {
				return err
			}
			zipped, leftOut, err = frozen.Bundle(record, source)
			if err != nil {
				return err
			}
			if old, err := os.ReadFile(*out); !errors.Is(err, fs.ErrNotExist) && !bytes.Equal(old, zipped) && !*force {
				return fmt.Errorf("%s exists and is not this bundle; choose another name, or pass --force to replace it", *out)
			}
		}
		if err := a.storeArchive(root, frozen.Archive); err != nil {
			return err
		}
		if err := a.storeRecord(root, frozen.Archive, record, given); err != nil {
			return err
		}
		if *out != "" {
			if err := files.WriteOutput(*out, zipped); err != nil {
				return err
			}
			fmt.Fprintln(a.errOut, strings.Join(append(leftOut, "the bundle is "+*out), "\n"))
		}
		fmt.Fprintln(a.out, frozen.ID())
		return nil
	})
	return a.withCores(command)
}

func (a *app) storeArchive(root string, frozen *archive.Archive) error {
	switch isNew, err := frozen.Store(root); {
	case err != nil:
		return err
	case isNew:
		fmt.Fprintf(a.errOut, "archived %s in %s\n", frozen.Contents(), frozen.File())
	default:
		fmt.Fprintf(a.errOut, "%s already holds %s\n", frozen.File(), frozen.Contents())
	}
	return nil
}

func isZip(name string) bool { return strings.EqualFold(filepath.Ext(name), ".zip") }

// A foundArchive has prices and old tables around it, in a study or in a zip.
type foundArchive struct {
	*archive.Archive
	around fs.FS
	dir    string // of around; empty for a bundle
	root   string // of the study that holds it, if one does
}

// findArchive reads the archive that the argument names or, for none, the study's own.
func (a *app) findArchive(args []string) (found foundArchive, err error) {
	name := strings.Join(args, "")
	info, err := os.Stat(name)
	isFile := err == nil && !info.IsDir()
	if archive.IsBundle(name) {
		bundle, err := archive.OpenBundle(name)
		if err != nil {
			return found, err
		}
		return foundArchive{Archive: bundle.Archive, around: bundle.FS}, nil
	}
	root, err := a.archivesRoot()
	found.dir = cmp.Or(root, a.dir)
	found.around = os.DirFS(found.dir)
	switch {
	case isFile:
		found.Archive, err = archive.ReadFile(name)
	case err != nil:
	case len(args) == 0:
		found.Archive, err = archive.Default(found.around)
	default:
		found.Archive, err = archive.Find(found.around, name)
	}
	if err == nil && slices.Contains(archive.IDs(found.around), found.ID()) {
		found.root = root
	}
	return found, err
}

// archivesRoot also takes a study of which nothing but the archives is left.
func (a *app) archivesRoot() (string, error) {
	if archive.IDs(os.DirFS(a.dir)) != nil {
		return a.dir, nil
	}
	return study.Find(a.dir)
}

func (a *app) completingArchives(_ *cobra.Command, given []string, _ string) ([]string, cobra.ShellCompDirective) {
	root, err := a.archivesRoot()
	if err != nil || len(given) > 0 {
		return nil, cobra.ShellCompDirectiveDefault
	}
	return archive.IDs(os.DirFS(root)), cobra.ShellCompDirectiveDefault
}
