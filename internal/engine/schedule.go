package engine

import (
	"cmp"
	"context"
	"runtime"
	"slices"
)

func coresOrAll(cores int) int { return cmp.Or(cores, runtime.GOMAXPROCS(0)) }

// each visits every step after those of the plan that it needs, so many at a time, and
// always takes the earliest that is ready. It stops early if ctx ends.
func (p *Plan) each(ctx context.Context, cores int, visit func(*Step)) {
	waiting := slices.Clone(p.Steps)
	unvisited := map[*Step]bool{}
	for _, step := range p.Steps {
		unvisited[step] = true
	}
	ready := func(step *Step) bool {
		return !slices.ContainsFunc(step.Needs, func(need *Step) bool { return unvisited[need] })
	}
	finished := make(chan *Step)
	for running := 0; ; {
		next := slices.IndexFunc(waiting, ready)
		switch {
		case next >= 0 && running < coresOrAll(cores) && ctx.Err() == nil:
			step := waiting[next]
			waiting = slices.Delete(waiting, next, next+1)
			running++
			go func() {
				visit(step)
				finished <- step
			}()
		case running > 0:
			delete(unvisited, <-finished)
			running--
		default:
			return
		}
	}
}
