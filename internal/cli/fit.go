package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"herding/internal/base/files"
	"herding/internal/base/progress"
	"herding/internal/engine"
	"herding/internal/engine/calibrate"
	"herding/internal/science/fit"
	"herding/internal/study"
)

func (a *app) fitCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "fit EXPERIMENT",
		Short: "Calibrate a model to a market, and write its manifest",
		Long: `Find the parameters whose simulated distribution, τ₀, γ and C(τ) lie closest to those of a
market experiment, with 95% intervals. The market's tables are enough; its prices are not needed.`,
		Example:           "  herding fit dax-1969-2002\n  herding fit dax-1969-2002 --model garch --as my-garch --figure fig5",
		Args:              takes(1, 1),
		ValidArgsFunction: a.completing(marketNames),
	}
	q, flags := calibrate.Request{Options: fit.Defaults}, command.Flags()
	flags.StringVar(&q.Model, "model", q.Model, "the `MODEL` to fit: "+strings.Join(fit.Models(), ", "))
	flags.Uint64Var(&q.Seed, "seed", q.Seed, "the `number` that fixes the search and the simulations")
	flags.IntVar(&q.Starts, "starts", q.Starts, "search from `N` starting points")
	flags.StringVar(&q.Name, "as", "", "the `NAME` of the manifest to write (default fit-EXPERIMENT-MODEL)")
	flags.StringSliceVar(&q.Figures, "figure", nil, "the `figures` that are to show the fitted model")
	flags.BoolVar(&q.Force, "force", false, "replace a manifest of that name")
	_ = command.RegisterFlagCompletionFunc("model", cobra.FixedCompletions(fit.Models(), cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	command.RunE = a.inStudy(func(command *cobra.Command, root string, args []string) error {
		s, err := study.Open(root)
		if err != nil {
			return err
		}
		if q.Market, err = s.Experiment(args[0]); err != nil {
			return err
		}
		q.Model, q.Cores = strings.ToLower(q.Model), a.cores
		q.Name = cmp.Or(q.Name, "fit-"+q.Market.Name+"-"+q.Model)
		if _, err := q.Destination(s); err != nil {
			return err
		}
		err = a.fit(command.Context(), root, q)
		if errors.Is(err, context.Canceled) {
			return errors.New("interrupted; no manifest was written")
		}
		return err
	})
	return a.withCores(command)
}

func (a *app) fit(ctx context.Context, root string, q calibrate.Request) error {
	outcome, err := engine.Update(ctx, root, []string{q.Market.File}, engine.Options{Cores: a.cores, Out: io.Discard, Notices: a.errOut})
	if err != nil {
		return err
	}
	market := outcome.Results[q.Market.Name]
	summary, err := market.Tables.Summary()
	if err != nil {
		return err
	}
	fmt.Fprintf(a.errOut, "fitting %s to %s\n", q.Model, q.Market.Name)
	bar := progress.New(a.errOut, "simulations", q.Work())
	q.Progress = bar.Add
	result, err := fit.To(ctx, summary, q.Options)
	bar.Close()
	if err != nil {
		return fmt.Errorf("cannot fit %s: %w", q.Market.Name, err)
	}
	fmt.Fprint(a.out, result)
	for _, warning := range result.Warnings {
		fmt.Fprintln(a.errOut, "warning:", warning)
	}
	return a.storeFit(ctx, root, q, q.Manifest(result, market.Input))
}

// storeFit looks at the study again, since the name may have been taken during the fit.
func (a *app) storeFit(ctx context.Context, root string, q calibrate.Request, manifest []byte) error {
	unlock, err := engine.Lock(ctx, root, a.errOut)
	if err != nil {
		return err
	}
	defer unlock()
	s, err := study.Open(root)
	if err != nil {
		return err
	}
	file, err := q.Destination(s)
	if err != nil {
		return err
	}
	if _, err := (files.Set{file: manifest}).Write(root); err != nil {
		return err
	}
	fmt.Fprintf(a.out, "wrote %s; \"herding all\" makes its tables\n", file)
	return nil
}
