package model

import (
	"herding/internal/science/random"
	"herding/internal/science/theory"
)

var kirmanAgentsSpec = Spec{
	Name:        "kirman-agents",
	Description: "Kirman's model, with every move of every agent",
	Parameters: []Parameter{
		epsilonParameter,
		rhoParameter,
		headcount("agents", "$n_c$", 1, "the number of optimists and pessimists"),
	},
	BurnIn: 10_000,
	States: States{Opinion: true},
	New: func(v Values) (Model, error) {
		// With ρ₃ = 0 nobody moves to or from the fundamentalists, and with as
		// many of them as noise traders (29) is (20).
		n := v.count("agents")
		return agents{rates: ratesOf(v), noiseTraders: n, fundamentalists: n}, nil
	},
}

var threeComponentAgentsSpec = Spec{
	Name:        "three-component-agents",
	Description: "The paper's model, with every move of every agent",
	Parameters: []Parameter{
		epsilonParameter,
		positive("epsilon3", "$ε_3$", 1000, epsilon3Meaning),
		rhoParameter,
		rho3Parameter,
		headcount("agents", "$N$", 2, "the number of all agents"),
		volatilityParameter,
	},
	BurnIn: 2_000,
	States: States{Opinion: true, Ratio: true},
	New: func(v Values) (Model, error) {
		m, n := agents{rates: ratesOf(v), volatility: v.word("volatility")}, v.count("agents")
		m.fundamentalists = max(1, int(float64(n)*m.epsilon3/(m.epsilon+m.epsilon+m.epsilon3)))
		m.noiseTraders = n - m.fundamentalists
		return m, nil
	},
}

// agents follows every single change of strategy under the rates (11), by
// Gillespie's method, and looks at the price (9) once per step Δt = 1.
//
// The last fundamentalist stays, because (9) divides by n_f; that keeps
// detailed balance. Without noise traders the price is p_f, and x keeps its
// last value until one returns.
type agents struct {
	rates
	noiseTraders, fundamentalists int // at the start
	volatility                    string
}

// The strategies.
const (
	optimist = iota
	pessimist
	fundamentalist
)

// moves lists the changes of strategy in the order of agentsRun.cumulative.
var moves = [...]struct{ from, to int }{
	{optimist, pessimist}, {pessimist, optimist},
	{fundamentalist, optimist}, {fundamentalist, pessimist},
	{optimist, fundamentalist}, {pessimist, fundamentalist},
}

type agentsRun struct {
	agents
	noise      *random.Source
	n          [3]float64          // agents by strategy
	cumulative [len(moves)]float64 // running sum of the moves' rates
	wait       float64             // time to the next move
	x          float64
}

func (m agents) Start(noise *random.Source) Trajectory {
	half := m.noiseTraders / 2
	r := &agentsRun{agents: m, noise: noise}
	r.n = [3]float64{float64(half), float64(m.noiseTraders - half), float64(m.fundamentalists)}
	r.wait = r.schedule()
	return r
}

// schedule sets the rates for the present numbers and draws the time to the
// next move. An agent goes from i to k at the rate b_ik (a_ik/b_ik + n_k);
// by (24)-(25) that ratio is ε₃ towards the fundamentalists and ε otherwise.
func (r *agentsRun) schedule() float64 {
	plus, minus, f := r.n[optimist], r.n[pessimist], r.n[fundamentalist]
	b, b3, leaving := r.rho/2, r.rho3/2, f
	if f == 1 {
		leaving = 0
	}
	c := &r.cumulative
	c[0] = float64(plus * b * (r.epsilon + minus))
	c[1] = c[0] + float64(minus*b*(r.epsilon+plus))
	c[2] = c[1] + float64(leaving*b3*(r.epsilon+plus))
	c[3] = c[2] + float64(leaving*b3*(r.epsilon+minus))
	c[4] = c[3] + float64(plus*b3*(r.epsilon3+f))
	c[5] = c[4] + float64(minus*b3*(r.epsilon3+f))
	return r.noise.Exponential() / c[5]
}

// move makes one move, chosen in proportion to its rate.
func (r *agentsRun) move() {
	target, chosen := r.noise.Uniform()*r.cumulative[len(moves)-1], 0
	for _, below := range r.cumulative[:len(moves)-1] {
		if below < target {
			chosen++
		}
	}
	r.n[moves[chosen].from]--
	r.n[moves[chosen].to]++
}

func (r *agentsRun) Advance(b Block) error {
	for t := range b.R {
		excessBefore, fBefore := r.n[optimist]-r.n[pessimist], r.n[fundamentalist]
		for r.wait < 1 {
			r.move()
			r.wait += r.schedule()
		}
		r.wait--

		excess, f := r.n[optimist]-r.n[pessimist], r.n[fundamentalist]
		traders := r.n[optimist] + r.n[pessimist]
		if traders > 0 {
			r.x = excess / traders // (12)
		}
		b.X[t], b.U[t] = r.x, traders/f // (23)
		switch r.volatility {
		case "eq10":
			b.R[t] = (excess - excessBefore) / fBefore
		case "share":
			b.R[t] = (excess - excessBefore) / (traders + f)
		default:
			b.R[t] = (float64(excess*fBefore) - float64(excessBefore*f)) / (f * fBefore) // the change of (9)
		}
	}
	return nil
}

func (m agents) Predict() Prediction {
	if m.rho3 == 0 {
		return Prediction{Opinion: &theory.Opinion{Epsilon: m.epsilon, Rho: m.rho}}
	}
	return m.predict(true)
}
