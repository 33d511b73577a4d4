package model

// A reading turns the steps of x and u in a block into its returns, given the
// state before the block. The paper allows three; docs/science.md compares them.
type reading func(b Block, x, u float64)

var readings = map[string]reading{"eq29": returnsEq29, "eq10": returnsEq10, "share": returnsOfShare}

var volatilityParameter = choice("volatility", []string{"eq29", "eq10", "share"},
	"the return: the change of n₊ − n₋ over n_f (eq29), with n_f held fixed (eq10), or over all agents (share)")

// returnsEq29 is the change of the price (9):
//
//	r = Δ[(n₊ − n₋)/n_f] = Δ(ux)
func returnsEq29(b Block, x, u float64) {
	returns, xs, us := b.R, b.X[:len(b.R)], b.U[:len(b.R)]
	before := float64(u * x)
	for t := range returns {
		after := float64(us[t] * xs[t])
		returns[t] = after - before
		before = after
	}
}

// returnsOfShare divides by the number of all agents. With the noise traders' share z = u/(1+u),
//
//	r = Δ(n₊ − n₋)/N = Δ(zx)
func returnsOfShare(b Block, x, u float64) {
	returns, xs, us := b.R, b.X[:len(b.R)], b.U[:len(b.R)]
	before := x * u / (1 + u)
	for t := range returns {
		after := xs[t] * us[t] / (1 + us[t])
		returns[t] = after - before
		before = after
	}
}

// returnsEq10 holds n_f = N/(1+u) at its value before the step:
//
//	r = Δ(n₊ − n₋)/n_f = (1 + u) Δ(zx)
func returnsEq10(b Block, x, u float64) {
	returnsOfShare(b, x, u)
	for t := range b.R {
		b.R[t] *= 1 + u
		u = b.U[t]
	}
}
