package fourier

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX {
		fastest = loops{quarterAVX, halveIntoPowerAVX}
	}
}

// quarterAVX checks no bounds. The twiddles' size must be at least 8, and len(z) a multiple of it.
//
//go:noescape
func quarterAVX(z []complex128, w twiddles)

// halveIntoPowerAVX checks no bounds. Both lengths must be the same multiple of 4.
//
//go:noescape
func halveIntoPowerAVX(power []float64, z []complex128)
