package fit

import (
	"math"

	"herding/internal/science/model"
	"herding/internal/science/portable"
)

// A space is where the search for a model's parameters moves. Its axes are
// chosen so that every point between their limits is a model that can run.
type space struct {
	model, title string
	axes         []axis
	names        []string                    // of the fitted parameters
	values       func(q []float64) []float64 // those parameters, from the quantities on the axes
	fixed        model.Values
	// variance names the parameter, if any, that only scales v², and so
	// changes none of the fitted statistics.
	variance string
}

// A point has a coordinate from 0 to 1 on each axis.
type point []float64

// An axis leads from the lowest value of a quantity to its highest.
type axis struct {
	name string
	at   func(coordinate float64) float64
}

func logarithmic(name string, low, high float64) axis {
	return axis{name, func(x float64) float64 { return low * portable.Pow(high/low, x) }}
}

// reciprocal is even in 1/(1+q). It suits a quantity whose effect fades as it
// grows, where a logarithm would leave a long plain to get lost on.
func reciprocal(name string, low, high float64) axis {
	return axis{name, func(x float64) float64 { return 1/((1-x)/(1+low)+x/(1+high)) - 1 }}
}

var spaces = []space{spaceOf("three-component"), spaceOf("kirman"), spaceOf("garch")}

func spaceOf(name string) space {
	spec, _ := model.Find(name)
	search := spec.Search
	s := space{model: name, title: search.Title, names: search.Free, values: search.Values, fixed: search.Fixed, variance: search.Variance}
	for _, r := range search.Ranges {
		scale := logarithmic
		if r.Scale == model.Reciprocal {
			scale = reciprocal
		}
		s.axes = append(s.axes, scale(r.Name, r.Low, r.High))
	}
	return s
}

// Models lists the models that can be fitted, the default first.
func Models() []string {
	names := make([]string, len(spaces))
	for i, s := range spaces {
		names[i] = s.model
	}
	return names
}

// fold maps any coordinates into the space, by reflecting them at its limits.
// So the optimizer needs no constraints, and can still reach a limit.
func fold(free []float64) point {
	p := make(point, len(free))
	for i, x := range free {
		p[i] = math.Abs(math.Remainder(x, 2))
	}
	return p
}

func clamp(coordinate float64) float64 { return min(max(coordinate, 0), 1) }

// parametersAt returns the fitted parameters, by s.names. They are rounded, so
// that a manifest can state exactly what was simulated.
func (s space) parametersAt(p point) []float64 {
	quantities := make([]float64, len(p))
	for i, x := range p {
		quantities[i] = s.axes[i].at(x)
	}
	values := s.values(quantities)
	for i, x := range values {
		values[i] = portable.Round(x, parameterDigits)
	}
	return values
}

const parameterDigits = 5 // beta needs them, close to 1
