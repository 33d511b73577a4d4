package stats

import (
	"math"

	"herding/internal/science/portable"
)

// Returns describes the signed daily log returns of at least three closes: their
// mean, and their correlation from one day to the next. The latter's error
// allows for a volatility that changes.
func Returns(closes []float64) (mean, correlation Estimate) {
	r := make([]float64, len(closes)-1)
	for t := range r {
		r[t] = portable.Log(closes[t+1] / closes[t])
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
