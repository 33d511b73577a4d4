package model

import (
	"math"
	"math/rand/v2"
	"testing"

	"herding/internal/science/random"
)

// Each trial takes the smallest chance that mayMove rules out, where a wrong bound shows first.
func TestNobodyMovesWhereMayMoveSaysSo(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	signed := func() float64 { return rng.NormFloat64() * math.Pow(10, -2*rng.Float64()) }
	ruledOut := 0
	for range 20_000 {
		m := luxMarchesi{nu1: 10 * math.Abs(signed()), nu2: 10 * math.Abs(signed()), alpha1: math.Abs(signed()), stepsPerDay: 100}
		noise := random.New(1, 0)
		r := m.Start(noise).(*luxMarchesiRun)
		chartists := lmSmallestGroup + rng.IntN(1+rng.IntN(lmAgents-2*lmSmallestGroup))
		plus := rng.IntN(chartists + 1)
		r.setCounts(plus, chartists-plus)
		chase, g, f := signed(), signed(), math.Abs(signed())
		u1 := m.alpha1*r.x + chase

		low, high := 0.0, 1.0
		for range 40 {
			chance := (low + high) / 2
			if r.mayMove(chance, math.Abs(u1)+math.Abs(g)+f, chase) {
				low = chance
			} else {
				high = chance
			}
		}
		if high == 1 {
			continue
		}
		ruledOut++
		before := *noise
		r.switchStrategies(1-high, u1, g-f, -g-f)
		if *noise != before { // every mover takes a draw
			t.Fatalf("an agent moved at the chance %v: %+v with %d of %d optimists, w = %v, G = %v, F = %v", high, m, plus, chartists, chase, g, f)
		}
	}
	if ruledOut < 5_000 {
		t.Errorf("moves were ruled out in only %d trials", ruledOut)
	}
}
