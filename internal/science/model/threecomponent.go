package model

import (
	"errors"
	"fmt"
	"math"

	"herding/internal/science/random"
	"herding/internal/science/theory"
)

var (
	rho3Parameter       = positive("rho3", "$ρ_3$", 1, "how fast noise traders and fundamentalists imitate each other, per step")
	volatilityParameter = choice("volatility", []string{"eq29", "eq10", "share"},
		"the return: the change of n₊ − n₋ over n_f (eq29), with n_f held fixed (eq10), or over all agents (share)")
)

const epsilon3Meaning = "moves to the fundamentalists of one's own accord, over those by imitation; small values give large bursts"

var threeComponentSpec = Spec{
	Name:        "three-component",
	Description: "The paper's model: optimists, pessimists and fundamentalists, as a diffusion",
	Parameters: []Parameter{
		epsilonParameter,
		// For ε₃ ≤ 1 neither u nor v has a mean to normalise by.
		above(1, "epsilon3", "$ε_3$", 1000, epsilon3Meaning),
		rhoParameter,
		rho3Parameter,
		volatilityParameter,
		choice("x_rate", []string{"printed", "derived"}, "the rate of x: ρ as the paper prints it, or ρ + ρ₃/u as derived from the agents' moves"),
	},
	BurnIn: 10_000,
	States: States{Opinion: true, Ratio: true},
	Search: &threeComponentSearch,
	New: func(v Values) (Model, error) {
		m := threeComponent{rates: ratesOf(v), volatility: v.word("volatility"), derivedRate: v.word("x_rate") == "derived"}
		if pull := m.rho3 * (m.epsilon + float64(m.epsilon3/2)); pull >= 1 {
			return nil, fmt.Errorf("rho3 × (epsilon + epsilon3/2) is %.6g, so the drift would carry u past its mean in one step; keep it below 1", pull)
		}
		return m, checkOpinionDrift(m.epsilon, m.rho)
	},
}

var threeComponentSearch = Search{
	Title: "Three-component",
	Ranges: []Range{
		{Name: "epsilon", Low: 0.1, High: 100, Scale: Reciprocal},
		{Name: "epsilon3", Low: 2, High: 100, Scale: Reciprocal},
		opinionRateRange,
		{Name: "rho3 × (epsilon + epsilon3/2)", Low: slowestRate, High: 0.5, Scale: Logarithmic},
	},
	Free: []string{"epsilon", "epsilon3", "rho", "rho3"},
	Values: func(q []float64) []float64 {
		epsilon, epsilon3, opinionRate, ratioRate := q[0], q[1], q[2], q[3]
		return []float64{epsilon, epsilon3, opinionRate / (1 + epsilon), ratioRate / (epsilon + float64(epsilon3/2))}
	},
}

// rates are the four parameters that the constraints (24)-(25) leave free.
type rates struct{ epsilon, epsilon3, rho, rho3 float64 }

func ratesOf(v Values) rates {
	return rates{v.number("epsilon"), v.number("epsilon3"), v.number("rho"), v.number("rho3")}
}

func (r rates) predict(derivedRate bool) Prediction {
	return Prediction{
		Opinion:     &theory.Opinion{Epsilon: r.epsilon, Rho: r.rho},
		Ratio:       &theory.Ratio{Epsilon: r.epsilon, Epsilon3: r.epsilon3, Rho3: r.rho3},
		DerivedRate: derivedRate,
	}
}

// threeComponent is the paper's model in Langevin form: (19) for x and
// (26)-(28) for u, with independent noises, and the volatility (29).
type threeComponent struct {
	rates
	volatility  string // which reading of it: eq29, eq10 or share
	derivedRate bool   // move x at the rate ρ + ρ₃/u that follows from (11)
}

func (m threeComponent) Predict() Prediction { return m.predict(m.derivedRate) }

// A step of u is split so that neither the variance ρ₃u nor the drift of ln u
// exceeds maxStiffness in any part. Whole, it can overshoot and explode.
// With the paper's parameters that begins at u = 12.5.
const (
	maxStiffness = 0.25
	maxSubsteps  = 1_000_000
)

var errDiverged = errors.New("u diverged; raise epsilon3 or lower rho3")

