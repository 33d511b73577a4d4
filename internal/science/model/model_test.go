package model

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"herding/internal/science/random"
)

// Archives rest on these streams. If this test fails, undo the change; do not renew a hash.
func TestStreamsAreFrozen(t *testing.T) {
	for _, c := range []struct{ model, settings, want string }{
		{"random-walk", "", "00b22ff7c2d52004"},
		{"kirman", "", "00e1b94368751472"},
		{"kirman", "boundary=clip", "87b710b2f7b0a8a0"},
		{"kirman", "boundary=reflect", "70720106d78019e6"},
		{"kirman", "boundary=redraw", "29a8844cff5904a9"},
		{"three-component", "", "4a20c4e36386da67"},
		{"three-component", "epsilon3=2 rho3=0.1", "08bcc4dae9081ff1"},
		{"three-component", "volatility=eq10 x_rate=derived", "b88a2adec48c5607"},
		{"lux-marchesi", "", "39fbf065e3237035"},
		{"lux-marchesi", "set=I", "35e799a70c255715"},
		{"lux-marchesi", "set=III", "d7b31a08491b3593"},
		{"kirman-agents", "", "5c71181c782ab345"},
		{"three-component-agents", "", "7d033b799d52c82e"},
		{"garch", "", "65902ac7262b5512"},
		{"garch", "noise=normal nu=8", "9267882db63f32ee"},
		{"price-dynamic", "response=power slope=1.5", "0a2a3cff17e0f777"},
	} {
		b := simulate(t, build(t, c.model, examples[c.model], c.settings), 2000)
		bits, _ := binary.Append(nil, binary.LittleEndian, slices.Concat(volatility(b), b.X, b.U))
		if got := fmt.Sprintf("%.8x", sha256.Sum256(bits)); got != c.want {
			t.Errorf("%s %s: the stream's hash is %s, want %s", c.model, c.settings, got, c.want)
		}
	}
}

func TestBlocksDoNotMatter(t *testing.T) {
	for _, spec := range Specs {
		m := build(t, spec.Name, examples[spec.Name])
		whole := simulate(t, m, 1200)
		if cut, err := record(m, 1200, 37); err != nil || !slices.Equal(cut.R, whole.R) || !slices.Equal(cut.X, whole.X) {
			t.Errorf("%s depends on the size of its blocks (%v)", spec.Name, err)
		}
	}
}

// Whatever Build accepts gives finite volatilities or an error.
func TestNoDivergenceGetsThrough(t *testing.T) {
	noise := random.New(1, 0)
	for _, spec := range Specs {
		for range 40 {
			values := parse(spec, examples[spec.Name])
			for _, p := range spec.Parameters {
				if old, given := values[p.Name]; p.Choices != nil {
					values[p.Name] = Value{Word: p.Choices[noise.Below(len(p.Choices))]}
				} else if given && !p.Whole {
					values[p.Name] = Value{Number: old.Number * math.Exp(1.5*noise.Normal())}
				}
			}
			m, refused := spec.Build(values)
			if refused != nil {
				continue
			}
			b, err := record(m, 300, BlockSize)
			if err == nil && slices.ContainsFunc(volatility(b), func(v float64) bool { return !(v >= 0 && v < math.Inf(1)) }) {
				t.Errorf("%s %v gives a volatility that is not finite", spec.Name, values)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ model, settings, want string }{
		{"kirman", "rho=-0.1", "rho is -0.1"},
		{"kirman", "epsilon=100", "past zero"},
		{"kirman", "boundary=wrap", "use one of truncate"},
		{"kirman", "gamma=1", "no parameter gamma"},
		{"three-component", "epsilon3=1", "above 1"},
		{"three-component", "rho3=0.5", "past its mean"},
		{"kirman-agents", "agents=2.5", "whole number"},
		{"garch", "beta=0.9", "variance is infinite"},
		{"garch", "noise=normal", "ignores it"},
	} {
		spec, _ := Find(c.model)
		if _, err := spec.Build(parse(spec, examples[c.model], c.settings)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %s: the error is %v, want one with %q", c.model, c.settings, err, c.want)
		}
	}
}

// Each return has the sign of the change of what stands for the price.
func TestReturnsFollowThePrice(t *testing.T) {
	opinion := func(x, _ float64) float64 { return x }
	excessOverFundamentalists := func(x, u float64) float64 { return u * x }
	excessOverAll := func(x, u float64) float64 { return share(u) * x }
	for _, c := range []struct {
		model, settings string
		price           func(x, u float64) float64
	}{
		{"kirman", "", opinion},
		{"kirman-agents", "", opinion},
		{"three-component", "", excessOverFundamentalists},
		{"three-component", "volatility=share", excessOverAll},
		{"three-component-agents", "", excessOverFundamentalists},
		{"three-component-agents", "volatility=share", excessOverAll},
	} {
		b := simulate(t, build(t, c.model, examples[c.model], c.settings), 500)
		for i := 1; i < len(b.R); i++ {
			near(t, c.model+" "+c.settings, b.R[i], c.price(b.X[i], b.U[i])-c.price(b.X[i-1], b.U[i-1]), 1e-12)
		}
	}
	for _, spec := range Specs {
		r := simulate(t, build(t, spec.Name, examples[spec.Name]), 500).R
		if settles := spec.Name == "price-dynamic"; slices.Max(r) <= 0 || slices.Min(r) >= 0 && !settles {
			t.Errorf("the returns of %s run from %v to %v", spec.Name, slices.Min(r), slices.Max(r))
		}
	}
}

func TestEveryModelExplainsItself(t *testing.T) {
	for _, spec := range Specs {
		if spec.Description == "" {
			t.Errorf("%s has no description", spec.Name)
		}
		for _, p := range spec.Parameters {
			if p.Meaning == "" {
				t.Errorf("%s does not say what %s means", spec.Name, p.Name)
			}
		}
	}
}
