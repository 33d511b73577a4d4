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

// slowest is the least rate searched: a longer memory would outlast the burn-in.
const slowest = 1e-4

var opinionRate = logarithmic("rho × (1 + epsilon)", slowest, 0.95)

var spaces = []space{
	{
		model: "three-component", title: "Three-component",
		axes: []axis{
			reciprocal("epsilon", 0.1, 100), reciprocal("epsilon3", 2, 100),
			opinionRate, logarithmic("rho3 × (epsilon + epsilon3/2)", slowest, 0.5),
		},
		names: []string{"epsilon", "epsilon3", "rho", "rho3"},
		values: func(q []float64) []float64 {
			return []float64{q[0], q[1], q[2] / (1 + q[0]), q[3] / (q[0] + float64(q[1]/2))}
		},
	},
	{
		model: "kirman", title: "Kirman",
		axes:   []axis{logarithmic("epsilon", 0.002, 100), opinionRate},
		names:  []string{"epsilon", "rho"},
		values: func(q []float64) []float64 { return []float64{q[0], q[1] / (1 + q[0])} },
	},
	{
		model: "garch", title: "GARCH",
		axes: []axis{
			logarithmic("alpha / (alpha + beta)", 0.002, 0.9), logarithmic("1 − alpha − beta", 5e-4, 0.9), reciprocal("nu", 2.25, 100),
		},
		names: []string{"alpha", "beta", "nu"},
		values: func(q []float64) []float64 {
			return []float64{q[0] * (1 - q[1]), (1 - q[0]) * (1 - q[1]), q[2]}
		},
		fixed:    model.Values{"noise": {Word: "student-t"}},
		variance: "omega",
	},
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
