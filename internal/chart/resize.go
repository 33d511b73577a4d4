package chart

import "math"

// Sizes of a panel with its text, in millimetres.
const (
	easyWidth = 60 // any panel is easy to read at this width
	fixedPart = 25 // of the height: text and legend, which do not scale with the page
)

// AtWidth returns the chart for a page of another width, in millimetres. Type
// and lines keep their size. Panels that would get too narrow are stacked.
func (c Chart) AtWidth(width float64) Chart {
	if width == c.Width || len(c.Panels) == 0 {
		return c
	}
	columns, rows := c.shape()
	oldWidth := c.Width / float64(columns)
	oldHeight := c.Height / float64(rows)

	// Only a divisor of the old number keeps together what stood in one row.
	narrowest := 0.85 * min(oldWidth, easyWidth)
	c.Columns = columns
	for c.Columns > 1 && (width/float64(c.Columns) < narrowest || columns%c.Columns != 0) {
		c.Columns--
	}
	newWidth := width / float64(c.Columns)
	fixed := min(fixedPart, float64(oldHeight/2))
	newHeight := fixed + (oldHeight-fixed)*newWidth/oldWidth
	if c.Columns < columns { // a stack should still fit on a page
		newHeight = min(newHeight, oldHeight, max(0.65*newWidth, 40))
	}
	_, rows = c.shape()
	c.Width = width
	c.Height = math.Round(newHeight * float64(rows))
	return c
}

// shape returns the size of the grid of panels, of which there must be one or more.
func (c Chart) shape() (columns, rows int) {
	n := len(c.Panels)
	columns = c.Columns
	if columns == 0 || columns > n {
		columns = n
	}
	return columns, (n + columns - 1) / columns
}
