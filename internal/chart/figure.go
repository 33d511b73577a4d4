package chart

import (
	"strings"

	"gonum.org/v1/plot/vg"

	"herding/internal/chart/page"
)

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
		placed := true
		for _, p := range f.panels {
			placed = placed && p.drawLegend(pg, f.theme)
		}
		if placed {
			return pg, nil
		}
	}
	return f.drawWithSharedLegend(grain)
}

func (f figure) drawWithSharedLegend(grain vg.Length) (*page.Page, error) {
	pg := f.newPage()
	width := roundDown(pg.Width) - 2*pageMargin
	l := sharedLegend(f.Panels, f.theme, width)
	size := l.size()
	pg.Height += max(0, size.Y+panelGap-roundDown(pg.Height/4))
	if err := f.drawPanels(pg, size.Y+panelGap, grain); err != nil {
		return nil, err
	}
	// Centred under the panels that it explains, as far as the page allows.
	left, right := pg.Width, vg.Length(0)
	for _, p := range f.panels {
		if len(p.entries()) > 0 {
			left, right = min(left, p.frame.Min.X), max(right, p.frame.Max.X)
		}
	}
	centre := (left + right) / 2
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
