package model

import (
	"errors"
	"fmt"
	"math"

	"herding/internal/random"
	"herding/internal/theory"
)

var (
	rho3Parameter       = positive("rho3", "$ρ_3$", 1)
	volatilityParameter = choice("volatility", "eq29", "eq10")
)

var threeComponentSpec = Spec{
	Name: "three-component",
	Parameters: []Parameter{
		epsilonParameter,
		// For ε₃ ≤ 1 neither u nor v has a mean to normalise by.
		{Name: "epsilon3", Symbol: "$ε_3$", Min: 1, AboveMin: true, Max: 1000},
		rhoParameter, rho3Parameter, volatilityParameter,
		choice("x_rate", "printed", "derived"),
	},
	BurnIn: 10_000,
	States: States{Opinion: true, Ratio: true},
	New: func(v Values) (Model, error) {
		m := threeComponent{rates: ratesOf(v), eq10: v.word("volatility") == "eq10", derivedRate: v.word("x_rate") == "derived"}
		if pull := m.rho3 * (m.epsilon + float64(m.epsilon3/2)); pull >= 1 {
			return nil, fmt.Errorf("rho3 × (epsilon + epsilon3/2) is %.6g, so the drift would carry u past its mean in one step; keep it below 1", pull)
		}
		return m, checkOpinionDrift(m.epsilon, m.rho)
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
	eq10        bool // measure the volatility by (10) instead
	derivedRate bool // move x at the rate ρ + ρ₃/u that follows from (11)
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
	eta             [2 * BlockSize]float64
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

func (r *threeComponentRun) Advance(b Block) error {
	r.noise.Normals(r.eta[:2*len(b.V)])
	x0, u0 := r.x, r.u
	for t := r.plainSteps(b, 0); t < len(b.V); t = r.plainSteps(b, t+1) {
		if err := r.splitStep(r.eta[2*t]); err != nil {
			return err
		}
		b.X[t], b.U[t] = r.x, r.u
	}
	if r.eq10 {
		volatility10(b, x0, u0)
	} else {
		volatility29(b, x0, u0)
	}
	return nil
}

// plainSteps goes on from step t to the end of the block or to a step that
// must be split, and returns where it stopped. It is the hot loop.
func (r *threeComponentRun) plainSteps(b Block, t int) int {
	x, u := r.x, r.u
	rho, rootRho, rootRho3 := r.rho, math.Sqrt(r.rho), math.Sqrt(r.rho3)
	slope := 1 - float64(r.epsilon3/2)
	for ; t < len(b.X) && u <= r.splitAbove; t++ {
		if r.derivedRate {
			rho = r.opinionRate(u)
			rootRho = math.Sqrt(rho)
		}
		x = opinionStep(x, r.epsilon*rho, rootRho*r.eta[2*t])
		u = ratioStep(u, slope, r.epsilon, r.rho3, rootRho3*r.eta[2*t+1])
		b.X[t], b.U[t] = x, u
	}
	r.x, r.u = x, u
	return t
}

// splitStep takes one step of x, with the noise eta, and one of u in parts.
func (r *threeComponentRun) splitStep(eta float64) error {
	rho := r.opinionRate(r.u)
	r.x = opinionStep(r.x, r.epsilon*rho, math.Sqrt(rho)*eta)
	left := 1.0
	for range maxSubsteps {
		part := min(left, r.splitAbove/r.u)
		rho3 := part * r.rho3
		r.u = ratioStep(r.u, 1-float64(r.epsilon3/2), r.epsilon, rho3, math.Sqrt(rho3)*r.substeps.Normal())
		if left -= part; left <= 0 && r.u < 1e100 {
			return nil
		}
	}
	return errDiverged
}

// opinionRate is the rate of x at the ratio u. The derived one is capped where
// u nears zero, at a rate that forgets x within a step or two.
func (m *threeComponent) opinionRate(u float64) float64 {
	if !m.derivedRate {
		return m.rho
	}
	return m.rho + min(m.rho3/u, 1/(1+m.epsilon+m.epsilon))
}

// volatility29 fills in v = |Δ(ux)|; x and u are the state before the block.
func volatility29(b Block, x, u float64) {
	before := float64(u * x)
	xs, us := b.X[:len(b.V)], b.U[:len(b.V)]
	for t := range b.V {
		after := float64(us[t] * xs[t])
		b.V[t] = math.Abs(after - before)
		before = after
	}
}

// volatility10 fills in v = |Δ(n₊ − n₋)|/n_f, with n_f = N/(1+u) from before
// the step and n₊ − n₋ = Nxu/(1+u).
func volatility10(b Block, x, u float64) {
	for t := range b.V {
		b.V[t] = (1 + u) * math.Abs(b.X[t]*b.U[t]/(1+b.U[t])-x*u/(1+u))
		x, u = b.X[t], b.U[t]
	}
}
