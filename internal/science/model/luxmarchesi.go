package model

import (
	"errors"
	"math"

	"herding/internal/science/portable"
	"herding/internal/science/random"
)

const (
	lmAgents        = 500
	lmSmallestGroup = 4      // of chartists and of fundamentalists
	lmInterest      = 0.0004 // R, per day
	lmTrendWindow   = 0.2    // days
	lmNews          = 0.005  // daily standard deviation of ln p_f in the relative variant
	lmStartPrice    = 10
)

var errRunaway = errors.New("the price ran away from the fundamental value, |ln(p/p_f)| > 5; try another seed, or parameters nearer to a published set")

type luxMarchesiRun struct {
	luxMarchesi
	noise            *random.Source
	eta, uniform     []float64 // one of each for every step of the day
	plus, minus, f   int       // optimists, pessimists, fundamentalists
	price, value     float64   // p and p_f
	history          []float64 // the prices of the trend window, as a ring
	oldest           int
	x                float64
	chartistDemand   float64 // T_c (n₊ − n₋)/N
	mispricingDemand float64 // T_f n_f/N
	restingMoves     float64 // expected moves per step if every U were zero
}

func (m luxMarchesi) Start(noise *random.Source) Trajectory {
	r := &luxMarchesiRun{
		luxMarchesi: m, noise: noise,
		eta: make([]float64, m.stepsPerDay), uniform: make([]float64, m.stepsPerDay),
		price: lmStartPrice, value: lmStartPrice,
		history: make([]float64, int(math.Round(lmTrendWindow*float64(m.stepsPerDay)))),
	}
	for i := range r.history {
		r.history[i] = lmStartPrice
	}
	r.setCounts(25, 25)
	return r
}

// setCounts also updates what depends on nothing but the counts.
func (r *luxMarchesiRun) setCounts(plus, minus int) {
	r.plus, r.minus, r.f = plus, minus, lmAgents-plus-minus
	chartists, f := float64(plus+minus), float64(r.f)
	r.x = float64(plus-minus) / chartists
	r.chartistDemand = r.tc * float64(plus-minus) / lmAgents
	r.mispricingDemand = r.tf * f / lmAgents
	r.restingMoves = chartists * (float64(r.nu1*chartists) + float64(r.nu2*(f+f))) / float64(lmAgents*r.stepsPerDay)
}

func (r *luxMarchesiRun) Advance(b Block) error {
	for day := range b.R {
		before := r.price
		r.trade()
		if !(math.Abs(portable.Log(r.price/r.value)) <= 5) {
			return errRunaway
		}
		b.R[day] = r.price/before - 1
		b.X[day], b.U[day] = r.x, float64(r.plus+r.minus)/float64(r.f)
	}
	return nil
}

// trade runs one day.
func (r *luxMarchesiRun) trade() {
	ticksPerStep := 100 / float64(r.stepsPerDay) // KΔt
	if r.relative {
		ticksPerStep = 500 / float64(r.stepsPerDay)
		r.value *= portable.Exp(float64(lmNews * r.noise.Normal()))
	}
	r.noise.Normals(r.eta)
	r.noise.Uniforms(r.uniform)
	speed, trendWeight, perNu2 := r.beta*ticksPerStep, r.alpha2/r.nu1, 1/r.nu2

	for step, eta := range r.eta {
		p, perPrice := r.price, 1/r.price
		perScale, tick := 1.0, 0.01 // 1/D, and the move of the price
		if r.relative {
			perScale, tick = perPrice, float64(0.001*p)
		}
		trend := (p - r.history[r.oldest]) * (1 / lmTrendWindow)
		r.history[r.oldest] = p
		if r.oldest++; r.oldest == len(r.history) {
			r.oldest = 0
		}

		chartistGain := float64((float64(lmInterest*r.value)+float64(trend*perNu2))*perPrice) - lmInterest // G
		fundamentalGain := float64(r.s * math.Abs(r.value-p) * perPrice)                                   // F
		u1 := float64(r.alpha1*r.x) + float64(trendWeight*trend*perScale)

		// In most steps nobody moves, and that can be told without an
		// exponential: no rate exceeds its resting value by more than
		// e^pressure ≤ 1/(1 − pressure).
		pressure := math.Abs(u1) + float64(r.alpha3*(math.Abs(chartistGain)+fundamentalGain))
		if chance := r.uniform[step]; chance*(1-pressure) < r.restingMoves {
			r.switchStrategies(1-chance, u1, r.alpha3*(chartistGain-fundamentalGain), r.alpha3*(-chartistGain-fundamentalGain))
		}

		demand := r.chartistDemand + float64(r.mispricingDemand*(r.value-p)*perScale)
		if y := speed * (demand + float64(r.sigma*eta)); r.noise.Uniform() < math.Abs(y) {
			r.price += math.Copysign(tick, y)
		}
	}
}

// switchStrategies moves the agents of one step. The one uniform number
// decides how many leave each group, and keeps them all if it is at most the
// probability of that: the shortcut in trade relies on this.
func (r *luxMarchesiRun) switchStrategies(uniform, u1, u21, u22 float64) {
	plus, minus, f := float64(r.plus), float64(r.minus), float64(r.f)
	perAgentStep := 1 / float64(lmAgents*r.stepsPerDay)
	opinion, strategy := r.nu1*(plus+minus)*perAgentStep, r.nu2*perAgentStep
	e1, e21, e22 := portable.Exp(u1), portable.Exp(u21), portable.Exp(u22)

	plusToMinus, plusToF, uniform := r.leave(r.plus, opinion/e1, strategy*f/e21, uniform)
	minusToPlus, minusToF, uniform := r.leave(r.minus, opinion*e1, strategy*f/e22, uniform)
	fToPlus, fToMinus, _ := r.leave(r.f, strategy*plus*e21, strategy*minus*e22, uniform)

	if r.plus+r.minus-plusToF-minusToF < lmSmallestGroup {
		plusToF, minusToF = 0, 0
	}
	if r.f-fToPlus-fToMinus < lmSmallestGroup {
		fToPlus, fToMinus = 0, 0
	}
	r.setCounts(
		r.plus-plusToMinus-plusToF+minusToPlus+fToPlus,
		r.minus-minusToPlus-minusToF+plusToMinus+fToMinus)
}

// leave draws how many of n agents take each of two exits, of probabilities
// a and b, and returns what is left of the uniform number.
func (r *luxMarchesiRun) leave(n int, a, b, uniform float64) (byA, byB int, rest float64) {
	leavers, rest := random.Binomial(n, a+b, uniform)
	for range leavers {
		if r.noise.Uniform()*(a+b) < a {
			byA++
		}
	}
	return byA, leavers - byA, rest
}
