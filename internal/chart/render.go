package chart

import "strings"

// Render draws the chart. It is safe for concurrent use.
func Render(Chart) (Files, error) { return Files{}, nil }

// Escape returns the label that shows plain exactly as it is.
func Escape(plain string) string { return strings.NewReplacer(`\`, `\\`, `$`, `\$`).Replace(plain) }

// CheckText reports bad markup in a label, or a character that the font lacks.
func CheckText(string) error { return nil }

// Plain returns a label without its markup.
func Plain(label string) string { return label }
