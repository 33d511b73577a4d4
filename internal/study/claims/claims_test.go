package claims

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"herding/internal/science/random"
	"herding/internal/science/stats"
	"herding/internal/science/table"
)

func tables(name string) (table.Set, error) {
	if name != "e" {
		return nil, fmt.Errorf("unknown experiment %q", name)
	}
	return table.Set{
		table.SummaryFile:     []byte("name,value,error,value_theory\na,10,0.3,9\nb,5,0.4,\nalone,2,,\n"),
		table.CorrelationFile: []byte("tau,c,error\n1,0.5,0.01\n2,0.25,0.02\n"),
	}, nil
}

func load(measure, claimed string) (List, error) {
	text := fmt.Sprintf("claims:\n- id: x\n  where: 100%% & $1_\n  claim: c\n  tests: [{measure: '%s', %s}]", measure, claimed)
	return Load(fstest.MapFS{File: {Data: []byte(text)}})
}

func check(measure, claimed string) (string, error) {
	list, err := load(measure, claimed)
	if err != nil {
		return "", err
	}
	findings, err := list.Check(tables)
	return fmt.Sprintf("%s: %s", Format(findings[0].Measured[0]), findings[0].Verdict), err
}

func TestMeasuresAndVerdicts(t *testing.T) {
	for _, c := range []struct{ measure, claimed, want string }{
		{`value("e", "a") - value("e", "b")`, "claimed: 5, within: 1.1", "5.00 ± 0.50: reproduced"},
		{`value("e", "a") - value("e", "b")`, "claimed: 5, within: 0.9", "5.00 ± 0.50: undecidable"},
		{`value("e", "a") - value("e", "b")`, "from: 6.1", "5.00 ± 0.50: not reproduced"},
		{`value("e", "a") / value("e", "b")`, "to: 2.1", "2.00 ± 0.17: undecidable"},
		{`100 * (exact(value("e", "a")) - theory("e", "a"))`, "claimed: 100, within: 0", "100: reproduced"},
		{`log(cell("e", "correlation", "c", 2))`, "to: 0", "-1.386 ± 0.080: reproduced"},
		{`value("e", "alone")`, "from: 0", "2: undecidable"},
		{`theory("e", "b")`, "from: 0", "undefined: undecidable"},
	} {
		if got, err := check(c.measure, c.claimed); got != c.want || err != nil {
			t.Errorf("%s with %s gives %q (%v), want %q", c.measure, c.claimed, got, err, c.want)
		}
	}
}

func TestMistakesHaveTheirLine(t *testing.T) {
	for _, c := range []struct{ measure, claimed, want string }{
		{`valeu("e", "a")`, "from: 0", `did you mean "value"?`},
		{`value("e")`, "from: 0", `write it as value(`},
		{`value("e", "a") %% 2`, "from: 0", "expected operand"},
		{`value("f", "a")`, "from: 0", `unknown experiment "f"`},
		{`value("e", "alnoe")`, "from: 0", `did you mean "alone"?`},
		{`cell("e", "correlation", "c", 3)`, "from: 0", "no row with tau = 3"},
		{`1`, "what: no range", "needs one range"},
	} {
		if _, err := check(c.measure, c.claimed); !strings.HasPrefix(fmt.Sprint(err), File+":5: ") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s gives the error %v, want %q", c.measure, err, c.want)
		}
	}
}

func TestMacrosKeepTextAsText(t *testing.T) {
	list, err := load(`0 - value("e", "a")`, "to: 0")
	macros := string(list.Macros(tables))
	for _, want := range []string{`\setmeasured{x.1}{−10.00}{0.30}`, `\setmeasured{count.reproduced}{1}{}`, `\claim{100\% \& \$1\_}`} {
		if err != nil || !strings.Contains(macros, want) {
			t.Errorf("no %s in\n%s%v", want, macros, err)
		}
	}
}

// If the market is one more sample of the model, p ≤ 0.05 comes 5% of the time,
// even for skewed and correlated statistics. If it lies outside, nearly always.
func TestRankTestIsCalibrated(t *testing.T) {
	noise := random.New(1, 0)
	rejections := func(shift float64) (share float64) {
		for range 1000 {
			samples := make([][]float64, 4)
			for i := range 100 {
				common := noise.Normal()
				if i == 99 {
					common += shift
				}
				for k := range samples {
					samples[k] = append(samples[k], math.Exp(common+0.5*noise.Normal()))
				}
			}
			if rankOfLast(samples).Value <= 0.05 {
				share += 0.001
			}
		}
		return share
	}
	if null, shifted := rejections(0), rejections(5); math.Abs(null-0.05) > 0.02 || shifted < 0.97 {
		t.Errorf("it rejects %.3f of true samples and %.3f of shifted ones", null, shifted)
	}
}

func TestPearsonByHand(t *testing.T) {
	// 100 events expect 50, 25, 12.5, 6.25 and a rest of 6.25. Three degrees of freedom remain.
	var probabilities []float64
	for tau := 1; tau <= 6; tau++ {
		probabilities = append(probabilities, stats.Independent(2, tau))
	}
	chiSquare := 100/50.0 + 25/25.0 + 6.25/12.5 + 2*1.5625/6.25
	want := math.Erfc(math.Sqrt(chiSquare/2)) + math.Sqrt(2*chiSquare/math.Pi)*math.Exp(-chiSquare/2)
	if got := pearson([]float64{60, 20, 10, 5, 1, 1}, probabilities, 100); math.Abs(got-want) > 1e-12 {
		t.Errorf("p = %v, want %v", got, want)
	}
}
