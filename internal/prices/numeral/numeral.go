// Package numeral reads a number as vendors and spreadsheets spell it, and knows their marks for a missing one.
package numeral

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/currency"
)

// A Notation is a decimal mark. Whichever of point and comma it is not may
// group the thousands, and so may spaces and apostrophes.
type Notation struct {
	Name string
	mark byte
}

// The two notations.
var (
	Point = Notation{"point", '.'}
	Comma = Notation{"comma", ','}
)

const groupMarks = ".,'’ \u00a0\u2009\u202f"

// Parse returns the finite number in a cell.
func (n Notation) Parse(cell string) (float64, bool) {
	literal, ok := n.literal(cell)
	if !ok {
		return 0, false
	}
	value, err := strconv.ParseFloat(literal, 64)
	return value, err == nil && !math.IsInf(value, 0)
}

// ParseRate is Parse for a number that may be in percent: if it has the sign, or if percent says so.
func (n Notation) ParseRate(cell string, percent bool) (float64, bool) {
	bare := WithoutPercent(cell)
	if bare == cell && !percent {
		return n.Parse(cell)
	}
	literal, ok := n.literal(bare)
	// The point is moved in the text, since 0.7/100 would not be 0.007.
	mantissa, exponent, _ := strings.Cut(strings.ToLower(literal), "e")
	power, _ := strconv.Atoi(exponent)
	value, err := strconv.ParseFloat(mantissa+"e"+strconv.Itoa(max(power, -1000)-2), 64)
	return value, ok && err == nil
}

// WithoutPercent removes a % sign from the end of a cell.
func WithoutPercent(cell string) string {
	if bare, found := strings.CutSuffix(cell, "%"); found {
		return strings.TrimSpace(bare)
	}
	return cell
}

// Accepts reports whether a cell is a number in this notation.
func (n Notation) Accepts(cell string) bool {
	_, ok := n.literal(cell)
	return ok
}

// Is reports whether a cell is a number in either notation.
func Is(cell string) bool {
	return Point.Accepts(cell) || Comma.Accepts(cell) || cell == UnstoredFormula
}

// Whole reads 12, and the 1.200e+01 that NumPy makes of it.
func Whole(cell string) (float64, bool) {
	if !AllDigits(cell) && !strings.Contains(cell, "e+0") {
		return 0, false
	}
	value, err := strconv.ParseFloat(cell, 64)
	return value, err == nil && value == math.Trunc(value)
}

// IsPercentage reports whether a cell is a number with a % sign.
func IsPercentage(cell string) bool {
	return strings.HasSuffix(cell, "%") && Is(WithoutPercent(cell))
}

// literal rewrites a cell such as "1.234,5 €" the way strconv reads it.
func (n Notation) literal(cell string) (string, bool) {
	const longest = 400 // more than any float64 needs
	if len(cell) > longest {
		return "", false
	}
	sign, text := cutDecoration(cell)
	mantissa, exponent := text, ""
	if i := max(strings.IndexByte(text, 'e'), strings.IndexByte(text, 'E')); i >= 0 {
		mantissa, exponent = text[:i], text[i:]
		if _, err := strconv.Atoi(exponent[1:]); err != nil {
			return "", false
		}
	}
	whole, fraction := mantissa, ""
	if i := strings.IndexByte(mantissa, n.mark); i >= 0 {
		whole, fraction = mantissa[:i], mantissa[i+1:]
	}
	// ".5" is a number, but ",5" is a line whose first cell is empty.
	if !AllDigits(fraction) || whole == "" && (fraction == "" || n == Comma) {
		return "", false
	}
	if n == Point && AllDigits(whole) {
		return sign + text, true
	}
	whole, ok := ungroup(whole)
	if !ok {
		return "", false
	}
	return sign + whole + "." + fraction + exponent, true
}

// ungroup removes the marks from 1,234,567 or the Indian 12,34,567.
func ungroup(whole string) (string, bool) {
	first := strings.IndexFunc(whole, func(r rune) bool { return !IsDigit(r) })
	if first < 0 {
		return whole, true
	}
	mark, _ := utf8.DecodeRuneInString(whole[first:])
	if first == 0 || first > 3 || whole[0] == '0' || !strings.ContainsRune(groupMarks, mark) {
		return "", false
	}
	last := ""
	for last = range strings.SplitSeq(whole[first+utf8.RuneLen(mark):], string(mark)) {
		if !AllDigits(last) || len(last) < 2 || len(last) > 3 {
			return "", false
		}
	}
	return strings.ReplaceAll(whole, string(mark), ""), len(last) == 3
}

