package calendar

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// longestSpelling bounds the work spent on a cell that is no date.
const longestSpelling = 100

// Resembles reports whether s is written like a date, in whatever order. The
// day need not exist: 2021-02-30 resembles a date.
func Resembles(s string) bool {
	_, ok := scan(s)
	return ok
}

// scan splits text into the three parts of a date.
func scan(text string) (s spelling, ok bool) {
	if len(text) > longestSpelling {
		return s, false
	}
	for ok = true; ok && text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case s.count == 3:
			return s, isSuffix(text)
		case isDigit(r):
			text, ok = s.takeNumber(text)
		case unicode.IsLetter(r) && r != 'º': // folded, it would excuse the O in 2021-1O-17
			text, ok = s.takeWord(text)
		default:
			s.dotted = s.dotted || r == '.' && s.count == 1
			text, ok = text[size:], isPunctuation(r, s)
		}
	}
	return s, ok && s.count == 3
}

// isPunctuation reports whether r may follow what has been read. A comma goes
// only with words, or 1.234,56 would be a date.
func isPunctuation(r rune, read spelling) bool {
	if r == ',' {
		return read.count == 0 || read.parts[0].isName() || read.count == 2 && read.parts[1].isName()
	}
	return unicode.IsSpace(r) || strings.ContainsRune("-/.'‐‑–−º°", r)
}

func (s *spelling) add(value, digits int) {
	s.parts[s.count] = part{int16(value), uint8(digits)}
	s.count++
}

func (s *spelling) takeNumber(text string) (rest string, ok bool) {
	value, digits := leadingNumber(text)
	rest = text[digits:]
	switch {
	case s.count == 2 && strings.HasPrefix(rest, ":"): // Mon Apr 1 00:00:00 CET 1996
		rest, ok = skipClock(text)
		return skipZone(rest), ok
	case s.count == 0 && (digits == 8 || digits == 14 || digits == 12 && (text[:2] == "19" || text[:2] == "20")): // 19960401, perhaps with the time
		value, _ = leadingNumber(text[:8])
		s.add(value/10000, 4)
		s.add(value/100%100, 2)
		s.add(value%100, 2)
		if rest == ".0" { // pandas has made a float of it
			rest = ""
		}
		return rest, !s.date(YearFirst).IsZero() // otherwise it is just a number
	case digits <= 2 || digits == 4:
		s.add(value, digits)
	default:
		return "", false
	}
	return rest, true
}

func (s *spelling) takeWord(text string) (rest string, ok bool) {
	word, rest := leadingWord(text)
	month, known := meaning(word)
	if month != 0 {
		if s.count == 1 && s.parts[0].isName() {
			s.count = 0 // "mar. avr." began with a Tuesday, not with March
		}
		s.add(month, 0)
	}
	return rest, known
}

// isSuffix reports whether text may follow a whole date: a word such as 日 or a
// weekday, a time, a zone.
func isSuffix(text string) bool {
	text = strings.TrimLeftFunc(text, isSuffixGap)
	if word, rest := leadingWord(text); word != "" {
		if _, known := meaning(word); !known {
			return false
		}
		text = strings.TrimLeftFunc(rest, isSuffixGap)
	}
	if _, digits := leadingNumber(text); digits > 0 {
		var ok bool
		if text, ok = skipClock(text); !ok {
			return false
		}
	} else if !strings.Contains(text, ":") {
		return strings.TrimSuffix(text, ")") == "" // without a time, -02 is a fourth part and no zone
	}
	return skipZone(text) == ""
}

func isSuffixGap(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '.' || r == '(' }

// skipClock skips 17:30, 17:30:00.000, 17.30.00, 173000 or 173000000.
func skipClock(text string) (rest string, ok bool) {
	_, digits := leadingNumber(text)
	rest = text[digits:]
	dotted := len(rest) == len(".30.00") && rest[0] == '.' && rest[3] == '.'
	if digits != 6 && digits != 9 && (digits > 2 || !dotted && !strings.HasPrefix(rest, ":")) {
		return "", false
	}
	return strings.TrimLeft(rest, "0123456789:."), true
}

// skipZone skips such text as "Z", "+01:00", "PM EST" and "GMT+0100 (Europe/Berlin)".
func skipZone(text string) string {
	for {
		text = strings.TrimLeftFunc(text, func(r rune) bool {
			return unicode.IsLetter(r) || unicode.IsSpace(r) || strings.ContainsRune("/_.()[]", r)
		})
		if len(text) < 2 || text[0] != '+' && text[0] != '-' || !isDigit(rune(text[1])) {
			return text
		}
		text = strings.TrimLeft(text[1:], "0123456789:")
	}
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// leadingNumber returns the digits at the start of text. The value of more than
// nine of them is meaningless.
func leadingNumber(text string) (value, digits int) {
	for digits < len(text) && isDigit(rune(text[digits])) {
		value = value*10 + int(text[digits]-'0')
		digits++
	}
	return value, digits
}

func leadingWord(text string) (word, rest string) {
	rest = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) })
	return text[:len(text)-len(rest)], rest
}
