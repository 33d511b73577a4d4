package axis

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
)

// Room describes the space that an axis has for its labels, in points.
type Room struct {
	Length float64
	Extent func(label string) float64 // of a label, along the axis
}

// Distances along an axis, in points.
const (
	labelGap     = 4  // the least between two labels
	labelSpacing = 40 // the preferred one between their centres
	tickSpacing  = 3  // the least between evenly spaced minor ticks
)

// Ticks returns ticks in ascending order whose labels do not collide. Labels
// are in the markup of package typeset; minor ticks have none.
func (s Scale) Ticks(room Room) []plot.Tick {
	var candidates [][]plot.Tick
	decades := log10(s.Max / s.Min) // meaningful on a logarithmic scale only
	switch {
	case !s.Log:
		candidates = s.evenCandidates(room)
	case decades < 0.9:
		candidates = append([][]plot.Tick{s.withinDecades(1, 2, 5)}, s.evenCandidates(room)...)
	case decades < 1.9:
		candidates = [][]plot.Tick{s.withinDecades(1, 2, 5), s.withinDecades(1, 3), s.withinDecades(1)}
	default:
		for _, every := range []int{1, 2, 3, 5, 10, 20, 50, 100, 200, 500} {
			candidates = append(candidates, s.powers(every, room))
		}
	}

	wanted := max(4, min(7, int(room.Length/labelSpacing)+1))
	if s.Log {
		wanted += 2 // a reader looks for every decade
	}
	var best []plot.Tick
	leastCost := math.MaxInt
	for _, ticks := range candidates {
		count, fit := s.countLabels(ticks, room)
		cost := max(2*(count-wanted), 3*(wanted-count))
		if count < 2 { // one label does not show the scale
			cost += 100
		}
		if fit && cost < leastCost {
			best, leastCost = ticks, cost
		}
	}
	return best
}

// countLabels also reports whether the labels keep their distance.
func (s Scale) countLabels(ticks []plot.Tick, room Room) (count int, fit bool) {
	end := math.Inf(-1)
	for _, t := range ticks {
		if t.IsMinor() {
			continue
		}
		centre, half := float64(s.Position(t.Value)*room.Length), room.Extent(t.Label)/2
		if centre-half < end+labelGap {
			return 0, false
		}
		count, end = count+1, centre+half
	}
	return count, true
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
	for exponent := decade(s.Min) - 1; exponent <= decade(s.Max)+1; exponent++ {
		if exponent%every == 0 {
			ticks = s.appendTick(ticks, number{1, exponent}, number.power)
		} else if decadeLength >= tickSpacing {
			ticks = s.appendTick(ticks, number{1, exponent}, nil)
		}
		for digit := int64(2); digit <= 9 && decadeLength >= 4*tickSpacing; digit++ {
			ticks = s.appendTick(ticks, number{digit, exponent}, nil)
		}
	}
	return ticks
}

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
