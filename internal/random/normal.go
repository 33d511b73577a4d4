package random

import (
	"math"

	"herding/internal/portable"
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
	var one [1]float64
	s.Normals(one[:])
	return one[0]
}

// Normals fills dst as repeated calls of Normal would, only faster.
func (s *Source) Normals(dst []float64) {
	for len(dst) > 0 {
		n, layer := s.fillFromCores(dst)
		if n < len(dst) && s.settleEdge(&dst[n], layer) {
			n++
		}
		dst = dst[n:]
	}
}

// fillFromCores draws until dst is full or dst[n] lands at the edge of a layer.
// It calls nothing, which keeps its variables in registers.
func (s *Source) fillFromCores(dst []float64) (n int, layer uint64) {
	local := s.state
	for ; n < len(dst); n++ {
		var word uint64
		word, local = local.next()
		layer = word % layers
		x := float64(int64(word)>>11) * 0x1p-52 * width[layer]
		dst[n] = x
		if limit := width[layer+1]; x*x >= limit*limit {
			break
		}
	}
	s.state = local
	return n, layer
}

// settleEdge reports whether the draw x at the edge of a layer is kept.
// In the bottom layer it is, after moving out into the tail.
func (s *Source) settleEdge(x *float64, layer uint64) bool {
	if layer > 0 {
		low, high := height[layer], height[layer+1]
		return low+float64(s.Uniform()*(high-low)) < bell(*x)
	}
	for {
		beyond := s.Exponential() / tailStart
		if 2*s.Exponential() > beyond*beyond {
			*x = math.Copysign(tailStart+beyond, *x)
			return true
		}
	}
}
