package chart

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"herding/internal/chart/axis"
	"herding/internal/chart/typeset"
)

// A ruler is an axis with its ticks and text, chosen for a certain length.
type ruler struct {
	axis.Scale
	label    string
	names    []string
	vertical bool

	length  vg.Length
	ticks   []plot.Tick
	numbers []tickLabel
	caption typeset.Text // the label, typeset
}

type tickLabel struct {
	typeset.Text
	offset vg.Length // from the start of the axis
}

func (r *ruler) fit(length vg.Length, t theme) {
	small := typeset.Style{Size: t.smallSize}
	r.length, r.numbers = length, nil
	r.caption = mustSet(r.label, typeset.Style{Size: t.labelSize, MaxWidth: length, Centered: true})
	room := axis.Room{
		Length: length.Points(),
		Extent: func(label string) float64 { return r.extent(mustSet(label, small)).Points() },
	}
	if r.names != nil {
		r.ticks = r.NamedTicks(r.names, room)
	} else {
		r.ticks = r.Ticks(room)
	}
	for _, tick := range r.ticks {
		if !tick.IsMinor() {
			r.numbers = append(r.numbers, tickLabel{mustSet(tick.Label, small), r.offset(tick.Value)})
		}
	}
}

func (r *ruler) offset(v float64) vg.Length { return vg.Length(r.Position(v)) * r.length }

// extent is the room that a number takes along the axis.
func (r *ruler) extent(number typeset.Text) vg.Length {
	if r.vertical {
		return number.Height() + 2 // for an exponent, which is not centred on the tick
	}
	return number.Width
}

// overhang returns how far the numbers reach beyond either end of the axis.
func (r *ruler) overhang() (start, end vg.Length) {
	for _, n := range r.numbers {
		half := r.extent(n.Text) / 2
		start, end = max(start, half-n.offset), max(end, n.offset+half-r.length)
	}
	return start, end
}

func (r *ruler) widestNumber() (width vg.Length) {
	for _, n := range r.numbers {
		width = max(width, n.Width)
	}
	return width
}

// breadth is the room that the text of a vertical ruler takes beside it.
func (r *ruler) breadth() vg.Length {
	if r.label == "" {
		return textGap + r.widestNumber()
	}
	return textGap + r.widestNumber() + textGap + r.caption.Height()
}

// drawTicks draws ticks along the edge that begins at start. The major ones
// reach as far as inward, the minor ones half as far.
func (r *ruler) drawTicks(c draw.Canvas, start, inward vg.Point) {
	for _, tick := range r.ticks {
		along, reach := vg.Point{X: r.offset(tick.Value)}, inward
		if r.vertical {
			along.X, along.Y = 0, along.X
		}
		if tick.IsMinor() {
			reach = reach.Scale(0.5)
		}
		foot := start.Add(along)
		c.StrokeLines(frameStyle, []vg.Point{foot, foot.Add(reach)})
	}
}

// plotAxis makes one of gonum's axes map values as this one does.
func (r *ruler) plotAxis(a *plot.Axis) {
	a.Min, a.Max, a.Scale = r.Min, r.Max, r.Scale
}
