package chart

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/palette/moreland"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"herding/internal/chart/axis"
)

// heatColors run through the hues of viridis, evenly in lightness.
var heatColors = sync.OnceValue(func() []color.Color {
	colorMap, err := moreland.NewLuminance([]color.Color{
		rgb(0x44, 0x01, 0x54), rgb(0x3b, 0x52, 0x8b), rgb(0x21, 0x91, 0x8c), rgb(0x5e, 0xc9, 0x62), rgb(0xfd, 0xe7, 0x25),
	})
	if err != nil {
		panic(err) // the colours above do grow lighter
	}
	return colorMap.Palette(128).Colors()
})

func (h HeatMap) scale() axis.Scale {
	r := axis.Range{Log: h.Log}
	for _, row := range h.Z {
		r.Include(row...)
	}
	return r.Rounded(nil, nil)
}

// A cell is the interval around the node with the given index.
type cell struct {
	index    int
	from, to float64
}

// cellsAround divides an axis halfway between its nodes, in ascending order.
func cellsAround(nodes []float64, log bool) (cells []cell) {
	for i, v := range nodes {
		if axis.Drawable(log, v) {
			cells = append(cells, cell{i, v, v})
		}
	}
	slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(a.from, b.from) })
	halfway := func(a, b float64) float64 { return float64(a/2) + float64(b/2) }
	mirror := func(v, centre float64) float64 { return centre + (centre - v) }
	if log {
		halfway = func(a, b float64) float64 { return math.Sqrt(a) * math.Sqrt(b) }
		mirror = func(v, centre float64) float64 { return centre * (centre / v) }
	}
	for i := 1; i < len(cells); i++ {
		border := halfway(nodes[cells[i-1].index], nodes[cells[i].index])
		cells[i-1].to, cells[i].from = border, border
	}
	if len(cells) > 0 {
		first, last := &cells[0], &cells[len(cells)-1]
		first.from, last.to = mirror(first.to, first.from), mirror(last.from, last.to)
	}
	return cells
}

// A strip is a row or column of a heat map, with its borders on the page.
type strip struct {
	index    int
	from, to vg.Length
}

// strips places cells on the page. One thinner than the grain is given to the next.
func strips(nodes []float64, s axis.Scale, toPage func(float64) vg.Length, grain vg.Length) (strips []strip) {
	cells := cellsAround(nodes, s.Log)
	if len(cells) == 0 {
		return nil
	}
	if cells[0].from == cells[len(cells)-1].to { // a lone node has no neighbour to stop at
		return []strip{{cells[0].index, toPage(0), toPage(1)}}
	}
	place := func(v float64) vg.Length { return toPage(max(0, min(1, s.Position(v)))) }
	from := place(cells[0].from)
	for i, c := range cells {
		if to := place(c.to); to-from >= grain || to > from && i == len(cells)-1 {
			strips, from = append(strips, strip{c.index, from, to}), to
		}
	}
	return strips
}

// heatPlotter differs from gonum's heat map in that it clips cells at the
// frame, centres them on logarithmic axes, and leaves no seams between them.
type heatPlotter struct {
	HeatMap
	z     axis.Scale
	sieve sieve
}

func (h heatPlotter) Plot(c draw.Canvas, _ *plot.Plot) {
	columns := strips(h.X, h.sieve.x, c.X, h.sieve.grain)
	rows := strips(h.Y, h.sieve.y, c.Y, h.sieve.grain)
	paintGrid(c, columns, rows, func(column, row int) color.Color {
		z, colors := h.Z[row][column], heatColors()
		if !axis.Drawable(h.Log, z) {
			return color.White
		}
		level := int(h.z.Position(z) * float64(len(colors)))
		return colors[max(0, min(len(colors)-1, level))]
	})
}

func paintColorBar(c draw.Canvas) {
	colors := heatColors()
	rows := make([]strip, len(colors))
	for i := range rows {
		rows[i] = strip{i, c.Y(float64(i) / float64(len(rows))), c.Y(float64(i+1) / float64(len(rows)))}
	}
	paintGrid(c, []strip{{0, c.Min.X, c.Max.X}}, rows, func(_, row int) color.Color { return colors[row] })
}

// paintGrid fills neighbours of one colour together. Each patch reaches under
// those painted after it, or screens would show the paper between them.
func paintGrid(c draw.Canvas, columns, rows []strip, colorAt func(column, row int) color.Color) {
	const overlap = 1
	for _, row := range rows {
		top := min(row.to+overlap, rows[len(rows)-1].to)
		for i := 0; i < len(columns); {
			left, ink := columns[i].from, colorAt(columns[i].index, row.index)
			for i < len(columns) && colorAt(columns[i].index, row.index) == ink {
				i++
			}
			right := min(columns[i-1].to+overlap, columns[len(columns)-1].to)
			c.SetColor(ink)
			c.Fill(rectangle(left, row.from, right, top).Path())
		}
	}
}
