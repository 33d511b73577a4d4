package chart

import (
	"errors"
	"fmt"

	"gonum.org/v1/plot/vg"

	"herding/internal/chart/page"
)

// maxFileSize is the size, in bytes, that every file stays below.
const maxFileSize = 1_000_000

// Points closer than the grain are merged. The finest is about a dot of a
// 600 dpi printer; a coarser one is used only if a file would be too large.
const finestGrain, coarsestGrain vg.Length = 0.125, 8

// Render draws the chart. Each file is smaller than a megabyte. It is safe for
// concurrent use, and does not modify the chart.
func Render(c Chart) (files Files, err error) {
	defer func() { // gonum/plot reports by panicking
		if cause := recover(); cause != nil {
			files, err = Files{}, fmt.Errorf("cannot draw the chart: %v", cause)
		}
	}()
	if err := c.validate(); err != nil {
		return Files{}, err
	}
	f := newFigure(c)
	for grain := finestGrain; grain <= coarsestGrain; grain *= 2 {
		pg, err := f.draw(grain)
		if err != nil {
			return Files{}, err
		}
		if files, ok := encode(pg); ok {
			return files, nil
		}
	}
	return Files{}, errors.New("the chart has too much detail for a file of 1 MB; draw fewer panels or series")
}

// encode reports whether all three files are small enough.
func encode(pg *page.Page) (files Files, ok bool) {
	const leastBytesPerPoint = 8
	points := 0
	for _, shape := range pg.Shapes {
		for _, line := range shape.Lines {
			points += len(line)
		}
	}
	if points*leastBytesPerPoint > maxFileSize { // not worth trying
		return Files{}, false
	}
	files = Files{EPS: pg.EPS(), PDF: pg.PDF(), SVG: pg.SVG()}
	return files, max(len(files.EPS), len(files.PDF), len(files.SVG)) < maxFileSize
}
