package chart

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"herding/internal/chart/axis"
)

// The limits of a page's sides, in millimetres.
const minSide, maxSide = 10, 2000

func (c Chart) validate() error {
	for _, side := range []float64{c.Width, c.Height} {
		if ok := minSide <= side && side <= maxSide; !ok {
			return fmt.Errorf("the size is %g × %g mm; each side must be from %d to %d mm", c.Width, c.Height, minSide, maxSide)
		}
	}
	if c.Columns < 0 {
		return fmt.Errorf("the number of columns is %d", c.Columns)
	}
	if len(c.Panels) == 0 {
		return errors.New("there are no panels")
	}
	for i, p := range c.Panels {
		if err := p.validate(); err != nil {
			return fmt.Errorf("panel %d: %w", i+1, err)
		}
	}
	return nil
}

func (p Panel) validate() error {
	err := cmp.Or(checkLabel(p.Title), within("x axis", p.X.validate()), within("y axis", p.Y.validate()))
	if p.Heat != nil {
		err = cmp.Or(err, within("heat map", p.Heat.validate()))
	}
	for i, s := range p.Series {
		err = cmp.Or(err, within(fmt.Sprintf("series %d", i+1), s.validate()))
	}
	return err
}

func (a Axis) validate() error {
	for _, limit := range []*float64{a.Min, a.Max} {
		if limit != nil && !axis.Drawable(a.Log, *limit) {
			return fmt.Errorf("the limit %g is not finite, or not positive on a logarithmic axis", *limit)
		}
	}
	if a.Min != nil && a.Max != nil && *a.Min >= *a.Max {
		return fmt.Errorf("the minimum %g is not below the maximum %g", *a.Min, *a.Max)
	}
	for _, name := range a.Names {
		if err := checkLabel(name); err != nil {
			return err
		}
	}
	return checkLabel(a.Label)
}

func (s Series) validate() error {
	for _, values := range [][]float64{s.Y, s.Error, s.Low, s.High} {
		if len(values) != 0 && len(values) != len(s.X) {
			return fmt.Errorf("%d values are given for %d positions", len(values), len(s.X))
		}
	}
	if len(s.Spans) != 0 && len(s.Spans) != len(s.Y) {
		return fmt.Errorf("%d spans are given for %d values", len(s.Spans), len(s.Y))
	}
	if len(s.Low) != len(s.High) {
		return errors.New("a band needs both its low and its high edge")
	}
	return cmp.Or(checkName("line", s.Line, Lines), checkName("marker", s.Marker, Markers),
		checkName("color", s.Color, Colors), checkLabel(s.Label))
}

func (h HeatMap) validate() error {
	if len(h.Z) != len(h.Y) || slices.ContainsFunc(h.Z, func(row []float64) bool { return len(row) != len(h.X) }) {
		return fmt.Errorf("the values do not form %d rows of %d", len(h.Y), len(h.X))
	}
	return checkLabel(h.Label)
}

func checkName[Name ~string](kind string, name Name, valid []Name) error {
	if name != "" && !slices.Contains(valid, name) {
		return fmt.Errorf("unknown %s %q; choose from %v", kind, name, valid)
	}
	return nil
}

func checkLabel(label string) error { return within(fmt.Sprintf("label %q", label), CheckText(label)) }

// within says where an error, if there is one, was found.
func within(place string, err error) error {
	if err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	return nil
}
