package model

// A reading says how the steps of x and u give the return. The paper allows three;
// docs/science.md compares them. With the noise traders' share z = u/(1+u), they are
//
//	eq29:   r = Δ[(n₊ − n₋)/n_f] = Δ(ux), the change of the price (9)
//	share:  r = Δ(n₊ − n₋)/N     = Δ(zx), over the number of all agents
//	eq10:   r = Δ(n₊ − n₋)/n_f   = (1 + u) Δ(zx), with n_f and u from before the step
type reading int

const (
	eq29 reading = iota
	eq10
	shareOfAll
)

var readings = map[string]reading{"eq29": eq29, "eq10": eq10, "share": shareOfAll}

var volatilityParameter = choice("volatility", []string{"eq29", "eq10", "share"},
	"the return: the change of n₊ − n₋ over n_f (eq29), with n_f held fixed (eq10), or over all agents (share)")

// price is what stands under the Δ.
func (r reading) price(x, u float64) float64 {
	if r == eq29 {
		return float64(u * x)
	}
	return x * u / (1 + u)
}

// returnOf takes the change of the price, and u before it.
func (r reading) returnOf(change, u float64) float64 {
	if r == eq10 {
		return change * (1 + u)
	}
	return change
}
