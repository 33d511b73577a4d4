package fourier

import (
	"math"
	"sync"
)

// twiddles are the first three powers of exp(−2πik/size), for k < size/4.
type twiddles struct{ once, twice, thrice []complex128 }

var knownTwiddles sync.Map // by size

func twiddlesFor(size int) twiddles {
	if w, known := knownTwiddles.Load(size); known {
		return w.(twiddles)
	}
	w := twiddles{once: rootsOfUnity(size)}
	for _, once := range w.once {
		twice := times(once, once)
		w.twice = append(w.twice, twice)
		w.thrice = append(w.thrice, times(once, twice))
	}
	knownTwiddles.Store(size, w)
	return w
}

// rootsOfUnity returns exp(−2πik/n) for k < n/4. Halving the angle takes only
// square roots, which unlike sine and cosine are the same on every CPU.
func rootsOfUnity(n int) []complex128 {
	roots := make([]complex128, n/4)
	roots[0] = 1
	cos, sin := 0.0, 1.0
	for stride := n / 8; stride > 0; stride /= 2 {
		cos = math.Sqrt((1 + cos) / 2)
		sin /= cos + cos
		for k := stride; k < len(roots); k += 2 * stride {
			roots[k] = times(roots[k-stride], complex(cos, -sin))
		}
	}
	return roots
}
