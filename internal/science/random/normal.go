package random

import (
	"math"

	"herding/internal/science/portable"
)

// Normal variates come from the ziggurat of Marsaglia and Tsang: the bell
// curve is covered by layers of equal area, and nearly every draw falls in the
// part of its layer that lies wholly under the curve.
const (
	layers    = 1024
	tailStart = 4.038849846109505
	layerArea = 0.0012263246463530852
)

// Layer i is width[i] wide and reaches from height[i] up to height[i+1].
// Layer 0 is stretched to hold the area of the tail.
var width, height = stackLayers()

func stackLayers() (width, height [layers + 1]float64) {
	width[1], height[1] = tailStart, bell(tailStart)
	width[0] = layerArea / height[1]
	for i := 2; i < layers; i++ {
		height[i] = height[i-1] + layerArea/width[i-1]
		width[i] = math.Sqrt(-2 * portable.Log(height[i]))
	}
	height[layers] = 1
	return width, height
}

func bell(x float64) float64 { return portable.Exp(-x * x / 2) }

// Normal returns a standard normal variate.
func (s *Source) Normal() float64 {
	word := s.Uint64()
	if x, ok := NormalOf(word); ok {
		return x
	}
	return s.NormalAfter(word)
}

// NormalOf and NormalAfter are the two halves of Normal, for a hot loop. The
// first is inlined, and turns nearly every word into a variate.
func NormalOf(word uint64) (x float64, ok bool) {
	layer := word % layers
	x = float64(float64(int64(word)>>11) * 0x1p-52 * width[layer])
	return x, x*x < width[layer+1]*width[layer+1]
}

// NormalAfter returns the variate for a word that NormalOf has refused.
func (s *Source) NormalAfter(word uint64) float64 {
	x, _ := NormalOf(word)
	if layer := word % layers; layer > 0 {
		if low, high := height[layer], height[layer+1]; low+float64(s.Uniform()*(high-low)) < bell(x) {
			return x
		}
		return s.Normal()
	}
	for { // beyond the bottom layer lies the tail
		beyond := s.Exponential() / tailStart
		if 2*s.Exponential() > beyond*beyond {
			return math.Copysign(tailStart+beyond, x)
		}
	}
}

// Normals fills dst as repeated calls of Normal would, only faster.
func (s *Source) Normals(dst []float64) {
	local := s.state
	for i := range dst {
		var word uint64
		word, local = local.next()
		x, ok := NormalOf(word)
		if !ok {
			s.state = local
			x = s.NormalAfter(word)
			local = s.state
		}
		dst[i] = x
	}
	s.state = local
}
