package stats

import (
	"math"

	"herding/internal/science/portable"
)

// Returns describes the log returns of at least two simple ones: their
// mean, and their correlation from one day to the next. The latter's error
// allows for a volatility that changes.
func Returns(simple []float64) (mean, correlation Estimate) {
	r := make([]float64, len(simple))
	for t := range r {
		r[t] = portable.Log(1 + simple[t])
	}
	mean = Average(r)
	var squares, products, productSquares, before float64
	for _, x := range r {
		x -= mean.Value
		product := float64(x * before)
		squares += float64(x * x)
		products += product
		productSquares += float64(product * product)
		before = x
	}
	return mean, Estimate{products / squares, math.Sqrt(productSquares) / squares}
}
