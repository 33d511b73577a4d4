package model

import (
	"fmt"
	"math"

	"herding/internal/science/portable"
	"herding/internal/science/random"
)

var priceDynamicSpec = Spec{
	Name:        "price-dynamic",
	Description: "The paper's map of the price while the agents stand still; it has no noise",
	Parameters: []Parameter{
		choice("response", []string{"linear", "exponential", "power"}, "the shape of g, the price's response to the ratio of demand to supply"),
		positive("slope", "$g′(1)$", 1000, "the slope of g where demand equals supply").orElse(1),
		positive("liquidity", "$λ$", 1e12, "the demand against which the excess demand is measured; too little makes the price swing"),
		headcount("optimists", "$n_+$", 0, "the number of agents who buy"),
		headcount("pessimists", "$n_-$", 0, "the number of agents who sell"),
		headcount("fundamentalists", "$n_f$", 1, "the number of agents who trade towards the fundamental price"),
		positive("fundamental_price", "$p_f$", 1e12, "the price that the fundamentalists think right, and the first price"),
		positive("p0", "$p_0$", 1e12, "the mispricing at which a fundamentalist trades as much as a noise trader").orElse(1),
	},
	New: func(v Values) (Model, error) {
		return priceDynamic{
			response: v.word("response"), slope: v.number("slope"), liquidity: v.number("liquidity"),
			excess: v.number("optimists") - v.number("pessimists"), fundamentalists: v.number("fundamentalists"),
			fundamentalPrice: v.number("fundamental_price"), p0: v.number("p0"),
			price: v.number("fundamental_price"),
		}, nil
	},
}

// priceDynamic iterates the map (7) from p = p_f while the agents stand still.
// The price settles at (9) if the condition (8) holds there, and not otherwise.
type priceDynamic struct {
	response                string
	slope, liquidity        float64
	excess, fundamentalists float64 // n₊ − n₋ and n_f
	fundamentalPrice, p0    float64
	price                   float64
}

func (m priceDynamic) Start(*random.Source) Trajectory { return &m }

// g is the response of the price, with g(1) = 1 and g′(1) = slope.
func (m *priceDynamic) g(y float64) float64 {
	switch m.response {
	case "exponential":
		return portable.Exp(float64(m.slope * (y - 1)))
	case "power":
		return portable.Pow(y, m.slope)
	default:
		return 1 + float64(m.slope*(y-1))
	}
}

func (m *priceDynamic) Advance(b Block) error {
	for t := range b.R {
		demand := m.fundamentalists*(m.fundamentalPrice-m.price)/m.p0 + m.excess // (6)
		next := float64(m.price * m.g(m.liquidity/(m.liquidity-demand)))         // (7)
		if demand >= m.liquidity || !(next > 0) || math.IsInf(next, 0) {
			return fmt.Errorf("the price broke down at %.6g under an excess demand of %.6g; raise liquidity", m.price, demand)
		}
		b.R[t], b.X[t] = (next-m.price)/m.price, next
		m.price = next
	}
	return nil
}
