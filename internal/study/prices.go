package study

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"sync"

	"herding/internal/base/files"
	"herding/internal/prices"
	"herding/internal/science/experiment"
	"herding/internal/study/manifest"
)

// ErrNoPrices reports that a market's price file is not in the study.
var ErrNoPrices = errors.New("the prices are absent")

// PricesFile returns the path of a price series.
func PricesFile(name string) string { return path.Join(PricesDir, name+".csv") }

// Window is the closes that a market experiment measures. For a model it is empty.
type Window struct {
	Closes []float64
	Input  Input
}

// Input identifies the closes of a window. Their dates change no table, so they do not count.
type Input struct {
	Closes int
	Hash   files.Hash
}

// Window returns the closes of an experiment. Each price file is read once, so
// what is hashed is what is measured, whatever happens to the file meanwhile.
func (s *Study) Window(m manifest.Manifest) (Window, error) {
	if !m.Recipe.IsMarket() {
		return Window{}, nil
	}
	market := m.Recipe.Market
	all, err := s.Prices(market.Prices)
	if err != nil {
		return Window{}, err
	}
	closes := all.Window(market.From, market.To).Closes
	switch {
	case len(closes) >= experiment.MinCloses:
		return Window{closes, Input{len(closes), files.HashOf(prices.Series{Closes: closes}.Encode())}}, nil
	case len(all.Closes) < experiment.MinCloses:
		return Window{}, m.Problemf("prices", "%s holds only %d prices; import at least %d", PricesFile(market.Prices), len(all.Closes), experiment.MinCloses)
	case all.Dates == nil:
		return Window{}, m.Problemf("window", "%s has no dates; remove from and to", PricesFile(market.Prices))
	}
	return Window{}, m.Problemf("window", "the window holds %d prices and needs at least %d; choose from and to between %s and %s",
		len(closes), experiment.MinCloses, all.Dates[0], all.Dates[len(all.Dates)-1])
}

// Prices returns a whole price series, or ErrNoPrices.
func (s *Study) Prices(name string) (prices.Series, error) {
	read, _ := s.prices.LoadOrStore(name, sync.OnceValues(func() (prices.Series, error) {
		data, err := files.ReadAtMost(s.FS, PricesFile(name), prices.MaxFileSize)
		if errors.Is(err, fs.ErrNotExist) {
			return prices.Series{}, fmt.Errorf("%s: %w", PricesFile(name), ErrNoPrices)
		} else if err != nil {
			return prices.Series{}, err
		}
		series, _, err := prices.Read(PricesFile(name), data, prices.Options{})
		return series, err
	}))
	return read.(func() (prices.Series, error))()
}

// HowToGet says how to obtain prices that are absent.
func HowToGet(name string) string {
	if name == "dax" {
		return `download the daily history of ^dax from stooq.com and run "herding import FILE --as dax"`
	}
	return fmt.Sprintf(`run "herding import FILE --as %s"`, name)
}
