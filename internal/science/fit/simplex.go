package fit

import (
	"cmp"
	"math"
	"slices"
)

// A simplex is the n+1 corners, best first, of Nelder and Mead's search in n
// dimensions. It is written out here because gonum's rounds differently from
// one CPU to another.
type simplex struct {
	corners []candidate
	judge   func(point) candidate
}

// minimize returns the best corner of a simplex that begins at start, with
// edges of the given size. It calls f exactly so many times.
func minimize(f func(point) float64, start point, size float64, evaluations int) candidate {
	s := simplex{judge: func(at point) candidate {
		evaluations--
		if evaluations < 0 {
			return candidate{at, math.Inf(1)}
		}
		return candidate{at, f(at)}
	}}
	for axis := range start {
		at := slices.Clone(start)
		at[axis] += size
		s.corners = append(s.corners, s.judge(at))
	}
	s.corners = append(s.corners, s.judge(start))
	slices.SortStableFunc(s.corners, byDistance)
	for {
		best := s.corners[0]
		s.step()
		if evaluations <= 0 { // the step may have been cut short
			return best
		}
	}
}

// step moves the worst corner w along the line c + k(c − w) through the centre c
// of the others. If no k helps, all corners move towards the best.
// The factors are those of Gao and Han (2012), which depend on the dimension.
func (s simplex) step() {
	n := len(s.corners) - 1
	dimension := float64(max(n, 2))
	expansion := 1 + 2/dimension
	contraction := 0.75 - 0.5/dimension
	shrinking := 1 - 1/dimension

	best, secondWorst, worst := s.corners[0], s.corners[n-1], s.corners[n]
	centre := centreOf(s.corners[:n])
	try := func(k float64) candidate { return s.judge(along(centre, worst.at, -k)) }

	reflected := try(1)
	switch {
	case reflected.distance < best.distance:
		s.replaceWorst(slices.MinFunc([]candidate{reflected, try(expansion)}, byDistance))
	case reflected.distance < secondWorst.distance:
		s.replaceWorst(reflected)
	case reflected.distance < worst.distance:
		outside := try(contraction)
		if outside.distance <= reflected.distance {
			s.replaceWorst(outside)
		} else {
			s.shrink(shrinking)
		}
	default:
		inside := try(-contraction)
		if inside.distance < worst.distance {
			s.replaceWorst(inside)
		} else {
			s.shrink(shrinking)
		}
	}
}

// replaceWorst puts the new corner ahead of its equals.
func (s simplex) replaceWorst(corner candidate) {
	copy(s.corners[1:], s.corners)
	s.corners[0] = corner
	slices.SortStableFunc(s.corners, byDistance)
}

func (s simplex) shrink(factor float64) {
	for i := 1; i < len(s.corners); i++ {
		s.corners[i] = s.judge(along(s.corners[0].at, s.corners[i].at, factor))
	}
	slices.SortStableFunc(s.corners, byDistance)
}

func byDistance(a, b candidate) int { return cmp.Compare(a.distance, b.distance) }

// along returns from + k(to − from).
func along(from, to point, k float64) point {
	at := make(point, len(from))
	for axis := range at {
		at[axis] = from[axis] + float64(k*(to[axis]-from[axis]))
	}
	return at
}

func centreOf(candidates []candidate) point {
	centre := make(point, len(candidates[0].at))
	for axis := range centre {
		for _, c := range candidates {
			centre[axis] += c.at[axis]
		}
		centre[axis] /= float64(len(candidates))
	}
	return centre
}
