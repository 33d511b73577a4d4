package chart

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"

	"herding/internal/chart/page"
	"herding/internal/chart/typeset"
)

func drawn(t *testing.T, c Chart) (figure, *page.Page) {
	t.Helper()
	f := newFigure(c)
	pg, err := f.draw(finestGrain)
	if err != nil {
		t.Fatal(err)
	}
	return f, pg
}

func single(p Panel) Chart { return Chart{Width: 120, Height: 80, Panels: []Panel{p}} }

func units(r vg.Rectangle) image.Rectangle {
	round := func(l vg.Length) int { return int(math.Round(float64(l) * 100)) }
	return image.Rect(round(r.Min.X), round(r.Min.Y), round(r.Max.X), round(r.Max.Y))
}

// inkBox returns the box around a label's outlines, in the units of the page.
func inkBox(l page.Label) (box image.Rectangle) {
	for _, letter := range l.Letters {
		corner := func(p image.Point) vg.Point {
			at := vg.Point{X: letter.X + vg.Length(p.X)*letter.Size/typeset.Em, Y: letter.Y + vg.Length(p.Y)*letter.Size/typeset.Em}
			if l.Upwards {
				at.X, at.Y = -at.Y, at.X
			}
			return l.At.Add(at)
		}
		box = box.Union(units(vg.Rectangle{Min: corner(letter.Bounds.Min), Max: corner(letter.Bounds.Max)}))
	}
	return box
}

// checkLegibility asserts that all text is on the page, large enough, and
// touches neither other text nor any line. It walks along the lines, so as not
// to rely on the geometry that placed the legend.
func checkLegibility(t interface{ Errorf(string, ...any) }, pg *page.Page) {
	sheet := units(rectangle(0, 0, pg.Width, pg.Height))
	var boxes []image.Rectangle
	for _, label := range pg.Labels {
		box := inkBox(label)
		if !box.In(sheet) {
			t.Errorf("%q leaves the page", label.Plain)
		}
		if i := slices.IndexFunc(boxes, box.Overlaps); i >= 0 {
			t.Errorf("%q overlaps %q", label.Plain, pg.Labels[i].Plain)
		}
		if slices.ContainsFunc(label.Letters, func(l typeset.Letter) bool { return l.Size < 7 }) {
			t.Errorf("%q has type below 7 pt", label.Plain)
		}
		boxes = append(boxes, box)
	}
	for _, shape := range pg.Shapes {
		if 0 < shape.Width && shape.Width < 50 {
			t.Errorf("a line is %d hundredths of a point wide", shape.Width)
		}
		for _, line := range shape.Lines {
			for k := 1; k < len(line); k++ {
				d := line[k].Sub(line[k-1])
				steps := 1 + max(d.X, -d.X, d.Y, -d.Y)/200
				for step := range steps + 1 {
					at := line[k-1].Add(d.Mul(step).Div(steps))
					ink := image.Rectangle{Min: at, Max: at}.Inset(-shape.Width/2 - 1)
					if !ink.In(sheet) {
						t.Errorf("a shape leaves the page at %v", at)
						return
					}
					if i := slices.IndexFunc(boxes, ink.Overlaps); i >= 0 {
						t.Errorf("a shape touches %q", pg.Labels[i].Plain)
						return
					}
				}
			}
		}
	}
}

// find returns the boxes of the labels that read text.
func find(pg *page.Page, text string) (boxes []image.Rectangle) {
	for _, l := range pg.Labels {
		if l.Plain == text {
			boxes = append(boxes, inkBox(l))
		}
	}
	return boxes
}

func numbers(a plot.Axis) int {
	return len(slices.DeleteFunc(slices.Clone(ticksOf(a)), plot.Tick.IsMinor))
}

