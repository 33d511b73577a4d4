package axis

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
)

// candidates returns the conventional ways to divide the scale, densest first.
func (s Scale) candidates(room Room) (candidates [][]plot.Tick) {
	if !s.Log {
		return s.evenCandidates(room)
	}
	switch decades := s.length; {
	case decades < 0.9: // little curvature: evenly spaced numbers may do better
		return append([][]plot.Tick{s.withinDecades(1, 2, 5)}, s.evenCandidates(room)...)
	case decades < 1.75 || s.countPowers() < 2:
		return [][]plot.Tick{s.withinDecades(1, 2, 5), s.withinDecades(1, 3), s.withinDecades(1)}
	}
	for _, every := range []int{1, 2, 3, 5, 10, 20, 50, 100, 200, 500} {
		candidates = append(candidates, s.powers(every, room))
	}
	return candidates
}

// evenCandidates returns evenly spaced ticks for every plausible step.
func (s Scale) evenCandidates(room Room) (candidates [][]plot.Tick) {
	half := halfSpan(s.Min, s.Max)
	for step := range roundNumbers(decade(half) - 1) {
		steps := 2 * (half / step.value())
		if steps < 0.2 {
			break
		}
		if steps <= 12 {
			candidates = append(candidates, s.multiples(step, room.Length/steps))
		}
	}
	return candidates
}

// multiples labels the multiples of a step that is so many points long.
func (s Scale) multiples(step number, length float64) (ticks []plot.Tick) {
	parts := int64(5)
	if step.digits == 2 {
		parts = 4
	}
	if length/float64(parts) < 2*tickSpacing && step.digits != 5 {
		parts = 2
	}
	minor := number{step.digits * 10 / parts, step.exponent - 1}
	label := s.notation()
	first, last := int64(math.Floor(s.Min/minor.value())), int64(math.Ceil(s.Max/minor.value()))
	for k := first; k <= last; k++ {
		if k%parts == 0 {
			ticks = s.appendTick(ticks, step.times(k/parts), label)
		} else if length/float64(parts) >= tickSpacing {
			ticks = s.appendTick(ticks, minor.times(k), nil)
		}
	}
	return ticks
}

// withinDecades marks every leading digit, and labels the given ones.
func (s Scale) withinDecades(labelled ...int64) (ticks []plot.Tick) {
	label := s.notation()
	for exponent := decade(s.Min) - 1; exponent <= decade(s.Max)+1; exponent++ {
		for digit := int64(1); digit <= 9; digit++ {
			if slices.Contains(labelled, digit) {
				ticks = s.appendTick(ticks, number{digit, exponent}, label)
			} else {
				ticks = s.appendTick(ticks, number{digit, exponent}, nil)
			}
		}
	}
	return ticks
}

// powers labels every so many powers of ten, with minor ticks as room allows.
func (s Scale) powers(every int, room Room) (ticks []plot.Tick) {
	decadeLength := room.Length / s.length
	var minorDigits []int64
	if decadeLength >= 7*tickSpacing {
		minorDigits = []int64{2, 3, 4, 5, 6, 7, 8, 9}
	} else if decadeLength >= 3*tickSpacing {
		minorDigits = []int64{2, 5}
	}
	for exponent := decade(s.Min) - 1; exponent <= decade(s.Max)+1; exponent++ {
		if exponent%every == 0 {
			ticks = s.appendTick(ticks, number{1, exponent}, number.power)
		} else if decadeLength >= tickSpacing {
			ticks = s.appendTick(ticks, number{1, exponent}, nil)
		}
		for _, digit := range minorDigits {
			ticks = s.appendTick(ticks, number{digit, exponent}, nil)
		}
	}
	return ticks
}

func (s Scale) countPowers() int { return len(s.powers(1, Room{})) }

// notation returns the way to write all the labels of this scale.
func (s Scale) notation() func(number) string {
	if size := max(math.Abs(s.Min), math.Abs(s.Max)); size < 1e-3 || size >= 1e6 {
		return number.scientific
	}
	return number.fixed
}

// appendTick adds a tick if it lies on the scale: a minor one if label is nil.
func (s Scale) appendTick(ticks []plot.Tick, n number, label func(number) string) []plot.Tick {
	tick := plot.Tick{Value: n.value()}
	if !s.Contains(tick.Value) {
		return ticks
	}
	if label != nil {
		tick.Label = label(n)
	}
	return append(ticks, tick)
}
