package chart

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"herding/internal/chart/page"
	"herding/internal/chart/typeset"
)

// Distances around a frame, in points.
const (
	textGap       = 3
	colorBarGap   = 6
	colorBarWidth = 8
)

// A panel is a Panel on its way to the page.
type panel struct {
	Panel
	x, y, z ruler // z belongs to the colour bar
	heading typeset.Text
	frame   vg.Rectangle
	margins margins // shared with its row and column
}

func newPanel(p Panel) *panel {
	x, y := p.scales()
	result := &panel{Panel: p, x: ruler{Scale: x, label: p.X.Label, names: p.X.Names}, y: ruler{Scale: y, label: p.Y.Label, vertical: true}}
	if p.Heat != nil {
		result.z = ruler{Scale: p.Heat.scale(), label: p.Heat.Label, vertical: true}
	}
	return result
}

// fit chooses ticks and line breaks for a frame of the given size, and returns
// the room that they need around it.
func (p *panel) fit(size vg.Point, t theme) margins {
	p.x.fit(size.X, t)
	p.y.fit(size.Y, t)
	p.heading = mustSet(p.Title, typeset.Style{Size: t.labelSize, MaxWidth: size.X})

	var m margins
	m.left, m.right = p.x.overhang()
	_, m.top = p.y.overhang()
	m.left = max(m.left, p.y.breadth())
	m.bottom = t.numberDrop() + textGap
	if p.x.label != "" {
		m.bottom = t.captionDrop(p.x.caption) + p.x.caption.Descent
	}
	if p.Title != "" {
		m.top = max(m.top, t.headingRise(p.heading)+p.heading.Ascent)
	}
	if p.Heat != nil {
		p.z.fit(size.Y, t)
		_, top := p.z.overhang()
		m.top, m.right = max(m.top, top), max(m.right, colorBarGap+colorBarWidth+p.z.breadth())
	}
	return m.union(margins{right: t.markerRadius, top: t.markerRadius}) // for a marker on the frame
}

// The distances of baselines from the frame allow for scripts whether or not
// there are any, so that the text of neighbouring panels lines up.

func (t theme) numberDrop() vg.Length { return t.smallSize*0.75 + 5 }

func (t theme) captionDrop(caption typeset.Text) vg.Length {
	return t.numberDrop() + 2 + max(caption.Ascent, t.labelSize)
}

func (t theme) headingRise(heading typeset.Text) vg.Length {
	return 2 + max(heading.Descent, t.labelSize*0.375)
}

func (p *panel) draw(pg *page.Page, t theme, grain vg.Length) {
	c := draw.Canvas{Canvas: pg, Rectangle: p.frame}

	// Plot.Draw would add gonum's open axes and shrink the frame to suit the
	// markers, so the plotters are called on the frame directly.
	plt := plot.New()
	p.x.plotAxis(&plt.X)
	p.y.plotAxis(&plt.Y)
	for _, plotter := range p.plotters(t, sieve{p.x.Scale, p.y.Scale, p.frame.Size(), grain}) {
		plotter.Plot(c, plt)
	}

	drawFrame(c)
	p.x.drawTicks(c, c.Min, vg.Point{Y: t.tickLength})
	p.x.drawTicks(c, vg.Point{X: c.Min.X, Y: c.Max.Y}, vg.Point{Y: -t.tickLength})
	p.y.drawTicks(c, c.Min, vg.Point{X: t.tickLength})
	p.y.drawTicks(c, vg.Point{X: c.Max.X, Y: c.Min.Y}, vg.Point{X: -t.tickLength})

	write(pg, p.heading, c.Min.X, c.Max.Y+t.headingRise(p.heading))
	write(pg, p.x.caption, c.Center().X-p.x.caption.Width/2, c.Min.Y-t.captionDrop(p.x.caption))
	for _, n := range p.x.numbers {
		write(pg, n.Text, c.Min.X+n.offset-n.Width/2, c.Min.Y-t.numberDrop())
	}
	writeUpwards(pg, p.y.caption, c.Min.X-p.margins.left, c.Center().Y)
	for _, n := range p.y.numbers {
		write(pg, n.Text, c.Min.X-textGap-n.Width, t.centredBaseline(c.Min.Y+n.offset))
	}
	if p.Heat != nil {
		p.drawColorBar(pg, t)
	}
}

func (p *panel) drawColorBar(pg *page.Page, t theme) {
	left := p.frame.Max.X + colorBarGap
	c := draw.Canvas{Canvas: pg, Rectangle: rectangle(left, p.frame.Min.Y, left+colorBarWidth, p.frame.Max.Y)}
	paintColorBar(c)
	drawFrame(c)
	p.z.drawTicks(c, vg.Point{X: c.Max.X, Y: c.Min.Y}, vg.Point{X: -compact.tickLength})
	for _, n := range p.z.numbers {
		write(pg, n.Text, c.Max.X+textGap, t.centredBaseline(c.Min.Y+n.offset))
	}
	writeUpwards(pg, p.z.caption, c.Max.X+p.z.breadth()-p.z.caption.Height(), c.Center().Y)
}

func drawFrame(c draw.Canvas) {
	c.SetLineStyle(frameStyle)
	c.Stroke(c.Path())
}

// centredBaseline returns the baseline of small digits whose middle is at y.
func (t theme) centredBaseline(y vg.Length) vg.Length { return y - t.smallSize*21/64 }

func write(pg *page.Page, text typeset.Text, left, baseline vg.Length) {
	pg.Write(page.Label{Text: text, At: vg.Point{X: left, Y: baseline}})
}

func writeUpwards(pg *page.Page, text typeset.Text, left, middle vg.Length) {
	pg.Write(page.Label{Text: text, At: vg.Point{X: left + text.Ascent, Y: middle - text.Width/2}, Upwards: true})
}
