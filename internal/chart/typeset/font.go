package typeset

import (
	"fmt"
	"image"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Em is the number of font units in the type size. It is a power of two, so
// every length derived from it is exact in floating point.
const Em = 2048

// Glyph is the outline of a character, in font units with y upwards. Equal
// characters share one Glyph, which must not be modified.
type Glyph struct {
	Outline []Segment
	Bounds  image.Rectangle
	advance int
}

// Segment is one step along an outline.
type Segment struct {
	Kind        SegmentKind
	Control, To image.Point // only a Curve has a control point
}

// SegmentKind says how the pen reaches the end of a segment.
type SegmentKind int

// The kinds of segment. TrueType curves are quadratic.
const (
	Move SegmentKind = iota
	Line
	Curve
)

type face struct {
	font   func() (*sfnt.Font, error)
	glyphs sync.Map // rune → *Glyph
}

var (
	upright = newFace(liberationserifregular.TTF)
	italic  = newFace(liberationserifitalic.TTF)
)

func newFace(ttf []byte) *face {
	return &face{font: sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(ttf) })}
}

func (f *face) glyph(r rune) (*Glyph, error) {
	g, ok := f.glyphs.Load(r)
	if !ok {
		loaded, err := f.load(r)
		if err != nil {
			return nil, err
		}
		g, _ = f.glyphs.LoadOrStore(r, loaded)
	}
	return g.(*Glyph), nil
}

func (f *face) load(r rune) (*Glyph, error) {
	ttf, err := f.font()
	if err != nil {
		return nil, err
	}
	index, err := ttf.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return nil, fmt.Errorf("the font has no character %q (%U)", r, r)
	}
	// At a size of Em 64ths of a pixel, one 64th is one font unit.
	advance, err := ttf.GlyphAdvance(nil, index, Em, font.HintingNone)
	if err != nil {
		return nil, err
	}
	segments, err := ttf.LoadGlyph(nil, index, Em, nil)
	if err != nil {
		return nil, err
	}
	bounds := segments.Bounds()
	g := &Glyph{
		Bounds:  image.Rectangle{Min: flip(bounds.Min), Max: flip(bounds.Max)}.Canon(),
		advance: int(advance),
	}
	for _, s := range segments {
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			g.Outline = append(g.Outline, Segment{Kind: Move, To: flip(s.Args[0])})
		case sfnt.SegmentOpLineTo:
			g.Outline = append(g.Outline, Segment{Kind: Line, To: flip(s.Args[0])})
		default:
			g.Outline = append(g.Outline, Segment{Curve, flip(s.Args[0]), flip(s.Args[1])})
		}
	}
	return g, nil
}

func flip(p fixed.Point26_6) image.Point { return image.Pt(int(p.X), -int(p.Y)) }
