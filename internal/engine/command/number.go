package command

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// powersOfFive holds all that fit 63 bits.
var powersOfFive = func() (powers [28]uint64) {
	powers[0] = 1
	for k := 1; k < len(powers); k++ {
		powers[k] = 5 * powers[k-1]
	}
	return powers
}()

// quickNumber reads a usual return, such as -0.0123 or 1.2e-05, and the space after it.
// It gives the bits of strconv.ParseFloat in a fraction of the time, and the length 0 for anything else.
func quickNumber(text []byte) (x float64, length int) {
	const room = 32
	if len(text) < room {
		return 0, 0
	}
	sign := 1.0
	i := 0
	if text[0] == '-' {
		sign = -1
		i++
	}
	digits := uint64(text[i] - '0')
	if digits > 9 || text[i+1] != '.' {
		return 0, 0
	}
	i += 2
	start := i
	for range 2 {
		if eight, ok := eightDigits(text[i:]); ok {
			digits = 1e8*digits + eight
			i += 8
		}
	}
	for ; i < room-5 && text[i]-'0' <= 9 && digits < 1e18; i++ {
		digits = 10*digits + uint64(text[i]-'0')
	}
	places := i - start
	if string(text[i:i+3]) == "e-0" && text[i+3]-'0' <= 9 {
		places += int(text[i+3] - '0')
		i += 4
	}
	if text[i] != ' ' || places >= len(powersOfFive) {
		return 0, 0
	}
	return sign * decimalFraction(digits, places), i + 1
}

// eightDigits reads so many at once, as the bytes of one word: it joins them to pairs, fours and the whole.
func eightDigits(text []byte) (value uint64, ok bool) {
	const ones = 0x0101010101010101
	x := binary.LittleEndian.Uint64(text) ^ '0'*ones
	if (x|(x+6*ones))&(0xf0*ones) != 0 { // a byte is above 9
		return 0, false
	}
	x = (10*x + x>>8) & 0x00ff00ff00ff00ff
	x = (100*x + x>>16) & 0x0000ffff0000ffff
	return (10_000*x + x>>32) & 0xffffffff, true
}

// decimalFraction returns digits/10^places = digits/5^places · 2^−places, correctly rounded.
func decimalFraction(digits uint64, places int) float64 {
	divisor := powersOfFive[places]
	up := bits.LeadingZeros64(digits)
	down := bits.LeadingZeros64(divisor)
	dividend := digits << up
	quotient, remainder := bits.Div64(dividend>>2, dividend<<62, divisor<<down)
	quotient |= min(remainder, 1) // of its 62 or 63 bits, the last only has to break a tie
	powerOfTwo := math.Float64frombits(uint64(1023+down-up-62-places) << 52)
	return float64(int64(quotient)) * powerOfTwo
}