type threeComponentRun struct {
	threeComponent
	noise, substeps *random.Source
	splitAbove      float64
	x, u            float64
}

func (m threeComponent) Start(noise *random.Source) Trajectory {
	return &threeComponentRun{
		threeComponent: m,
		noise:          noise,
		substeps:       noise.Fork(),
		splitAbove:     maxStiffness / (m.rho3 * max(1, float64(m.epsilon3/2)-1)),
		u:              2 * m.epsilon / m.epsilon3,
	}
}

// ratioStep is eqs. (26)-(28), reflected at zero, given 1 − ε₃/2 and √ρ₃ η.
func ratioStep(u, slope, epsilon, rho3, kick float64) float64 {
	drift := float64((1 + u) * rho3 * (float64(slope*u) + epsilon))
	next := u + drift + float64(math.Sqrt(u)*((1+u)*kick))
	if next < 0 {
		return -next
	}
	return next
}

func (r *threeComponentRun) Advance(b Block) (err error) {
	x, u, noise := r.x, r.u, r.noise
	rho, rootRho, rootRho3 := r.rho, math.Sqrt(r.rho), math.Sqrt(r.rho3)
	slope := 1 - float64(r.epsilon3/2)
	vs, xs, us := b.R, b.X[:len(b.R)], b.U[:len(b.R)]
	for t := range vs {
		// Each step waits for the square roots of the one before. Drawn here
		// rather than in blocks, the noise takes only that idle time.
		word := noise.Uint64()
		etaX, ok := random.NormalOf(word)
		if !ok {
			etaX = noise.NormalAfter(word)
		}
		word = noise.Uint64()
		etaU, ok := random.NormalOf(word)
		if !ok {
			etaU = noise.NormalAfter(word)
		}

		if r.derivedRate {
			rho = r.opinionRate(u)
			rootRho = math.Sqrt(rho)
		}
		before := float64(u * x)
		x = opinionStep(x, r.epsilon*rho, rootRho*etaX)
		if u <= r.splitAbove {
			u = ratioStep(u, slope, r.epsilon, r.rho3, rootRho3*etaU)
		} else if u, err = r.splitStep(u, slope); err != nil {
			return err
		}
		vs[t], xs[t], us[t] = float64(u*x)-before, x, u // (29)
	}
	switch r.volatility {
	case "eq10":
		volatility10(b, r.x, r.u)
	case "share":
		volatilityOfShare(b, r.x, r.u)
	}
	r.x, r.u = x, u
	return nil
}

// splitStep takes one step of u in parts.
func (r *threeComponentRun) splitStep(u, slope float64) (float64, error) {
	left := 1.0
	for range maxSubsteps {
		part := min(left, r.splitAbove/u)
		rho3 := part * r.rho3
		u = ratioStep(u, slope, r.epsilon, rho3, math.Sqrt(rho3)*r.substeps.Normal())
		if left -= part; left <= 0 && u < 1e100 {
			return u, nil
		}
	}
	return u, errDiverged
}

// opinionRate is the derived rate of x at the ratio u. It is capped where
// u nears zero, at a rate that forgets x within a step or two.
func (m *threeComponent) opinionRate(u float64) float64 {
	return m.rho + min(m.rho3/u, 1/(1+m.epsilon+m.epsilon))
}

// volatility10 fills in v = |Δ(n₊ − n₋)|/n_f, with n_f = N/(1+u) from before
// the step and n₊ − n₋ = Nxu/(1+u). x and u are the state before the block.
func volatility10(b Block, x, u float64) {
	for t := range b.R {
		b.R[t] = (1 + u) * (b.X[t]*b.U[t]/(1+b.U[t]) - x*u/(1+u))
		x, u = b.X[t], b.U[t]
	}
}

// volatilityOfShare fills in v = |Δ(n₊ − n₋)|/N = |Δ(zx)|, where z = u/(1+u) is
// the noise traders' share. x and u are the state before the block.
func volatilityOfShare(b Block, x, u float64) {
	for t := range b.R {
		b.R[t] = b.X[t]*b.U[t]/(1+b.U[t]) - x*u/(1+u)
		x, u = b.X[t], b.U[t]
	}
}
