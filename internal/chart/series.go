package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"

	"herding/internal/chart/axis"
)

// The layers of a panel, from the bottom up.
const (
	heatLayer = iota
	bandLayer
	edgeLayer // above all bands, so that a covered one still shows
	ruleLayer
	crowdLayer // many markers would bury a line
	lineLayer
	markerLayer
	layerCount
)

type layers [layerCount][]plot.Plotter

func (l *layers) add(layer int, p plot.Plotter) { l[layer] = append(l[layer], p) }

// plotters returns what draws the panel's data, in the order of drawing.
func (p *panel) plotters(s sieve) []plot.Plotter {
	t := p.theme
	var l layers
	if p.Heat != nil {
		l.add(heatLayer, p.Heat.grid(s))
	}
	for _, y := range p.Rules {
		if s.y.Contains(y) {
			l.add(ruleLayer, &plotter.Line{XYs: plotter.XYs{s.place(s.x.Min, y), s.place(s.x.Max, y)}, LineStyle: ruleStyle})
		}
	}
	for _, series := range p.Series {
		look := series.look()
		if look.band {
			l.addBand(series, p.Y, s)
		}
		if look.line != "" {
			l.addLine(series, t, s)
		}
		l.addSpans(series, s)
		if look.marker != "" || look.bars {
			l.addMarkers(series, t, s)
		}
	}
	return slices.Concat(l[:]...)
}

func (l *layers) addBand(series Series, y Axis, s sieve) {
	shown := func(i int) bool { return y.showsBand(series.Low[i], series.High[i]) }
	for _, run := range s.curves(series.X, series.Low, series.High, shown) {
		low := s.pick(series.X, series.Low, run)
		high := s.pick(series.X, series.High, run)
		slices.Reverse(high)
		ring := slices.Concat(low, high)
		l.add(bandLayer, &plotter.Polygon{XYs: []plotter.XYs{ring}, Color: series.Color.bandFill()})
		l.add(edgeLayer, &plotter.Polygon{XYs: []plotter.XYs{ring}, LineStyle: series.Color.bandEdge()})
	}
}

func (l *layers) addLine(series Series, t theme, s sieve) {
	shown := func(i int) bool { return axis.Drawable(s.y.Log, series.Y[i]) }
	for _, run := range s.curves(series.X, series.Y, series.Y, shown) {
		if len(run) == 1 { // a line from a point to itself leaves a dot
			run = append(run, run[0])
		}
		curve := s.pick(series.X, series.Y, run)
		l.add(lineLayer, &plotter.Line{XYs: curve, LineStyle: t.lineStyle(series.look(), s.roughness(curve))})
	}
}

func (l *layers) addSpans(series Series, s sieve) {
	for i, span := range series.Spans {
		if y := series.Y[i]; span.From < span.To && s.y.Contains(y) {
			l.add(lineLayer, &plotter.Line{XYs: plotter.XYs{s.place(span.From, y), s.place(span.To, y)}, LineStyle: series.Color.errorBar()})
		}
	}
}

func (l *layers) addMarkers(series Series, t theme, s sieve) {
	kept := s.markers(series)
	look := series.look()
	layer := markerLayer
	if look.crowded {
		layer = crowdLayer
	}
	glyph := t.glyphStyle(look)
	if look.marker == "dot" { // it must cover the dots that it stands for
		glyph.Radius = max(glyph.Radius, 3*s.grain)
	}
	if look.bars {
		l.add(layer, s.errorBars(series, kept, glyph))
	}
	l.add(layer, &plotter.Scatter{XYs: s.pick(series.X, series.Y, kept), GlyphStyle: glyph})
}

// errorBars end without a cap where the frame cuts them off.
func (s sieve) errorBars(series Series, indices []int, glyph draw.GlyphStyle) plot.Plotter {
	indices = slices.DeleteFunc(slices.Clone(indices), func(i int) bool {
		return series.Error[i] == 0 || math.IsNaN(series.Error[i])
	})
	bars := &plotter.YErrorBars{
		XYs:       s.pick(series.X, series.Y, indices),
		YErrors:   make(plotter.YErrors, len(indices)),
		LineStyle: series.Color.errorBar(),
		CapWidth:  capWidth(glyph),
	}
	for k, i := range indices {
		y, err := series.Y[i], math.Abs(series.Error[i])
		bars.YErrors[k].Low = s.y.Position(y) - s.y.Position(y-err)
		bars.YErrors[k].High = s.y.Position(y+err) - s.y.Position(y)
	}
	return bars
}
