package chart

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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

// A figure is a valid Chart on its way to the page.
type figure struct {
	Chart
	theme
	panels []*panel
}

func newFigure(c Chart) figure {
	n := len(c.Panels)
	if c.Columns == 0 || c.Columns > n {
		c.Columns = n
	}
	f := figure{Chart: c, theme: roomy}
	rows := (n + c.Columns - 1) / c.Columns
	if c.Width/float64(c.Columns) < 60 || c.Height/float64(rows) < 40 {
		f.theme = compact
	}
	for i, p := range c.Panels {
		if n > 1 {
			p.Title = strings.TrimSpace(tag(i) + " " + p.Title)
		}
		f.panels = append(f.panels, newPanel(p))
	}
	return f
}

// draw gives each panel its own legend if it can, or else all of them one.
func (f figure) draw(grain vg.Length) (*page.Page, error) {
	if !repeatsEntries(f.Panels) {
		pg := f.newPage()
		if err := f.drawPanels(pg, 0, grain); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(f.panels, func(p *panel) bool { return !p.drawLegend(pg, f.theme) }) {
			return pg, nil
		}
	}

	pg := f.newPage()
	width := roundDown(pg.Width) - 2*pageMargin
	l := sharedLegend(f.Panels, f.theme, width)
	size := l.size()
	pg.Height += max(0, size.Y+panelGap-roundDown(pg.Height/4))
	if err := f.drawPanels(pg, size.Y+panelGap, grain); err != nil {
		return nil, err
	}
	// Centred under the frames, unless that would push it off the page.
	centre := (f.panels[0].frame.Min.X + f.panels[f.Columns-1].frame.Max.X) / 2
	l.draw(pg, vg.Point{X: max(pageMargin, min(centre-size.X/2, pageMargin+width-size.X)), Y: pageMargin})
	return pg, nil
}

func (f figure) newPage() *page.Page {
	return &page.Page{Title: f.Title, Width: vg.Length(f.Width / 25.4 * 72), Height: vg.Length(f.Height / 25.4 * 72)}
}

// drawPanels fills the page above the given height.
func (f figure) drawPanels(pg *page.Page, above, grain vg.Length) error {
	area := inset(rectangle(0, above, roundDown(pg.Width), roundDown(pg.Height)), pageMargin)
	if err := arrange(f.panels, f.Columns, area, f.theme); err != nil {
		return err
	}
	for _, p := range f.panels {
		p.draw(pg, f.theme, grain)
	}
	return nil
}
