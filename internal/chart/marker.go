package chart

import (
	"image/color"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// markerShapes are given for a radius of 1, and sized to look equally heavy.
var markerShapes = map[Marker]draw.GlyphDrawer{
	"circle":   disc(0.875),
	"dot":      disc(0.25),
	"square":   outline{{X: -0.8, Y: -0.8}, {X: 0.8, Y: -0.8}, {X: 0.8, Y: 0.8}, {X: -0.8, Y: 0.8}},
	"triangle": outline{{X: -1.04, Y: -0.6}, {X: 1.04, Y: -0.6}, {Y: 1.2}},
	"diamond":  outline{{X: -1}, {Y: -1.2}, {X: 1}, {Y: 1.2}},
	"cross":    spokes{{X: 0.8, Y: 0.8}, {X: 0.8, Y: -0.8}},
	"plus":     spokes{{X: 1.1}, {Y: 1.1}},
}

// A disc is a filled circle, drawn as one touch of a round pen.
type disc vg.Length

func (d disc) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	c.StrokeLines(draw.LineStyle{Color: style.Color, Width: 2 * vg.Length(d) * style.Radius}, []vg.Point{at})
}

// An outline is a polygon, white inside to hide the error bar behind it.
type outline []vg.Point

func (o outline) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	var corners []vg.Point
	for _, corner := range o {
		corners = append(corners, at.Add(corner.Scale(style.Radius)))
	}
	c.FillPolygon(color.White, corners)
	c.StrokeLines(markerPen(style), append(corners, corners[0]))
}

// spokes are strokes through the centre, each given by one of its ends.
type spokes []vg.Point

func (s spokes) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	for _, end := range s {
		end = end.Scale(style.Radius)
		c.StrokeLines(markerPen(style), []vg.Point{at.Sub(end), at.Add(end)})
	}
}

func markerPen(style draw.GlyphStyle) draw.LineStyle {
	return draw.LineStyle{Color: style.Color, Width: max(0.4, style.Radius*0.3)}
}
