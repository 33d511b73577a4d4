package fit

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"herding/internal/science/model"
	"herding/internal/science/portable"
)

// Over returns the search in which each range is that of one parameter.
func Over(ranges []model.Range) model.Search {
	search := model.Search{Ranges: ranges, Values: slices.Clone[[]float64], Arbitrary: true}
	for _, r := range ranges {
		search.Free = append(search.Free, r.Name)
	}
	return search
}

// A space is the unit cube in which a search moves, with one axis for each range.
type space struct {
	model.Search
	digits int // parameters are rounded, so that a manifest can state exactly what was simulated
}

// A point has a coordinate from 0 to 1 on each axis.
type point []float64

// leastDigits are what GARCH's β needs, close to 1.
const leastDigits = 5

// newSpace takes enough digits to tell a thousand values apart in every range.
func newSpace(search model.Search) space {
	s := space{search, leastDigits}
	for _, r := range search.Ranges {
		size := max(math.Abs(r.Low), math.Abs(r.High))
		for s.digits < 17 && (r.High-r.Low)*portable.PowInt(10, s.digits-1) < 1000*size {
			s.digits++
		}
	}
	return s
}

func (s space) axes() int { return len(s.Ranges) }

// parametersAt returns the fitted parameters, in the order of s.Free.
func (s space) parametersAt(at point) []float64 {
	quantities := make([]float64, len(at))
	for axis, x := range at {
		quantities[axis] = quantityAt(s.Ranges[axis], x)
	}
	values := s.Values(quantities)
	for i, value := range values {
		values[i] = portable.Round(value, s.digits)
	}
	return values
}

// set returns the given values, with the fitted parameters of a point among them.
func (s space) set(given model.Values, at point) model.Values {
	values := model.Values{}
	maps.Copy(values, given)
	for i, value := range s.parametersAt(at) {
		values[s.Free[i]] = model.Value{Number: value}
	}
	return values
}

func (s space) describe(at point) string {
	var settings []string
	for i, value := range s.parametersAt(at) {
		settings = append(settings, fmt.Sprintf("%s = %v", s.Free[i], model.Value{Number: value}))
	}
	return strings.Join(settings, ", ")
}

// quantityAt leads from r.Low at x = 0 to r.High at x = 1.
func quantityAt(r model.Range, x float64) float64 {
	var q float64
	switch r.Scale {
	case model.Linear:
		q = float64((1-x)*r.Low) + float64(x*r.High)
	case model.Logarithmic:
		q = r.Low * portable.Pow(r.High/r.Low, x)
	case model.Reciprocal:
		q = 1/((1-x)/(1+r.Low)+x/(1+r.High)) - 1
	}
	if r.Whole {
		return math.Round(q)
	}
	return q
}

// coordinateOf is the inverse of quantityAt.
func coordinateOf(r model.Range, q float64) float64 {
	even := func(q float64) float64 {
		switch r.Scale {
		case model.Logarithmic:
			return portable.Log(q)
		case model.Reciprocal:
			return 1 / (1 + q)
		}
		return q
	}
	return (even(q) - even(r.Low)) / (even(r.High) - even(r.Low))
}

// fold maps any coordinates into the space, by reflecting them at its limits.
// So the simplex needs no constraints, and can still reach a limit.
func fold(free []float64) point {
	p := make(point, len(free))
	for i, x := range free {
		p[i] = math.Abs(math.Remainder(x, 2))
	}
	return p
}

func clamp(coordinate float64) float64 { return min(max(coordinate, 0), 1) }