// cutDecoration splits a cell into its sign and its digits, and drops a currency
// on either side. Anything else stays, and spoils the number.
func cutDecoration(cell string) (sign, text string) {
	if cell == "" || IsDigit(rune(cell[0])) && IsDigit(rune(cell[len(cell)-1])) {
		return "", cell
	}
	start, end := strings.IndexFunc(cell, IsDigit), strings.LastIndexFunc(cell, IsDigit)+1
	if start < 0 {
		return "", cell
	}
	if strings.HasSuffix(cell[:start], ".") && !IsCurrency(cell[:start]) {
		start--
	}
	before, after := cell[:start], cell[end:]
	if strings.ContainsAny(before, "-−(") { // accountants put a loss in parentheses
		sign, after = "-", strings.Replace(after, ")", "", 1)
	}
	if !IsCurrency(strings.Trim(before, "+-−( ")) || !IsCurrency(strings.TrimPrefix(after, ".")) {
		return "", cell
	}
	if len(before) == len("DEM") && len(after) == len("GBP") && !strings.ContainsAny(before+after, " -$") && before[0] < utf8.RuneSelf {
		return "", cell // DEM2GBP is the name of an exchange rate
	}
	return sign, cell[start:end]
}

var currencyWords = []string{"", "zł", "kr", "fr", "sfr", "kč", "ft", "lei", "rs", "rp", "tl", "dm", "руб", "円", "元", "원"}

// IsCurrency accepts "$", "US$", "EUR", "zł" and nothing at all.
func IsCurrency(text string) bool {
	text = strings.TrimSpace(text)
	if symbol, size := utf8.DecodeLastRuneInString(text); unicode.Is(unicode.Sc, symbol) {
		country := text[:len(text)-size]
		return len(country) <= 3 && strings.TrimFunc(country, unicode.IsLetter) == ""
	}
	if _, err := currency.ParseISO(text); err == nil {
		return true
	}
	return text != "." && slices.Contains(currencyWords, strings.ToLower(strings.TrimSuffix(text, ".")))
}

var missingMarks = []string{
	"null", "nil", "none", "missing", "nan", "na", "n/a", "n.a", "nd", "n/d", "n.d", "n/v", "k.a", "s/d", "b/d", "н/д", `\n`,
	"<na>", "#n/a", "#n/a n/a", "#na", "#nv", "#n/d", "#n/b", "#н/д",
}

// IsMissing reports whether a cell says that there is no value.
func IsMissing(cell string) bool {
	word := strings.Trim(cell, ".-–—?: ")
	return word == "" || !IsDigit(rune(word[0])) && slices.Contains(missingMarks, strings.ToLower(word))
}

// IsLetterCode recognises the B and C that CRSP gives for a missing value, also as SAS and Stata write them.
func IsLetterCode(cell string) bool {
	letter := strings.ToUpper(strings.TrimPrefix(cell, "."))
	return len(letter) == 1 && 'A' <= letter[0] && letter[0] <= 'Z'
}

// IsReturnCode recognises the numbers that CRSP and French's library give for a
// missing return. A loss of 66% is possible, so in percent only the latter count.
func IsReturnCode(value float64, percent bool) bool {
	if percent {
		return value == -0.9999 || value == -9.99
	}
	return value <= -44 && slices.Contains([]float64{-44, -55, -66, -77, -88, -99, -99.99, -999}, value)
}

// IsMostlyDigits reports whether a cell that cannot be read was meant as a
// number or a date, and not as a word.
func IsMostlyDigits(cell string) bool {
	digits, letters := 0, 0
	for _, r := range cell {
		if IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	return digits > letters
}

// IsDigit accepts 0 to 9 only.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// AllDigits is also true of an empty text.
func AllDigits(text string) bool {
	for i := range len(text) {
		if !IsDigit(rune(text[i])) {
			return false
		}
	}
	return true
}

// Time reads a step, a serial day or a Unix time, and gives NaN for anything else.
func Time(cell string) float64 {
	number, ok := Point.Parse(strings.Replace(cell, ",", ".", 1))
	if !ok || len(cell) == 6 && cell[0] == '0' && AllDigits(cell) { // 050102 is YYMMDD
		return math.NaN()
	}
	return number
}

// UnstoredFormula stands for a formula that a library wrote and no spreadsheet has computed.
const UnstoredFormula = "#FORMULA!"
