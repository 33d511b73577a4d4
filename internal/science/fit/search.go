package fit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"herding/internal/science/random"
)

// A stage is one round of the search.
type stage struct {
	samples     int     // simulated at each point
	evaluations int     // for each axis of the space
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

func scatteredPoints(axes, starts int) int { return max(scatter.evaluations*axes, starts) }

// A candidate is a point with its distance from the market.
type candidate struct {
	at       point
	distance float64
}

var errUndefined = errors.New("no parameters were found at which the model has all of the market's statistics")

// search returns the best point.
func (p *problem) search(ctx context.Context, starts int) (point, error) {
	axes := p.space.axes()
	points := latinHypercube(scatteredPoints(axes, starts), axes, random.New(p.like.Seed, -1))
	scattered := rank(points, func(at point) candidate {
		return candidate{at, p.distance(ctx, at, scatter.samples)}
	})
	if math.IsInf(scattered[0].distance, 1) {
		return nil, p.whyNoFit()
	}
	ends := rank(scattered[:starts], func(start candidate) candidate {
		rough := p.descend(ctx, start, descent)
		end := p.descend(ctx, rough, restart)
		// Few samples flatter the point that was chosen on them, so judge it on more.
		return candidate{end.at, p.distance(ctx, end.at, polish.samples)}
	})
	best := p.descend(ctx, ends[0], polish)
	if math.IsInf(best.distance, 1) {
		return nil, p.whyNoFit()
	}
	return best.at, nil
}

func (p *problem) whyNoFit() error {
	if p.failures.count > 0 {
		return fmt.Errorf("no parameters were found at which the model runs; %w", p.failures.example)
	}
	return errUndefined
}

// descend runs a simplex. It needs no gradient, which the sawtooth of γ would spoil.
func (p *problem) descend(ctx context.Context, start candidate, s stage) candidate {
	objective := func(free point) float64 { return p.distance(ctx, fold(free), s.samples) }
	best := minimize(objective, start.at, s.stride, s.evaluations*p.space.axes())
	return candidate{fold(best.at), best.distance}
}

// rank makes a candidate of each item, all at once, and returns the best first.
func rank[T any](items []T, judge func(T) candidate) []candidate {
	candidates := make([]candidate, len(items))
	var judging sync.WaitGroup
	for i, item := range items {
		judging.Go(func() { candidates[i] = judge(item) })
	}
	judging.Wait()
	slices.SortStableFunc(candidates, byDistance)
	return candidates
}

// latinHypercube returns n points, one in each nth of every axis.
func latinHypercube(n, axes int, noise *random.Source) []point {
	points := make([]point, n)
	for axis := range axes {
		for i := range points {
			points[i] = append(points[i], (float64(i)+0.5)/float64(n))
			other := points[noise.Below(i+1)]
			points[i][axis], other[axis] = other[axis], points[i][axis]
		}
	}
	return points
}
