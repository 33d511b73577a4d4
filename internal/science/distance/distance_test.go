package distance

import (
	"math"
	"slices"
	"testing"

	"herding/internal/science/random"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

func row(name string, value, err float64) table.SummaryRow {
	return table.SummaryRow{Name: name, Value: table.Number(value), Error: table.Number(err)}
}

func target(t *testing.T, market table.Summary) Target {
	t.Helper()
	target, err := To(market)
	if err != nil {
		t.Fatal(err)
	}
	return target
}

func TestFamiliesWeighAlikeWhateverTheirSize(t *testing.T) {
	market := table.Summary{row("tau0_1", 2, 0.5), row("c_1", 0.25, 0.125), row("c_2_5", 0.25, 0.125), row("v_av", 1, 0.1)}
	model := table.Summary{row("tau0_1", 2.5, 9), row("c_1", 1.125, 9), row("c_2_5", -0.625, 9), row("v_av", 50, 9)}
	// One error off in τ₀ and seven in C(τ): √((1 + 49)/2) = 5.
	d := target(t, market).FromSummary(model)
	if d.Total != 5 || d.ByFamily[1] != 1 || d.ByFamily[3] != 7 || !math.IsNaN(d.ByFamily[0]) || !math.IsNaN(d.ByFamily[2]) {
		t.Errorf("got %v, want 5 from NaN, 1, NaN and 7", d)
	}
}

func TestWhatTheMarketLacksIsLeftOut(t *testing.T) {
	useless := table.Summary{row("gamma_3", math.NaN(), 1), row("gamma_2", 1, math.NaN()), row("gamma_1", 1, 0)}
	if _, err := To(useless); err == nil {
		t.Error("a market without errors gave a target")
	}
	market := append(table.Summary{row("c_1", 1, 1)}, useless...)
	if d := target(t, market).FromSummary(table.Summary{row("c_1", 3, 1)}); d.Total != 2 {
		t.Errorf("the distance is %v, want 2", d.Total)
	}
}

func TestAModelGainsNothingByLackingAStatistic(t *testing.T) {
	market := table.Summary{row("c_1", 1, 1), row("tau0_3", 20, 1)}
	if d := target(t, market).FromSummary(market[:1]); !math.IsNaN(d.Total) {
		t.Errorf("the distance is %v, want it undefined", d.Total)
	}
}

func TestResidualsAddUpToTheDistanceAndNoiseGivesOne(t *testing.T) {
	noise := random.New(1, 0)
	var market table.Summary
	for _, family := range stats.Families[1:] {
		for _, name := range family.Members {
			market = append(market, row(name, noise.Normal(), noise.Uniform()))
		}
	}
	to, squares := target(t, market), make([]float64, 2000)
	for i := range squares {
		noisy := map[string]float64{}
		for _, r := range market {
			noisy[r.Name] = r.Value.Float() + r.Error.Float()*noise.Normal()
		}
		model := func(name string) float64 { return noisy[name] }
		for _, residual := range to.Residuals(model) {
			squares[i] += residual * residual
		}
		if total := to.From(model).Total; math.Abs(total*total-squares[i]) > 1e-12 {
			t.Fatalf("the residuals give %v, the distance %v", math.Sqrt(squares[i]), total)
		}
	}
	if mean := stats.Average(squares); math.Abs(mean.Value-1) > 4*mean.Error {
		t.Errorf("the mean square distance of noise is %v, want 1", mean)
	}
}

func TestAMissingRowIsNamedAndAnUndefinedOneIsNot(t *testing.T) {
	var market table.Summary
	for _, name := range stats.HeadlineNames {
		switch name {
		case "c_1":
		case "gamma_3":
			market = append(market, table.SummaryRow{Name: name})
		default:
			market = append(market, table.SummaryRow{Name: name, Value: "1", Error: "0.1"})
		}
	}
	if lacking := Lacking(market); !slices.Equal(lacking, []string{"c_1"}) {
		t.Errorf("the market lacks %v", lacking)
	}
}
