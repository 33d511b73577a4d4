package fit

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/optimize"

	"herding/internal/science/random"
)

// A stage is one round of the search.
type stage struct {
	samples     int     // simulated at each point
	evaluations int     // at most, for each axis of the space
	stride      float64 // the size of the first simplex
}

// The search scatters points over the whole space, descends roughly from the
// best of them, and polishes the best result with more samples. A simplex stalls
// in a narrow valley, so each descent restarts once before it is judged.
var (
	scatter = stage{samples: 4, evaluations: 40}
	descent = stage{samples: 12, evaluations: 25, stride: 0.15}
	restart = stage{samples: 12, evaluations: 35, stride: 0.08}
	polish  = stage{samples: 48, evaluations: 35, stride: 0.08}
)

func (s stage) work(axes int) int { return s.samples * s.evaluations * axes }

// A candidate is a point with its distance from the market.
type candidate struct {
	at       point
	distance float64
}

var errNoFit = errors.New("no parameters were found at which the model has all of the market's statistics")

// search returns the best point.
func (p problem) search(ctx context.Context, starts int) (point, error) {
	points := latinHypercube(scatter.evaluations*len(p.axes), len(p.axes), random.New(p.seed, -1))
	scattered := rank(points, func(at point) candidate { return candidate{at, p.distance(ctx, at, scatter.samples)} })
	ends := rank(scattered[:starts], func(start candidate) candidate {
		// Few samples flatter the point that was chosen on them, so judge it on more.
		at := p.descend(ctx, p.descend(ctx, start, descent), restart).at
		return candidate{at, p.distance(ctx, at, polish.samples)}
	})
	best := p.descend(ctx, ends[0], polish)
	if math.IsInf(best.distance, 1) {
		return nil, cmp.Or(ctx.Err(), errNoFit)
	}
	return best.at, ctx.Err()
}

// rank makes a candidate of each item, all at once, and returns the best first.
func rank[T any](items []T, judge func(T) candidate) []candidate {
	candidates := make([]candidate, len(items))
	var judging sync.WaitGroup
	for i, item := range items {
		judging.Go(func() { candidates[i] = judge(item) })
	}
	judging.Wait()
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.distance, b.distance) })
	return candidates
}

// latinHypercube returns n points, one in each nth of every axis.
func latinHypercube(n, axes int, noise *random.Source) []point {
	points := make([]point, n)
	for j := range axes {
		for i := range points {
			points[i] = append(points[i], (float64(i)+0.5)/float64(n))
			other := points[noise.Below(i+1)]
			points[i][j], other[j] = other[j], points[i][j]
		}
	}
	return points
}

// descend runs Nelder and Mead's simplex. It needs no gradient, which the
// sawtooth of γ would spoil.
func (p problem) descend(ctx context.Context, start candidate, s stage) candidate {
	limit, used := s.evaluations*len(p.axes), 0
	objective := optimize.Problem{
		Func: func(free []float64) float64 {
			used++
			return p.distance(ctx, fold(free), s.samples)
		},
		Status: func() (optimize.Status, error) { return optimize.NotTerminated, ctx.Err() },
	}
	settings := &optimize.Settings{FuncEvaluations: limit, Converger: optimize.NeverTerminate{}}
	result, err := optimize.Minimize(objective, start.at, settings, &optimize.NelderMead{SimplexSize: s.stride})
	p.progress(s.samples * (limit - used))
	if err != nil { // interrupted, or the start itself has no distance
		return candidate{start.at, math.Inf(1)}
	}
	return candidate{fold(result.X), result.F}
}
