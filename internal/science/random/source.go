// Package random draws the random numbers of every simulation.
//
// The streams are part of the file format: an archived manifest must give the
// same numbers for ever, on any CPU. So nothing here may change its output,
// and nothing comes from math/rand, whose normal variates depend on the CPU.
package random

import (
	"crypto/sha256"
	"encoding/binary"
	"math/bits"
)

// Source is the xoshiro256++ generator of Blackman and Vigna.
// It is not safe for concurrent use.
type Source struct {
	state state
	_     [96]byte // keeps the sources of different cores off one cache line
}

type state struct{ a, b, c, d uint64 }

// New returns the stream of one replica, which depends on nothing else.
func New(seed uint64, replica int) *Source {
	key := binary.LittleEndian.AppendUint64(nil, seed)
	sum := sha256.Sum256(binary.LittleEndian.AppendUint64(key, uint64(replica)))
	word := func(i int) uint64 { return binary.LittleEndian.Uint64(sum[8*i:]) }
	return &Source{state: state{word(0), word(1), word(2), word(3)}}
}

// Fork returns an independent stream. Draws whose number depends on a model's
// parameters come from a fork, so that neighbouring parameters still see the
// same main noise.
func (s *Source) Fork() *Source {
	return New(s.Uint64(), 0)
}

// next works on a value so that a loop can keep the state in registers.
func (s state) next() (uint64, state) {
	c, d := s.c^s.a, s.d^s.b
	return bits.RotateLeft64(s.a+s.d, 23) + s.a,
		state{s.a ^ d, s.b ^ c, c ^ s.b<<17, bits.RotateLeft64(d, 45)}
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() (word uint64) {
	word, s.state = s.state.next()
	return word
}

// Uniform returns a number in (0, 1).
func (s *Source) Uniform() float64 {
	return uniform(s.Uint64())
}

// Uniforms fills dst as repeated calls of Uniform would, only faster.
func (s *Source) Uniforms(dst []float64) {
	local := s.state
	for i := range dst {
		var word uint64
		word, local = local.next()
		dst[i] = uniform(word)
	}
	s.state = local
}

func uniform(word uint64) float64 {
	return float64(float64(int64(word>>11|1)) * 0x1p-53)
}

// Below returns an integer in [0, n), with a bias under n/2⁶⁴.
func (s *Source) Below(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}
