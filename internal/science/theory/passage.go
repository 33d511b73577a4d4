package theory

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/mathext"
)

// share is the diffusion dy = r/2 (α(1−y) − βy) dt + √(r y(1−y)) dW on [0, 1],
// whose equilibrium is the beta distribution. Both (1+x)/2 and u/(1+u) obey it.
type share struct{ alpha, beta, rate float64 }

// rise returns the mean time from one level up to another: the integral of
// 2W/(Dw), with w the equilibrium density, W its integral and D the diffusion.
func (s share) rise(from, to float64) float64 {
	logNorm := mathext.Lbeta(s.alpha, s.beta)
	integrand := func(angle float64) float64 {
		// y = sin² angle tames the singularities at both ends.
		sin, cos := math.Sincos(angle)
		weight := math.Exp(logNorm - (2*s.alpha-1)*math.Log(sin) - (2*s.beta-1)*math.Log(cos))
		return 4 / s.rate * mathext.RegIncBeta(s.alpha, s.beta, sin*sin) * weight
	}
	angle := func(y float64) float64 { return math.Asin(math.Sqrt(y)) }
	return quad.Fixed(integrand, angle(from), angle(to), 400, quad.Legendre{}, 0)
}

// PassageTime returns the mean number of steps from x = −1 up to x.
// The far boundary is never reached if ε ≥ 1.
func (o Opinion) PassageTime(x float64) float64 {
	y := share{o.Epsilon, o.Epsilon, o.Rho}
	if x < 1 {
		return y.rise(0, (1+x)/2)
	}
	// By symmetry W averages ½, and what remains is a beta function.
	if o.Epsilon >= 1 {
		return math.Inf(1)
	}
	return mathext.Beta(o.Epsilon, o.Epsilon) * mathext.Beta(1-o.Epsilon, 1-o.Epsilon) / o.Rho
}

// PrintedReturnTime returns T_w of eq. (21) in steps: (1/ε + ln(e/2))/b.
func (o Opinion) PrintedReturnTime() float64 {
	return (1/o.Epsilon + 1 - math.Ln2) * 2 / o.Rho
}

// RiseTime returns the mean number of steps from u = low up to u = high.
// For large high it grows as (1+high)^(ε₃−1), which is eq. (31).
func (r Ratio) RiseTime(low, high float64) float64 {
	return share{2 * r.Epsilon, r.Epsilon3, r.Rho3}.rise(low/(1+low), high/(1+high))
}

// FallTime returns the mean number of steps from u = high down to u = low.
func (r Ratio) FallTime(low, high float64) float64 {
	return share{r.Epsilon3, 2 * r.Epsilon, r.Rho3}.rise(1/(1+high), 1/(1+low))
}

// A path that is looked at once a step has gone beyond a level when it is first
// seen there: on average by −ζ(½)/√(2π) standard deviations of a step. Moving the
// level out by as much corrects a passage time for this (Siegmund's correction).
const meanOvershoot = 0.5826

// Overshoot returns that distance at the level x.
func (o Opinion) Overshoot(x float64) float64 { return meanOvershoot * math.Sqrt(o.Rho*(1-x*x)) }

// Overshoot returns that distance at the level u.
func (r Ratio) Overshoot(u float64) float64 {
	return meanOvershoot * (1 + u) * math.Sqrt(r.Rho3*u)
}
