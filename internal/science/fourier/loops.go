package fourier

// loops are the inner loops. Those in this file define them. Any other form must
// do the same roundings in the same order; a test compares every bit.
type loops struct {
	quarter        func(z []complex128, w twiddles)
	halveIntoPower func(power []float64, z []complex128)
}

var (
	plain   = loops{quarter, halveIntoPower}
	fastest = plain // that this CPU can run
)

// quarter turns each transform in z, of the twiddles' size, into four of a quarter that size.
func quarter(z []complex128, w twiddles) {
	n := len(w.once)
	once, twice, thrice := w.once, w.twice[:n], w.thrice[:n]
	for ; len(z) > 0; z = z[4*n:] {
		z0, z1, z2, z3 := z[:n], z[n:][:n], z[2*n:][:n], z[3*n:][:n]
		for k := range n {
			a, b, c, d := butterfly(z0[k], z1[k], z2[k], z3[k])
			z0[k] = a
			z1[k] = times(b, twice[k])
			z2[k] = times(c, once[k])
			z3[k] = times(d, thrice[k])
		}
	}
}

// halveIntoPower adds the power of each transform of length two.
func halveIntoPower(power []float64, z []complex128) {
	power = power[:len(z)]
	for i := 1; i < len(z); i += 2 {
		a, b := z[i-1], z[i]
		power[i-1] += square(a + b)
		power[i] += square(a - b)
	}
}

// butterfly is the transform of length four, in bit-reversed order.
func butterfly(a, b, c, d complex128) (_, _, _, _ complex128) {
	sum, difference := a+c, a-c
	other := b + d
	turned := complex(imag(b)-imag(d), real(d)-real(b)) // −i(b − d)
	return sum + other, sum - other, difference + turned, difference - turned
}

// times is a*b by the rule of package portable.
func times(a, b complex128) complex128 {
	return complex(
		float64(real(a)*real(b))-float64(imag(a)*imag(b)),
		float64(real(a)*imag(b))+float64(imag(a)*real(b)))
}

// square is |z|².
func square(z complex128) float64 {
	return float64(real(z)*real(z)) + float64(imag(z)*imag(z))
}
