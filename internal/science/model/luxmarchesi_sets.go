package model

var luxMarchesiSpec = Spec{
	Name:        "lux-marchesi",
	Description: "The market of Lux and Marchesi: 500 agents who follow the majority, the trend and profit",
	Parameters: []Parameter{
		choice("set", []string{"1999", "I", "II", "III", "IV"}, "the published set that gives all other parameters their defaults"),
		positive("nu1", "$ν_1$", 100, "how often a day a chartist reconsiders their opinion"),
		positive("nu2", "$ν_2$", 100, "how often a day an agent reconsiders their strategy"),
		positive("beta", "$β$", 100, "how fast the price follows the excess demand"),
		nonNegative("tc", "$T_c$", 1000, "the trading volume of the chartists"),
		nonNegative("tf", "$T_f$", 1000, "the trading volume of the fundamentalists, per unit of mispricing"),
		nonNegative("alpha1", "$α_1$", 100, "the weight of the majority in a change of opinion"),
		nonNegative("alpha2", "$α_2$", 100, "the weight of the price's trend in a change of opinion"),
		nonNegative("alpha3", "$α_3$", 100, "the weight of the gap in profit in a change of strategy"),
		nonNegative("s", "$s$", 100, "the discount on the fundamentalists' profit, which comes later"),
		nonNegative("sigma", "$σ$", 100, "the noise in the excess demand"),
	},
	BurnIn:   1_000,
	States:   States{Opinion: true, Ratio: true},
	Defaults: func(v Values) Values { return luxMarchesiSets[v.word("set")].values() },
	New: func(v Values) (Model, error) {
		m := luxMarchesiSets[v.word("set")]
		for name, field := range m.fields() {
			*field = v.number(name)
		}
		return m, nil
	},
}

// Sets I-IV are those of the article. Set 1999 is that of the letter in Nature
// 397 (1999) 498, as later implementations report it. Set III runs away with
// steps shorter than the article's 0.01 days.
var luxMarchesiSets = map[string]luxMarchesi{
	//      ν₁ ν₂ β  T_c T_f α₁   α₂   α₃   s     σ
	"I":    {3, 2, 6, 10, 5, 0.6, 0.2, 0.5, 0.75, 0.05, 500, false},
	"II":   {4, 1, 4, 7.5, 5, 0.9, 0.25, 1, 0.75, 0.1, 500, false},
	"III":  {0.5, 0.5, 2, 10, 10, 0.75, 0.25, 0.75, 0.8, 0.1, 100, false},
	"IV":   {2, 0.6, 4, 5, 5, 0.8, 0.2, 1, 0.75, 0.05, 500, false},
	"1999": {2, 0.6, 4, 0.5, 5, 0.6, 1.5, 1, 0.75, 0.05, 500, true},
}

func (m *luxMarchesi) fields() map[string]*float64 {
	return map[string]*float64{
		"nu1": &m.nu1, "nu2": &m.nu2, "beta": &m.beta, "tc": &m.tc, "tf": &m.tf,
		"alpha1": &m.alpha1, "alpha2": &m.alpha2, "alpha3": &m.alpha3, "s": &m.s, "sigma": &m.sigma,
	}
}

func (m luxMarchesi) values() Values {
	values := Values{}
	for name, field := range m.fields() {
		values[name] = Value{Number: *field}
	}
	return values
}
