package chart

import (
	"errors"
	"math"

	"gonum.org/v1/plot/vg"
)

// Distances in the grid of panels, in points.
const (
	pageMargin = 1.5
	panelGap   = 6
	minFrame   = 20
)

var errTooSmall = errors.New("the panels and their labels do not fit; make the chart larger, or change the number of columns")

type margins struct{ left, right, bottom, top vg.Length }

func (m margins) union(n margins) margins {
	return margins{max(m.left, n.left), max(m.right, n.right), max(m.bottom, n.bottom), max(m.top, n.top)}
}

// A grid holds the widest margins of each column and each row of panels.
type grid struct{ columns, rows []margins }

// arrange gives every panel a frame of the same size within the area.
//
// Ticks and line breaks depend on the size of the frames, and that on the room
// they take, so it goes round until the two agree. After a first estimate the
// margins may only grow, which makes sure that it ends.
func arrange(panels []*panel, columns int, area vg.Rectangle, t theme) error {
	g := grid{make([]margins, columns), make([]margins, (len(panels)+columns-1)/columns)}
	size := g.frameSize(area)
	for round := 0; ; round++ {
		if size.X < minFrame || size.Y < minFrame {
			return errTooSmall
		}
		if round == 1 {
			clear(g.columns)
			clear(g.rows)
		}
		for i, p := range panels {
			needed := p.fit(size, t)
			if i%columns < columns-1 && p.Heat == nil { // the last number may reach into the gap
				needed.right = max(0, needed.right-panelGap/2)
			}
			g.columns[i%columns] = g.columns[i%columns].union(needed)
			g.rows[i/columns] = g.rows[i/columns].union(needed)
		}
		next := g.frameSize(area)
		if next == size {
			g.place(panels, area, size)
			return nil
		}
		size = next
	}
}

func (g grid) frameSize(area vg.Rectangle) vg.Point {
	free := area.Size().Add(vg.Point{X: panelGap, Y: panelGap})
	for _, m := range g.columns {
		free.X -= m.left + m.right + panelGap
	}
	for _, m := range g.rows {
		free.Y -= m.bottom + m.top + panelGap
	}
	return vg.Point{X: roundDown(free.X / vg.Length(len(g.columns))), Y: roundDown(free.Y / vg.Length(len(g.rows)))}
}

func (g grid) place(panels []*panel, area vg.Rectangle, size vg.Point) {
	top := area.Max.Y
	for _, row := range g.rows {
		top -= row.top
		left := area.Min.X
		for _, column := range g.columns[:min(len(g.columns), len(panels))] {
			left += column.left
			panels[0].frame = rectangle(left, top-size.Y, left+size.X, top)
			panels[0].margins = margins{column.left, column.right, row.bottom, row.top}
			panels = panels[1:]
			left += size.X + column.right + panelGap
		}
		top -= size.Y + row.bottom + panelGap
	}
}

// roundDown makes a length a short binary fraction, with which arithmetic is exact.
func roundDown(l vg.Length) vg.Length { return vg.Length(math.Floor(float64(l)*16) / 16) }

func rectangle(left, bottom, right, top vg.Length) vg.Rectangle {
	return vg.Rectangle{Min: vg.Point{X: left, Y: bottom}, Max: vg.Point{X: right, Y: top}}
}

func inset(r vg.Rectangle, by vg.Length) vg.Rectangle {
	return rectangle(r.Min.X+by, r.Min.Y+by, r.Max.X-by, r.Max.Y-by)
}
