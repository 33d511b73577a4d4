package model

import (
	"errors"
	"fmt"
	"math"

	"herding/internal/science/random"
	"herding/internal/science/theory"
)

// threeComponent is the paper's model in Langevin form. Noise traders, who are optimists
// or pessimists, trade with fundamentalists. The opinion x = (n₊ − n₋)/(n₊ + n₋) follows
// eq. (19), and the ratio u = (n₊ + n₋)/n_f follows eqs. (26)-(28):
//
//	Δx = −ερx + √(ρ(1 − x²)) η
//	Δu = ρ₃(1 + u)(ε + (1 − ε₃/2)u) + √(ρ₃u) (1 + u) η′
//
// where η and η′ are independent standard normal variates, and u is reflected at zero.
type threeComponent struct {
	rates
	reading     reading // how x and u give the return
	derivedRate bool    // x moves at the rate ρ + ρ₃/u that follows from (11), instead of ρ
}

// rates are the four parameters that the constraints (24)-(25) leave free.
// An agent changes strategy at the rate a of their own accord, and at b for each agent to imitate.
type rates struct {
	epsilon  float64 // ε, the ratio a/b for a move to the optimists or the pessimists
	epsilon3 float64 // ε₃, the ratio a/b for a move to the fundamentalists; the density of u falls as u^−(ε₃+1)
	rho      float64 // ρ = 2bΔt between optimists and pessimists
	rho3     float64 // ρ₃ = 2bΔt to and from the fundamentalists
}

var rho3Parameter = positive("rho3", "$ρ_3$", 1, "how fast noise traders and fundamentalists imitate each other, per step")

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
	New:    newThreeComponent,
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

func newThreeComponent(v Values) (Model, error) {
	m := threeComponent{
		rates:       ratesOf(v),
		reading:     readings[v.word("volatility")],
		derivedRate: v.word("x_rate") == "derived",
	}
	pull := m.rho3 * (m.epsilon + float64(m.epsilon3/2))
	if pull >= 1 {
		return nil, fmt.Errorf("rho3 × (epsilon + epsilon3/2) is %.6g, so the drift would carry u past its mean in one step; keep it below 1", pull)
	}
	return m, checkOpinionDrift(m.epsilon, m.rho)
}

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

func (m threeComponent) Predict() Prediction { return m.predict(m.derivedRate) }

type threeComponentRun struct {
	threeComponent
	noise, substeps *random.Source
	slope           float64 // 1 − ε₃/2
	splitAbove      float64 // the u above which a step is split
	x, u            float64
}

func (m threeComponent) Start(noise *random.Source) Trajectory {
	return &threeComponentRun{
		threeComponent: m,
		noise:          noise,
		substeps:       noise.Fork(),
		slope:          1 - float64(m.epsilon3/2),
		splitAbove:     maxStiffness / (m.rho3 * max(1, float64(m.epsilon3/2)-1)),
		u:              2 * m.epsilon / m.epsilon3,
	}
}

func (r *threeComponentRun) Advance(b Block) error {
	x, u := r.x, r.u
	price := r.reading.price(x, u)
	returns, xs, us := b.R, b.X[:len(b.R)], b.U[:len(b.R)]
	pull := r.epsilon * r.rho
	rootRho := math.Sqrt(r.rho)
	rootRho3 := math.Sqrt(r.rho3)
	for t, eta := range r.noise.NormalPairs(len(xs)) {
		priceBefore := price
		uBefore := u
		if r.derivedRate {
			rho := r.opinionRate(u)
			pull = r.epsilon * rho
			rootRho = math.Sqrt(rho)
		}
		x = opinionStep(x, pull, rootRho*eta.First)
		if u <= r.splitAbove {
			u = r.ratioStep(u, r.rho3, rootRho3*eta.Second)
		} else {
			u = r.splitStep(u)
		}
		price = r.reading.price(x, u)
		returns[t] = r.reading.returnOf(price-priceBefore, uBefore)
		xs[t] = x
		us[t] = u
	}
	if math.IsNaN(u) {
		return errDiverged
	}
	r.x, r.u = x, u
	return nil
}

// opinionRate is the derived rate of x at the ratio u. It is capped where
// u nears zero, at a rate that forgets x within a step or two.
func (r *threeComponentRun) opinionRate(u float64) float64 {
	return r.rho + min(r.rho3/u, 1/(1+r.epsilon+r.epsilon))
}

// ratioStep is eqs. (26)-(28), given ρ₃ and √ρ₃ η′.
func (r *threeComponentRun) ratioStep(u, rho3, kick float64) float64 {
	drift := float64((1 + u) * rho3 * (float64(r.slope*u) + r.epsilon))
	next := u + drift + float64(math.Sqrt(u)*((1+u)*kick))
	if next < 0 {
		return -next
	}
	return next
}

// A step of u is split so that neither the variance ρ₃u nor the drift of ln u
// exceeds maxStiffness in any part. Whole, it can overshoot and explode.
// With the paper's parameters that begins at u = 12.5.
const (
	maxStiffness = 0.25
	maxSubsteps  = 1_000_000
)

var errDiverged = errors.New("u diverged; raise epsilon3 or lower rho3")

// splitStep takes one step of u in parts. If u diverges all the same, it is NaN from then on.
func (r *threeComponentRun) splitStep(u float64) float64 {
	left := 1.0
	for i := 0; i < maxSubsteps && !math.IsNaN(u); i++ {
		part := min(left, r.splitAbove/u)
		rho3 := part * r.rho3
		u = r.ratioStep(u, rho3, math.Sqrt(rho3)*r.substeps.Normal())
		left -= part
		if left <= 0 && u < 1e100 {
			return u
		}
	}
	return math.NaN()
}
