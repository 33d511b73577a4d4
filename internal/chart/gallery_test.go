package chart

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// gallery returns charts like those of the paper, and some awkward ones.
func gallery() map[string]Chart {
	const v = `$v/v_{\mathrm{av}}$`
	noise := rand.New(rand.NewPCG(1, 2))
	jitter := func(size float64, f func(float64) float64) func(float64) float64 {
		return func(x float64) float64 { return f(x) * (1 + size*(noise.Float64()-0.5)) }
	}
	density := func(x float64) float64 { return 0.8 * math.Pow(1+x*x/2, -2) }
	tau := func(x float64) float64 { return 1 + x + 1.6*x*x }
	gamma := func(x float64) float64 { return 0.7*math.Tanh(x) - 0.2 + math.Mod(3*x, 1)/10 }
	memory := func(x float64) float64 { return 0.3 * math.Pow(x, -0.3) }
	decay := func(rate float64) func(float64) float64 {
		return func(x float64) float64 { return 0.58 * math.Exp(-rate*x) }
	}
	scaled := func(k float64, f func(float64) float64) func(float64) float64 {
		return func(x float64) float64 { return k * f(x) }
	}
	dax := Series{Label: "DAX 1996–1999", Marker: "circle"}
	three := Series{Label: "Three-component model", Line: "solid", Color: "blue"}
	lux := Series{Label: "Lux–Marchesi", Line: "dash-dotted", Color: "vermillion"}
	kirman := Series{Label: "Kirman", Line: "dotted", Color: "green"}
	waiting := func(title string, rate float64) Panel {
		return Panel{Title: title, X: Axis{Label: "$τ$"}, Y: Axis{Label: "$p_w(τ)$", Log: true}, Series: []Series{
			withBars(sample(dax, linear(1, 12, 12), jitter(0.6, decay(rate))), 0.03),
			sample(Series{Label: fmt.Sprintf("Eq. (2), $τ_0$ = %.2f", 1/rate), Line: "solid", Color: "blue"}, linear(1, 12, 12), decay(rate)),
		}}
	}
	x := 1.0
	herd := func(float64) float64 {
		x = rounded(x - 0.0008*x + 0.7*(noise.Float64()-0.5)*math.Sqrt(max(0, 1-x*x)))
		return x
	}

	charts := map[string]Chart{
		"density": {Width: 120, Height: 85, Panels: []Panel{{X: Axis{Label: v, Log: true}, Y: Axis{Label: "Probability density", Log: true}, Series: []Series{
			withBars(sample(dax, geometric(0.06, 6, 16), jitter(0.3, density)), 0.05),
			sample(three, geometric(0.05, 18, 60), density),
			sample(lux, geometric(0.05, 18, 60), func(x float64) float64 { return density(1.4*x) * 1.4 }),
		}}}},
		"waiting": {Width: 150, Height: 65, Panels: []Panel{waiting(`$v_{\mathrm{min}}$ = 0.004`, 0.7), waiting(`$v_{\mathrm{min}}$ = 0.016`, 0.24)}},
		"mean-waiting": {Width: 140, Height: 95, Panels: []Panel{{X: Axis{Label: v, Log: true}, Y: Axis{Label: "$τ_0$", Log: true}, Series: []Series{
			withBars(sample(dax, linear(0.25, 4, 16), jitter(0.2, tau)), 0.8),
			sample(three, linear(0.25, 5, 96), scaled(0.9, tau)),
			sample(kirman, linear(0.25, 5, 96), func(x float64) float64 { return 6 + 2.5*x }),
			sample(Series{Label: "Random walk", Line: "dashed", Color: "purple"}, linear(0.25, 5, 96), func(x float64) float64 { return 1 / math.Erfc(x/1.77) }),
			sample(lux, linear(0.25, 5, 96), scaled(1.3, tau)),
		}}}},
		"clustering": {Width: 150, Height: 95, Panels: []Panel{{X: Axis{Label: v}, Y: Axis{Label: "$γ$"}, Rules: []float64{0}, Series: []Series{
			withBars(sample(dax, linear(0.25, 4, 16), jitter(0.6, gamma)), 0.12),
			sample(three, linear(0.25, 5, 96), scaled(1.2, gamma)),
			sample(kirman, linear(0.25, 5, 96), func(x float64) float64 { return 0.55 + gamma(x)/3 }),
			sample(lux, linear(0.25, 5, 96), scaled(0.7, gamma)),
		}}}},
		"correlation": {Width: 130, Height: 85, Panels: []Panel{{X: Axis{Label: "$τ$"}, Y: Axis{Label: "$C(τ)$", Log: true}, Series: []Series{
			sample(Series{Label: "DAX 1969–2002", Marker: "cross"}, linear(1, 300, 300), jitter(0.4, memory)),
			sample(three, linear(1, 300, 300), scaled(1.3, memory)),
			sample(Series{Label: "Lux–Marchesi", Line: "dashed", Color: "vermillion"}, linear(1, 300, 900), jitter(0.08, decay(0.012))),
		}}}},
		"kirman": {Width: 120, Height: 50, Panels: []Panel{
			{X: Axis{Label: "$t$"}, Y: Axis{Label: "$x(t)$"}, Series: []Series{sample(Series{Marker: "dot"}, linear(0, 39999, 40000), herd)}},
			{X: Axis{Label: v, Log: true}, Y: Axis{Label: "Density", Log: true}, Series: []Series{sample(Series{Marker: "circle"}, geometric(0.02, 40, 24), density)}},
			{X: Axis{Label: "$τ$"}, Y: Axis{Label: "$C(τ)$", Log: true}, Series: []Series{
				sample(Series{Marker: "cross"}, linear(1, 100, 100), jitter(0.05, decay(0.022))),
				sample(Series{Label: "exp($-0.022 τ$)", Line: "solid", Color: "vermillion"}, linear(1, 100, 100), decay(0.022)),
			}},
		}},
	}

	bands := Chart{Width: 170, Height: 130, Columns: 4}
	for i := range 12 {
		bands.Panels = append(bands.Panels, Panel{Title: fmt.Sprintf("ρ₃ = %g", float64(i)/100), X: Axis{Label: v}, Y: Axis{Label: "$γ$"}, Series: []Series{
			withBand(sample(three, linear(0.25, 5, 20), scaled(1+float64(i), gamma)), 0.1*float64(1+i)),
			withBand(sample(lux, linear(0.25, 5, 20), scaled(0.6+float64(i)/2, gamma)), 0.3),
			sample(dax, linear(0.25, 4, 8), jitter(0.5, gamma)),
		}})
	}
	charts["bands"] = bands

	heat := &HeatMap{X: geometric(1e-4, 0.1, 13), Y: []float64{3, 4, 5, 6, 8, 10, 14}, Label: "$χ^2$ per point", Log: true}
	for _, y := range heat.Y {
		heat.Z = append(heat.Z, sample(Series{}, heat.X, func(x float64) float64 { return 1 + math.Pow(math.Log(x/0.003), 2) + (y-6)*(y-6) }).Y)
	}
	heat.Z[0][12] = math.NaN()
	charts["heat"] = Chart{Width: 100, Height: 75, Panels: []Panel{{X: Axis{Label: "$ρ$", Log: true}, Y: Axis{Label: "$ε_3$"}, Heat: heat}}}

	crowd := Panel{Title: `a) my_index <script> 5% \$ \\ $x_i^2$`, X: Axis{Label: "Small"}, Y: Axis{Label: "A label much too long for the side of a panel of this height, in m²"}}
	for i := range 20 {
		s := Series{Label: fmt.Sprintf("Series %d", i+1), Line: Lines[i%len(Lines)], Marker: Markers[i%len(Markers)], Color: Colors[i%len(Colors)]}
		crowd.Series = append(crowd.Series, sample(s, linear(0, 3e-7, 6), func(x float64) float64 { return 1e6 * (float64(i) - 5 + x*1e7) }))
	}
	charts["crowd"] = Chart{Title: `<a> (b\ τ`, Width: 120, Height: 80, Panels: []Panel{crowd}}
	return charts
}

// rounded drops the last digits as a table does, so that the data are the same
// on every processor.
func rounded(v float64) float64 { return float64(float32(v)) }

func sample(s Series, x []float64, f func(float64) float64) Series {
	s.X, s.Y = x, make([]float64, len(x))
	for i := range x {
		s.Y[i] = rounded(f(x[i]))
	}
	return s
}

func linear(from, to float64, n int) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = from + (to-from)*float64(i)/float64(n-1)
	}
	return x
}

func geometric(from, to float64, n int) []float64 {
	return sample(Series{}, linear(math.Log(from), math.Log(to), n), math.Exp).Y
}

func withBars(s Series, size float64) Series {
	for _, y := range s.Y {
		s.Error = append(s.Error, size*math.Sqrt(math.Abs(y)))
	}
	return s
}

func withBand(s Series, size float64) Series {
	for _, y := range s.Y {
		s.Low, s.High = append(s.Low, y-size), append(s.High, y+size)
	}
	return s
}
