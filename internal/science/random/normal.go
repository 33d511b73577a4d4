package random

import (
	"iter"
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

// core holds, for each layer, what a draw needs that lies wholly under the curve.
var core = func() (core struct{ scale, limit [layers]float64 }) {
	for i := range layers {
		core.scale[i] = 0x1p-52 * width[i]
		core.limit[i] = width[i+1] * width[i+1]
	}
	return core
}()

// Normal returns a standard normal variate.
func (s *Source) Normal() float64 {
	word := s.Uint64()
	if x, ok := normalOf(word); ok {
		return x
	}
	return s.normalAfter(word)
}

// normalOf turns nearly every word into a variate. It is small enough to be inlined.
func normalOf(word uint64) (x float64, ok bool) {
	layer := word % layers
	x = float64(float64(int64(word)>>11) * core.scale[layer])
	return x, x*x < core.limit[layer]
}

// normalAfter returns the variate for a word that normalOf has refused.
func (s *Source) normalAfter(word uint64) float64 {
	x, _ := normalOf(word)
	if layer := word % layers; layer > 0 {
		low, high := height[layer], height[layer+1]
		if low+float64(s.Uniform()*(high-low)) < bell(x) {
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
		x, ok := normalOf(word)
		if !ok {
			s.state = local
			x = s.normalAfter(word)
			local = s.state
		}
		dst[i] = x
	}
	s.state = local
}

// Pair is two independent variates.
type Pair struct{ First, Second float64 }

// NormalPairs yields the steps 0 to n−1, each with what two calls of Normal would give.
//
// The compiler merges it with the loop that ranges over it. A step of a diffusion
// waits for the square roots of the one before, and the draws take only that idle time.
func (s *Source) NormalPairs(n int) iter.Seq2[int, Pair] {
	return func(yield func(int, Pair) bool) {
		for t := range n {
			word, next := s.state.next()
			first, firstOK := normalOf(word)
			word, next = next.next()
			second, secondOK := normalOf(word)
			if firstOK && secondOK {
				s.state = next
			} else { // rarely: draw both again, the slow way
				first = s.Normal()
				second = s.Normal()
			}
			if !yield(t, Pair{first, second}) {
				return
			}
		}
	}
}
