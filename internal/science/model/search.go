package model

// Search says where a fit looks for a model's parameters. A model's own ranges
// are of quantities chosen so that every combination of them can run.
type Search struct {
	Title  string // names the model in a legend
	Ranges []Range
	Free   []string // the parameters that are fitted
	// Values returns those parameters, given one quantity from each range.
	Values func(quantities []float64) []float64
	Fixed  Values // what the search needs of the other parameters, beyond their defaults
	// Variance names the parameter, if any, that only scales v². It changes none
	// of the fitted statistics, and is set afterwards to give the market's v_av.
	Variance string
	// Arbitrary says that the ranges are a user's. They may be of any width, and
	// their parameters may trade off against each other.
	Arbitrary bool
}

// Range is the values that a fit tries for one quantity q.
type Range struct {
	Name      string
	Low, High float64
	Scale     Scale
	Whole     bool // q is rounded to a whole number
}

// Scale says in what the values of a range are evenly spread.
type Scale int

// The scales.
const (
	Linear      Scale = iota // q
	Logarithmic              // ln q
	// Reciprocal is even in 1/(1+q). It suits a quantity whose effect fades as it
	// grows, where a logarithm would leave a long plain to get lost on.
	Reciprocal
)

// slowestRate is the least rate searched: a longer memory would outlast the burn-in.
const slowestRate = 1e-4
