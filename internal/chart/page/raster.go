package page

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/tiff"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"

	"herding/internal/chart/typeset"
)

// maxPixels keeps an image within 400 MB of memory.
const maxPixels = 100_000_000

// PNG returns the page as an image of so many dots per inch, which it records.
func (p *Page) PNG(dpi int) ([]byte, error) {
	picture, err := p.paint(dpi)
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	if err := png.Encode(&b, picture); err != nil {
		return nil, err
	}
	// The encoder leaves out the resolution, by which a word processor sizes the image.
	const headerEnd, inMetres = 33, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(float64(dpi)/0.0254)))
	chunk := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{inMetres})
	length := binary.BigEndian.AppendUint32(nil, uint32(len(chunk)-4))
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	return slices.Insert(b.Bytes(), headerEnd, slices.Concat(length, chunk)...), nil
}

// TIFF is like PNG. It is compressed without loss.
func (p *Page) TIFF(dpi int) ([]byte, error) {
	picture, err := p.paint(dpi)
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	if err := tiff.Encode(&b, picture, &tiff.Options{Compression: tiff.Deflate}); err != nil {
		return nil, err
	}
	// The encoder always says 72 dpi. The directory's entries point to those numbers.
	const entrySize, xResolution, yResolution = 12, 282, 283
	data, order := b.Bytes(), binary.LittleEndian
	directory := data[order.Uint32(data[4:]):]
	entries := directory[2:][:entrySize*int(order.Uint16(directory))]
	for entry := range slices.Chunk(entries, entrySize) {
		if tag := order.Uint16(entry); tag == xResolution || tag == yResolution {
			order.PutUint32(data[order.Uint32(entry[8:]):], uint32(dpi))
		}
	}
	return data, nil
}

// paint replays the page on gonum's image canvas.
func (p *Page) paint(dpi int) (image.Image, error) {
	width := math.Round(p.Width.Dots(float64(dpi)))
	height := math.Round(p.Height.Dots(float64(dpi)))
	if width*height > maxPixels {
		return nil, fmt.Errorf("the image would have %.0f × %.0f pixels; keep it to %d million", width, height, maxPixels/1_000_000)
	}
	picture := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	// Only a context of our own has the round line ends that the dashes count on.
	context := gg.NewContextForRGBA(picture)
	context.SetLineCapRound()
	context.InvertY()
	c := vgimg.NewWith(vgimg.UseImageWithContext(picture, context), vgimg.UseDPI(dpi))
	for _, shape := range p.Shapes {
		paintShape(c, shape)
	}
	c.SetColor(color.Black)
	for _, label := range p.Labels {
		for _, letter := range label.Letters {
			c.Fill(label.outline(letter))
		}
	}
	return picture, nil
}

func length(units int) vg.Length { return vg.Length(units) / unitsPerPoint }

func point(p image.Point) vg.Point { return vg.Point{X: length(p.X), Y: length(p.Y)} }

func paintShape(c vg.Canvas, s Shape) {
	var dashes []vg.Length
	for _, dash := range s.Dashes {
		dashes = append(dashes, length(dash))
	}
	c.SetColor(s.Color)
	c.SetLineWidth(length(s.Width))
	c.SetLineDash(dashes, 0)
	var lines, areas vg.Path
	for _, line := range s.Lines {
		switch {
		case s.Width == 0:
			areas = append(areas, pathAlong(line)...)
		case isDot(line): // the canvas would skip so short a line
			radius := length(s.Width) / 2
			areas.Move(point(line[0]).Add(vg.Point{X: radius}))
			areas.Arc(point(line[0]), radius, 0, 2*math.Pi)
		default:
			lines = append(lines, pathAlong(line)...)
		}
	}
	if areas != nil {
		c.Fill(areas)
	}
	if lines != nil {
		c.Stroke(lines)
	}
}

func pathAlong(line []image.Point) (path vg.Path) {
	path.Move(point(line[0]))
	for _, at := range line[1:] {
		path.Line(point(at))
	}
	return path
}

// outline returns a letter at its place on the page.
func (l Label) outline(letter typeset.Letter) (path vg.Path) {
	place := func(p image.Point) vg.Point {
		at := vg.Point{X: letter.X + vg.Length(p.X)*letter.Size/typeset.Em, Y: letter.Y + vg.Length(p.Y)*letter.Size/typeset.Em}
		if l.Upwards {
			at = vg.Point{X: -at.Y, Y: at.X}
		}
		return l.At.Add(at)
	}
	for _, s := range letter.Outline {
		switch s.Kind {
		case typeset.Move:
			path.Move(place(s.To))
		case typeset.Line:
			path.Line(place(s.To))
		case typeset.Curve:
			path.QuadTo(place(s.Control), place(s.To))
		}
	}
	return path
}
