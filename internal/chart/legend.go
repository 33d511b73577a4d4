package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"herding/internal/chart/page"
	"herding/internal/chart/typeset"
)

// Distances within a legend, in points.
const (
	sampleGap = 4
	rowGap    = 2.5
	columnGap = 12
)

type entry struct {
	label string
	look
}

// A legend is a table of entries, filled row by row.
type legend struct {
	theme
	entries         []entry
	texts           []typeset.Text
	sampleWidth     vg.Length
	widths, heights []vg.Length // of the columns and the rows
}

// newLegend wraps any label whose entry would be wider than maxWidth.
func newLegend(entries []entry, t theme, maxWidth vg.Length) legend {
	l := legend{theme: t, entries: entries, sampleWidth: 8}
	for _, e := range entries {
		if len(dashes[e.line]) > 0 {
			l.sampleWidth = 24 * t.lineWidth // two periods of any pattern
		} else if e.line != "" || e.band {
			l.sampleWidth = max(l.sampleWidth, 14*t.lineWidth)
		}
	}
	style := typeset.Style{Size: t.smallSize, MaxWidth: max(1, maxWidth-l.sampleWidth-sampleGap)}
	for _, e := range entries {
		l.texts = append(l.texts, mustSet(e.label, style))
	}
	return l
}

// inRows returns the legend with its entries spread over at most so many rows.
func (l legend) inRows(rows int) legend {
	n := len(l.entries)
	columns := (n + rows - 1) / rows
	l.widths, l.heights = make([]vg.Length, columns), make([]vg.Length, (n+columns-1)/columns)
	for i, text := range l.texts {
		l.widths[i%columns] = max(l.widths[i%columns], l.sampleWidth+sampleGap+text.Width)
		l.heights[i/columns] = max(l.heights[i/columns], l.ascent(text)+text.Descent)
	}
	return l
}

// ascent is the same for all text without superscripts, to keep baselines level.
func (l legend) ascent(text typeset.Text) vg.Length { return max(text.Ascent, l.smallSize*0.75) }

func (l legend) size() vg.Point {
	return vg.Point{X: advance(l.widths, columnGap) - columnGap, Y: advance(l.heights, rowGap) - rowGap}
}

func advance(lengths []vg.Length, gap vg.Length) (sum vg.Length) {
	for _, l := range lengths {
		sum += l + gap
	}
	return sum
}

func (l legend) draw(pg *page.Page, bottomLeft vg.Point) {
	columns, top := len(l.widths), bottomLeft.Y+l.size().Y
	for i, text := range l.texts {
		left := bottomLeft.X + advance(l.widths[:i%columns], columnGap)
		baseline := top - advance(l.heights[:i/columns], rowGap) - l.ascent(text)
		sample := rectangle(left, baseline-l.smallSize*0.125, left+l.sampleWidth, baseline+l.smallSize*0.6875)
		l.drawSample(draw.Canvas{Canvas: pg, Rectangle: sample}, l.entries[i].look)
		write(pg, text, sample.Max.X+sampleGap, baseline)
	}
}

func (t theme) drawSample(c draw.Canvas, l look) {
	centre, glyph := c.Center(), t.glyphStyle(l)
	if l.band {
		c.SetColor(l.color.bandFill())
		c.Fill(c.Path())
		c.SetLineStyle(l.color.bandEdge())
		c.Stroke(c.Path())
	}
	if l.line != "" {
		c.StrokeLine2(t.lineStyle(l, 1), c.Min.X, centre.Y, c.Max.X, centre.Y)
	}
	if l.bars {
		half := capWidth(glyph) / 2
		c.StrokeLine2(l.color.errorBar(), centre.X, c.Min.Y, centre.X, c.Max.Y)
		for _, y := range []vg.Length{c.Min.Y, c.Max.Y} {
			c.StrokeLine2(l.color.errorBar(), centre.X-half, y, centre.X+half, y)
		}
	}
	c.DrawGlyph(glyph, centre)
}

// entries returns the panel's labelled series, without repetitions.
func (p Panel) entries() (entries []entry) {
	for _, s := range p.Series {
		if s.Label != "" {
			entries = appendEntry(entries, entry{s.Label, s.look()})
		}
	}
	return entries
}

func appendEntry(entries []entry, e entry) []entry {
	if slices.ContainsFunc(entries, e.same) {
		return entries
	}
	return append(entries, e)
}

func (e entry) same(f entry) bool { return e.label == f.label && e.resembles(f) }

// resembles ignores the size of markers, which a reader would not go by.
func (e entry) resembles(f entry) bool {
	e.crowded = f.crowded
	return e.look == f.look
}
