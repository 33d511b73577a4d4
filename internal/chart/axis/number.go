package axis

import (
	"fmt"
	"iter"
	"strconv"
	"strings"
)

// A number is digits × 10^exponent. Ticks are kept in this form so that their
// labels are exact.
type number struct {
	digits   int64
	exponent int
}

func (n number) times(k int64) number { return number{n.digits * k, n.exponent} }

// value returns the nearest float64, which is infinite on overflow.
func (n number) value() float64 {
	v, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", n.digits, n.exponent), 64)
	return v
}

// roundNumbers yields 1, 2, 5, 10, 20 and so on, times 10^exponent, without end.
func roundNumbers(exponent int) iter.Seq[number] {
	return func(yield func(number) bool) {
		for yield(number{1, exponent}) && yield(number{2, exponent}) && yield(number{5, exponent}) {
			exponent++
		}
	}
}

// fixed is the label 0.020, with as many decimals as the exponent asks for.
func (n number) fixed() string {
	if n.digits == 0 {
		return "0"
	}
	return "$" + strconv.FormatFloat(n.value(), 'f', max(0, -n.exponent), 64) + "$"
}

// scientific is the label 2×10⁻².
func (n number) scientific() string {
	if n.digits == 0 {
		return "0"
	}
	sign, digits := "", strconv.FormatInt(n.digits, 10)
	if n.digits < 0 {
		sign, digits = "-", digits[1:]
	}
	mantissa := strings.TrimSuffix(strings.TrimRight(digits[:1]+"."+digits[1:], "0"), ".")
	return fmt.Sprintf("$%s%s×10^{%d}$", sign, mantissa, n.exponent+len(digits)-1)
}

// power is the label 10⁻² of a number whose digits are 1.
func (n number) power() string { return fmt.Sprintf("$10^{%d}$", n.exponent) }
