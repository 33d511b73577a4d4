package stats

import "math"

// fluctuation measures the Hurst exponent H of |r| by detrended fluctuation analysis.
// The running sum of |r| − v_av is cut into windows of s steps, once from each end
// of the series, and a straight line is fitted in each. With F²(s) the mean squared residual,
//
//	F(s) ∝ s^H
//
// by least squares in ln F against ln s. H is ½ without memory, and nears 1 with a long one.
type fluctuation struct {
	fromStart, fromEnd [len(hurstWindows)]windows
}

var hurstWindows = [...]int{16, 32, 64, 128, 256, 512}

// windows fits lines in consecutive windows of one size.
type windows struct {
	size int
	t    int     // the step within the present window; negative before the first
	y    float64 // the running sum. The line takes up any constant, so each window starts it at zero
	ys   sums
	ty   float64 // Σ t y

	steps     int     // in the finished windows
	residuals float64 // their sum of squares
}

func newFluctuation(length int) *fluctuation {
	f := &fluctuation{}
	for i, size := range hurstWindows {
		f.fromStart[i] = windows{size: size}
		f.fromEnd[i] = windows{size: size, t: -(length % size)}
	}
	return f
}

// add takes the next values of |r|/v_av − 1.
func (f *fluctuation) add(excesses []float64) {
	for i := range hurstWindows {
		f.fromStart[i].add(excesses)
		f.fromEnd[i].add(excesses)
	}
}

func (w *windows) add(excesses []float64) {
	skipped := min(max(-w.t, 0), len(excesses))
	w.t += skipped
	for rest := excesses[skipped:]; len(rest) > 0; {
		n := min(len(rest), w.size-w.t)
		w.extend(rest[:n])
		if w.t == w.size {
			w.finishWindow()
		}
		rest = rest[n:]
	}
}

// extend adds steps to the present window.
func (w *windows) extend(excesses []float64) {
	y, ys, ty := w.y, w.ys, w.ty
	t := float64(w.t)
	for _, excess := range excesses {
		y += excess
		ys = ys.plus(y)
		ty += float64(t * y)
		t++
	}
	w.y, w.ys, w.ty = y, ys, ty
	w.t += len(excesses)
}

func (w *windows) finishWindow() {
	s := float64(w.size)
	covariance := w.ty - float64((s-1)/2*w.ys.plain)
	tSpread := s * (float64(s*s) - 1) / 12
	residuals := w.ys.spread(s) - covariance*covariance/tSpread
	*w = windows{size: w.size, steps: w.steps + w.size, residuals: w.residuals + residuals}
}

// exponent returns H. It is undefined for a series shorter than the longest window.
func (f *fluctuation) exponent() float64 {
	f2 := make([]float64, len(hurstWindows))
	for i := range f2 {
		steps := float64(f.fromStart[i].steps + f.fromEnd[i].steps)
		f2[i] = aboveRounding(f.fromStart[i].residuals+f.fromEnd[i].residuals, steps) / steps
	}
	// The windows double, so F² ∝ exp(2H ln 2 × i).
	return -fitExponential(f2, 0, len(f2)-1).rate / (2 * math.Ln2)
}
