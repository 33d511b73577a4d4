package chart

import "herding/internal/chart/typeset"

// Escape returns the label that shows plain exactly as it is.
func Escape(plain string) string { return typeset.Escape(plain) }

// CheckText reports bad markup in a label, or a character that the font lacks.
func CheckText(label string) error {
	_, err := typeset.Set(label, typeset.Style{Size: typeset.MinSize})
	return err
}

// mustSet lays out a label that has passed CheckText.
func mustSet(label string, style typeset.Style) typeset.Text {
	text, err := typeset.Set(label, style)
	if err != nil {
		panic(err)
	}
	return text
}

// tag returns "(a)" for the first panel, and goes on from "(z)" to "(aa)".
func tag(index int) string {
	letters := ""
	for n := index + 1; n > 0; n = (n - 1) / 26 {
		letters = string(rune('a'+(n-1)%26)) + letters
	}
	return "(" + letters + ")"
}
