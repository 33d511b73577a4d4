package model

import (
	"herding/internal/science/random"
	"herding/internal/science/theory"
)

// agents follows every single change of strategy, by Gillespie's exact method. Under
// the rates (11), with the constraints (24)-(25), each agent moves
//
//	between optimists and pessimists   at ρ/2  (ε + n_k)
//	from the fundamentalists           at ρ₃/2 (ε + n_k)
//	to the fundamentalists             at ρ₃/2 (ε₃ + n_f)
//
// per step, where n_k is the size of the group that they join. The price (9),
// p − p_f ∝ (n₊ − n₋)/n_f, is looked at once a step.
//
// The last fundamentalist stays, because (9) divides by n_f; that keeps
// detailed balance. Without noise traders the price is p_f, and x keeps its
// last value until one returns.
type agents struct {
	rates
	noiseTraders    int    // n₊ + n₋ at the start
	fundamentalists int    // n_f at the start
	volatility      string // the reading of the return, as in readings.go
}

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
	New:    newKirmanAgents,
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
	New:    newThreeComponentAgents,
}

// With ρ₃ = 0 nobody moves to or from the fundamentalists, and with as
// many of them as noise traders (29) is (20).
func newKirmanAgents(v Values) (Model, error) {
	n := v.count("agents")
	return agents{rates: ratesOf(v), noiseTraders: n, fundamentalists: n}, nil
}

// The fundamentalists start at their mean share, ε₃/(2ε + ε₃).
func newThreeComponentAgents(v Values) (Model, error) {
	n := v.count("agents")
	m := agents{rates: ratesOf(v), volatility: v.word("volatility")}
	m.fundamentalists = max(1, int(float64(n)*m.epsilon3/(m.epsilon+m.epsilon+m.epsilon3)))
	m.noiseTraders = n - m.fundamentalists
	return m, nil
}

func (m agents) Predict() Prediction {
	if m.rho3 == 0 {
		return Prediction{Opinion: &theory.Opinion{Epsilon: m.epsilon, Rho: m.rho}}
	}
	return m.predict(true)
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

func (r *agentsRun) Advance(b Block) error {
	for t := range b.R {
		before := r.n
		for r.wait < 1 {
			move := moves[r.noise.Choose(r.cumulative[:])]
			r.n[move.from]--
			r.n[move.to]++
			r.wait += r.schedule()
		}
		r.wait--

		traders := r.n[optimist] + r.n[pessimist]
		if traders > 0 {
			r.x = (r.n[optimist] - r.n[pessimist]) / traders // (12)
		}
		b.R[t] = r.returnSince(before)
		b.X[t] = r.x
		b.U[t] = traders / r.n[fundamentalist] // (23)
	}
	return nil
}

// schedule sets the rates for the present numbers, and draws the time to the next move.
func (r *agentsRun) schedule() float64 {
	plus, minus, f := r.n[optimist], r.n[pessimist], r.n[fundamentalist]
	b, b3 := r.rho/2, r.rho3/2
	leaving := f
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

// returnSince takes the readings from the numbers of agents themselves, which is exact.
func (r *agentsRun) returnSince(before [3]float64) float64 {
	excess := r.n[optimist] - r.n[pessimist]
	excessBefore := before[optimist] - before[pessimist]
	f := r.n[fundamentalist]
	fBefore := before[fundamentalist]
	switch r.volatility {
	case "eq10":
		return (excess - excessBefore) / fBefore
	case "share":
		return (excess - excessBefore) / (r.n[optimist] + r.n[pessimist] + f)
	default: // the change of (9)
		return (float64(excess*fBefore) - float64(excessBefore*f)) / (f * fBefore)
	}
}
