package model

import (
	"fmt"
	"math"

	"herding/internal/science/random"
	"herding/internal/science/theory"
)

// kirman is the two-component model in Langevin form, eqs. (19)-(20). Traders are
// optimists or pessimists, and their opinion is x = (n₊ − n₋)/(n₊ + n₋):
//
//	Δx = −ερx + √(ρ(1 − x²)) η,    r = Δx
//
// where η is a standard normal variate.
type kirman struct {
	// epsilon is ε = a/b: changes of mind of one's own accord, over those by
	// imitation. Below 1, x stays near ±1 and crosses over in bursts.
	epsilon float64
	// rho is ρ = 2bΔt, the rate of imitation per step.
	rho float64
	// boundary says what happens to a step that leaves [−1, 1]; see confine.
	boundary string
}

var (
	epsilonParameter = positive("epsilon", "$ε$", 1000, "changes of mind of one's own accord, over those by imitation; below 1 the traders herd")
	rhoParameter     = positive("rho", "$ρ$", 1, "how fast optimists and pessimists imitate each other, per step")
)

var kirmanSpec = Spec{
	Name:        "kirman",
	Description: "Kirman's herding of optimists and pessimists, as a diffusion of their opinion x",
	Parameters: []Parameter{
		epsilonParameter,
		rhoParameter,
		choice("boundary", []string{"truncate", "clip", "reflect", "redraw"}, "what happens to a step that takes x beyond ±1"),
	},
	BurnIn: 10_000,
	States: States{Opinion: true},
	Search: &kirmanSearch,
	New:    newKirman,
}

var opinionRateRange = Range{Name: "rho × (1 + epsilon)", Low: slowestRate, High: 0.95, Scale: Logarithmic}

var kirmanSearch = Search{
	Title:  "Kirman",
	Ranges: []Range{{Name: "epsilon", Low: 0.002, High: 100, Scale: Logarithmic}, opinionRateRange},
	Free:   []string{"epsilon", "rho"},
	Values: func(q []float64) []float64 {
		epsilon, opinionRate := q[0], q[1]
		return []float64{epsilon, opinionRate / (1 + epsilon)}
	},
}

func newKirman(v Values) (Model, error) {
	m := kirman{epsilon: v.number("epsilon"), rho: v.number("rho"), boundary: v.word("boundary")}
	return m, checkOpinionDrift(m.epsilon, m.rho)
}

func checkOpinionDrift(epsilon, rho float64) error {
	if epsilon*rho >= 1 {
		return fmt.Errorf("epsilon × rho is %.6g, so the drift would carry x past zero in one step; keep it below 1", epsilon*rho)
	}
	return nil
}

func (m kirman) Predict() Prediction {
	return Prediction{Opinion: &theory.Opinion{Epsilon: m.epsilon, Rho: m.rho}}
}

type kirmanRun struct {
	kirman
	noise, redraws *random.Source
	eta            [BlockSize]float64
	x              float64
}

func (m kirman) Start(noise *random.Source) Trajectory {
	return &kirmanRun{kirman: m, noise: noise, redraws: noise.Fork()}
}

func (r *kirmanRun) Advance(b Block) error {
	eta := r.eta[:len(b.R)]
	r.noise.Normals(eta)
	pull := r.epsilon * r.rho
	rootRho := math.Sqrt(r.rho)
	confined := r.boundary != "truncate"
	x := r.x
	for t := range eta {
		next := opinionStep(x, pull, rootRho*eta[t])
		if confined && math.Abs(next) > 1 {
			next = r.confine(x, next)
		}
		b.R[t] = next - x // (20)
		b.X[t] = next
		x = next
	}
	r.x = x
	return nil
}

// opinionStep is eq. (19), x − ερx + √(ρ(1−x²)) η, given ερ and √ρ η.
// Outside [−1, 1] the root is taken as zero, which is the boundary rule "truncate".
func opinionStep(x, epsilonRho, kick float64) float64 {
	next := x - float64(epsilonRho*x)
	room := 1 - float64(x*x)
	if room > 0 {
		next += float64(math.Sqrt(room) * kick)
	}
	return next
}

// confine brings a step from x back into [−1, 1].
func (r *kirmanRun) confine(x, next float64) float64 {
	for math.Abs(next) > 1 {
		switch r.boundary {
		case "clip":
			next = math.Copysign(1, next)
		case "reflect":
			next = math.Copysign(2, next) - next
		case "redraw":
			next = opinionStep(x, r.epsilon*r.rho, math.Sqrt(r.rho)*r.redraws.Normal())
		}
	}
	return next
}
