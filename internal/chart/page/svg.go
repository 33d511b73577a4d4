package page

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg"

	"herding/internal/chart/typeset"
)

// SVG returns the page as an svg element. It has no ids and no style sheet,
// so any number of them can stand in one HTML document.
func (p *Page) SVG() []byte {
	var b bytes.Buffer
	width, height := snap(p.Width), snap(p.Height)
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %d %d" role="graphics-document">`+"\n",
		decimal(float64(p.Width/vg.Millimeter)), decimal(float64(p.Height/vg.Millimeter)), width, height)
	fmt.Fprintf(&b, "<title>%s</title>\n", escapeXML(p.Title))
	fmt.Fprintf(&b, `<rect width="%d" height="%d" fill="#fff"/>`+"\n", width, height)

	flip := fmt.Sprintf(`transform="matrix(1 0 0 -1 0 %d)"`, height)
	fmt.Fprintf(&b, `<g %s fill="none" stroke-linecap="round" stroke-linejoin="round">`+"\n", flip)
	for _, shape := range p.Shapes {
		fmt.Fprintf(&b, `<path %s d="%s"/>`+"\n", penAttributes(shape.Pen), linesData(shape.Lines))
	}
	fmt.Fprintf(&b, "</g>\n<g %s fill=\"#000\">\n", flip)
	for _, label := range p.Labels {
		fmt.Fprintf(&b, `<g role="img" aria-label="%s">`+"\n", escapeXML(label.Plain))
		for _, letter := range label.Letters {
			if len(letter.Outline) > 0 {
				fmt.Fprintf(&b, `<path transform="matrix(%s)" d="%s"/>`+"\n", label.matrix(letter), glyphData(letter.Glyph))
			}
		}
		b.WriteString("</g>\n")
	}
	b.WriteString("</g>\n</svg>\n")
	return b.Bytes()
}

func penAttributes(p Pen) string {
	ink := fmt.Sprintf(`"#%02x%02x%02x"`, p.Color.R, p.Color.G, p.Color.B)
	if p.Width == 0 {
		return "fill=" + ink
	}
	attributes := fmt.Sprintf(`stroke=%s stroke-width="%d"`, ink, p.Width)
	if len(p.Dashes) > 0 {
		attributes += fmt.Sprintf(` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(p.Dashes), "[]"))
	}
	return attributes
}

// pathData builds a d attribute in relative coordinates, which are shorter.
type pathData struct {
	text []byte
	at   image.Point
}

func (d *pathData) add(command byte, points ...image.Point) {
	d.text = append(d.text, command)
	for i, p := range points {
		for j, v := range [2]int{p.X - d.at.X, p.Y - d.at.Y} {
			if i+j > 0 && v >= 0 {
				d.text = append(d.text, ' ')
			}
			d.text = strconv.AppendInt(d.text, int64(v), 10)
		}
	}
	d.at = points[len(points)-1]
}

func linesData(lines [][]image.Point) []byte {
	var d pathData
	for _, line := range lines {
		d.add('m', line[0])
		for _, at := range line[1:] {
			d.add('l', at)
		}
	}
	return d.text
}

func glyphData(g *typeset.Glyph) []byte {
	var d pathData
	for _, s := range g.Outline {
		switch s.Kind {
		case typeset.Move:
			d.add('m', s.To)
		case typeset.Line:
			d.add('l', s.To)
		case typeset.Curve:
			d.add('q', s.Control, s.To)
		}
	}
	return d.text
}

func escapeXML(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a Builder never fails
	return b.String()
}
