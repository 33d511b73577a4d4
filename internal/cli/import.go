package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"herding/internal/base/files"
	"herding/internal/engine"
	"herding/internal/prices"
	"herding/internal/study"
	"herding/internal/study/manifest"
)

func (a *app) importCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "import FILE --as NAME",
		Short: "Read a price file into the study",
		Long: `Read daily closes from a CSV, text or .xlsx file, as a vendor or a spreadsheet wrote it,
into data/prices/NAME.csv. The layout is inferred; a flag is needed only if a message asks for it.`,
		Example: "  herding import ^dax_d.csv --as dax\n  herding import prices.xlsx --as gold --column Bid",
		Args:    takes(1, 1),
	}
	as := command.Flags().String("as", "", "the `NAME` by which manifests refer to the prices")
	force := command.Flags().Bool("force", false, "replace other prices of that name")
	options := priceFlags(command)
	command.RunE = a.inStudy(func(command *cobra.Command, root string, args []string) error {
		if *as == "" {
			return usageError(command, errors.New("--as is missing"))
		}
		name := strings.ToLower(*as)
		if err := manifest.CheckName(name); err != nil {
			return fmt.Errorf("--as: %w", err)
		}
		series, err := a.readPrices(args[0], *options)
		if err != nil {
			return err
		}
		unlock, err := engine.Lock(command.Context(), root, a.errOut)
		if err != nil {
			return err
		}
		defer unlock()
		return a.storePrices(root, name, series, *force)
	})
	return command
}

func (a *app) storePrices(root, name string, series prices.Series, force bool) error {
	file, content := study.PricesFile(name), series.Encode()
	switch old, err := fs.ReadFile(os.DirFS(root), file); {
	case err == nil && bytes.Equal(old, content):
		fmt.Fprintf(a.out, "%s already holds these prices\n", file)
		return nil
	case !errors.Is(err, fs.ErrNotExist) && !force:
		return fmt.Errorf("%s holds other prices; choose another name, or pass --force to replace them", file)
	}
	if err := study.ProtectPrices(root); err != nil {
		return err
	}
	if _, err := (files.Set{file: content}).Write(root); err != nil {
		return err
	}
	fmt.Fprintf(a.out, "wrote %s; in a manifest, use \"model: market\" and \"parameters: {prices: %s}\"\n", file, name)
	return nil
}

// priceFlags gives a command the flags that settle what a price file leaves open.
func priceFlags(command *cobra.Command) *prices.Options {
	o, flags := &prices.Options{}, command.Flags()
	flags.StringVar(&o.Column, "column", "", "the values' column, by `header` or by number from 1")
	flags.StringVar(&o.Values, "values", "", "their `kind`: closes, log-prices, returns, log-returns or gross-returns")
	flags.BoolVar(&o.Percent, "percent", false, "the returns are in percent")
	flags.BoolVar(&o.Daily, "daily", false, "take the last of each day's intraday bars")
	flags.Func("drop", "leave out `closes` that are non-positive, unchanged, or both with a comma", func(kinds string) error {
		o.Drop += kinds + ","
		return nil
	})
	flags.StringVar(&o.DateColumn, "date-column", "", "the dates' column, by `header` or number, or none")
	flags.StringVar(&o.DateOrder, "date-order", "", "the `order` within a date: dmy, mdy or ymd")
	flags.StringVar(&o.Decimal, "decimal", "", "the decimal `mark`: point or comma")
	flags.StringVar(&o.Ticker, "ticker", "", "the `instrument` or run, in a file of several")
	flags.StringVar(&o.Sheet, "sheet", "", "a workbook's sheet, by `name` or number from 1")
	flags.StringVar(&o.Encoding, "encoding", "", "the text's `encoding`, such as windows-1251")
	flags.StringVar(&o.Order, "order", "", "the `order` of undated rows: oldest-first or newest-first")
	flags.BoolVar(&o.Runs, "runs", false, "keep all runs of a simulation, for \"model: recorded\"")
	return o
}

// readPrices reads a user's file, and says how it was understood.
func (a *app) readPrices(file string, options prices.Options) (prices.Series, error) {
	series, report, err := prices.ReadFile(file, options)
	if err != nil {
		return series, err
	}
	fmt.Fprint(a.out, report)
	for _, warning := range report.Warnings {
		fmt.Fprintln(a.errOut, "warning:", warning)
	}
	return series, nil
}