func TestGalleryIsLegibleAndAligned(t *testing.T) {
	for name, c := range gallery() {
		t.Run(name, func(t *testing.T) {
			f, pg := drawn(t, c)
			checkLegibility(t, pg)
			for i, p := range f.panels {
				inColumn, inRow := f.panels[i%f.Columns].frame, f.panels[i-i%f.Columns].frame
				if want := rectangle(inColumn.Min.X, inRow.Min.Y, inColumn.Max.X, inRow.Max.Y); p.frame != want {
					t.Errorf("frame %d is %v, want %v", i, p.frame, want)
				}
				if plt := p.newPlot(p.frame.Size()); numbers(plt.X) < 2 || numbers(plt.Y) < 2 {
					t.Errorf("panel %d has an axis with fewer than two numbers", i)
				}
				if len(f.panels) > 1 && !strings.HasPrefix(p.Title, tag(i)) {
					t.Errorf("panel %d is headed %q", i, p.Title)
				}
			}
		})
	}
}

func TestPanelsStackAsThePageNarrows(t *testing.T) {
	three := Chart{Width: 180, Height: 60, Panels: make([]Panel, 3)}
	sixteen := Chart{Width: 180, Height: 180, Columns: 4, Panels: make([]Panel, 16)}
	for _, test := range []struct {
		chart   Chart
		width   float64
		columns int
	}{{three, 300, 3}, {three, 160, 3}, {three, 120, 1}, {three, 86, 1}, {sixteen, 170, 4}, {sixteen, 130, 2}, {sixteen, 80, 2}} {
		if c := test.chart.AtWidth(test.width); c.Width != test.width || c.Columns != test.columns {
			t.Errorf("%d panels at %g mm stand in %d columns of %g mm", len(c.Panels), test.width, c.Columns, c.Width)
		}
	}
}

func TestGalleryIsLegibleAtAnyWidth(t *testing.T) {
	for name, c := range gallery() {
		for _, width := range []float64{80, 103, 137, 250} {
			t.Run(fmt.Sprint(name, width), func(t *testing.T) {
				_, pg := drawn(t, c.AtWidth(width))
				checkLegibility(t, pg)
			})
		}
	}
}

func TestLegendPlacement(t *testing.T) {
	rising := Series{Label: "key", X: []float64{0, 1}, Y: []float64{0, 1}, Line: "solid"}
	everywhere := Series{Label: "key", X: []float64{0, 1}, Low: []float64{0, 0}, High: []float64{1, 1}}
	long := rising
	long.Label = strings.Repeat("a very long label ", 40) + strings.Repeat("x", 200)
	open := Panel{Series: []Series{rising}}
	for name, test := range map[string]struct {
		chart  Chart
		inside bool
	}{
		"free corner":      {single(open), true},
		"covered by band":  {single(Panel{Series: []Series{everywhere}}), false},
		"repeated entries": {Chart{Width: 150, Height: 70, Panels: []Panel{open, open}}, false},
		"long label":       {single(Panel{Series: []Series{long}}), false},
	} {
		t.Run(name, func(t *testing.T) {
			f, pg := drawn(t, test.chart)
			checkLegibility(t, pg)
			boxes := find(pg, test.chart.Panels[0].Series[0].Label)
			if len(boxes) != 1 || boxes[0].In(units(f.panels[0].frame)) != test.inside {
				t.Errorf("the entry is at %v, the frame at %v", boxes, units(f.panels[0].frame))
			}
		})
	}
}

func TestSharedLegendTellsLookalikesApart(t *testing.T) {
	panel := func(fit string) Panel {
		return Panel{Series: []Series{{Label: "data", Y: []float64{1}, Marker: "circle"}, {Label: fit, Y: []float64{1}, Line: "solid"}}}
	}
	var got []string
	for _, e := range sharedEntries([]Panel{panel("slow"), panel("fast"), panel("slow")}) {
		got = append(got, e.label)
	}
	if want := []string{"data", "(a), (c) slow", "(b) fast"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRuleLiesInsideTheFrame(t *testing.T) {
	_, y := Panel{Rules: []float64{0}, Series: []Series{{X: []float64{0, 1}, Y: []float64{0.5, 1}}}}.scales()
	if y.Min >= 0 {
		t.Errorf("the axis starts at %g", y.Min)
	}
}

func TestTags(t *testing.T) {
	for index, want := range map[int]string{0: "(a)", 25: "(z)", 26: "(aa)", 52: "(ba)"} {
		if got := tag(index); got != want {
			t.Errorf("tag(%d) = %s, want %s", index, got, want)
		}
	}
}
