package phrase

import (
	"fmt"
	"strconv"
	"strings"

	"herding/internal/base/pick"
)

// Quote makes a user's text safe and short enough for a message.
func Quote(text string) string {
	const longest = 60
	if short := fmt.Sprintf("%.*s", longest, text); short != text {
		text = short + "…"
	}
	return strconv.Quote(text)
}

// List names the first few items and counts the rest.
func List[T any](items []T, name func(T) string) string {
	const longest = 8
	var names []string
	for _, item := range pick.Head(items, longest) {
		names = append(names, name(item))
	}
	if len(items) > longest {
		names = append(names, fmt.Sprintf("and %d more", len(items)-longest))
	}
	return strings.Join(names, ", ")
}
