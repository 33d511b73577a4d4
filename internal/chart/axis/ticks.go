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
	labelGap     = 5  // the least between two labels; long ones keep half their length
	labelSpacing = 40 // the preferred one between their centres
	tickSpacing  = 3  // the least between evenly spaced minor ticks
)

// Ticks returns ticks in ascending order whose labels do not collide. Labels
// are in the markup of package typeset; minor ticks have none.
func (s Scale) Ticks(room Room) []plot.Tick {
	candidates := s.candidates(room)
	best, count := s.choose(candidates, room)
	if count >= 2 {
		return best
	}
	// One label does not show the scale, but the outermost two of many do.
	for _, ticks := range candidates {
		dropInnerLabels(ticks)
	}
	slices.Reverse(candidates) // the roundest numbers first
	best, _ = s.choose(candidates, room)
	return best
}

// NamedTicks labels the places 1, 2, 3 and so on, or as many of them as have room.
func (s Scale) NamedTicks(names []string, room Room) []plot.Tick {
	for every := 1; ; every += 1 + every/4 {
		var ticks []plot.Tick
		for i := 0; i < len(names); i += every {
			ticks = append(ticks, plot.Tick{Value: float64(i + 1), Label: names[i]})
		}
		if _, fit := s.countLabels(ticks, room); fit {
			return ticks
		}
	}
}

// choose returns the candidate that fits and has the most pleasing number of labels.
func (s Scale) choose(candidates [][]plot.Tick, room Room) (best []plot.Tick, labels int) {
	wanted := max(4, min(7, int(room.Length/labelSpacing)+1))
	if s.Log {
		wanted += 2 // a reader looks for every decade
	}
	leastCost := math.MaxInt
	for _, ticks := range candidates {
		count, fit := s.countLabels(ticks, room)
		cost := max(2*(count-wanted), 3*(wanted-count))
		if count < 2 {
			cost += 1000
		}
		if fit && cost < leastCost {
			best, labels = ticks, count
			leastCost = cost
		}
	}
	return best, labels
}

func dropInnerLabels(ticks []plot.Tick) {
	var labelled []int
	for i, t := range ticks {
		if !t.IsMinor() {
			labelled = append(labelled, i)
		}
	}
	for k := 1; k < len(labelled)-1; k++ {
		ticks[labelled[k]].Label = ""
	}
}

// countLabels also reports whether the labels keep their distance.
func (s Scale) countLabels(ticks []plot.Tick, room Room) (count int, fit bool) {
	end := math.Inf(-1)
	for _, t := range ticks {
		if t.IsMinor() {
			continue
		}
		centre := float64(s.Position(t.Value) * room.Length)
		half := room.Extent(t.Label) / 2
		if centre-half < end+max(labelGap, half) {
			return 0, false
		}
		count++
		end = centre + half
	}
	return count, true
}
