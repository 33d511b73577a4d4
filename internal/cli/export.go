package cli

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/study"
	"herding/internal/study/figure"
)

func (a *app) exportCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "export FIGURE --out FILE",
		Short: "Draw one figure at another width, or as PNG or TIFF",
		Long: `Lay a figure out anew at the width that a journal asks for. Type stays at 7 pt or more and
lines at 0.5 pt or more; panels that would get too narrow are stacked. FIGURE may also be a sweep.

It draws from the stored tables, refuses stale ones, and changes nothing in the study.`,
		Example: "  herding export fig6 --width 86 --out fig6-column.pdf\n  herding export fig5 --dpi 600 --out fig5.png",
		Args:    takes(1, 1),
		ValidArgsFunction: a.completing(func(s *study.Study) []string {
			return slices.Concat(s.FigureNames(), study.Names(s.Sweeps))
		}),
	}
	var export figure.Export
	command.Flags().StringVar(&export.File, "out", "", "write to this `file`, which ends in .pdf, .eps, .svg, .png or .tiff")
	width := command.Flags().Float64("width", 0, fmt.Sprintf("the width in `mm`, from %d (default the figure's own)", figure.MinWidth))
	command.Flags().IntVar(&export.DPI, "dpi", 300, "`N` dots per inch, for PNG and TIFF")
	command.RunE = a.inStudy(func(command *cobra.Command, root string, args []string) error {
		if export.File == "" {
			return usageError(command, errors.New("--out is missing"))
		}
		if command.Flags().Changed("width") {
			export.Width = width
		}
		if err := export.Check(); err != nil {
			return err
		}
		return a.export(root, args[0], export)
	})
	return command
}

func (a *app) export(root, name string, export figure.Export) error {
	s, err := study.Open(root)
	if err != nil {
		return err
	}
	if drawing := s.StoredDrawing(export.File); drawing != "" {
		return fmt.Errorf("%s is the study's own %s, which \"herding all\" would draw again; choose another name", export.File, drawing)
	}
	spec, sources, err := engine.Drawable(s, name)
	if err != nil {
		return err
	}
	data, notices, err := export.Draw(spec, sources)
	if err != nil {
		return err
	}
	if err := files.WriteOutput(export.File, data); err != nil {
		return err
	}
	for _, notice := range notices {
		fmt.Fprintln(a.errOut, notice)
	}
	fmt.Fprintln(a.out, "wrote", export.File)
	return nil
}
