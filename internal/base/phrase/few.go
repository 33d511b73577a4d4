package phrase

import (
	"fmt"
	"strings"
)

// FirstFew joins lines, but only so many as anyone would read.
func FirstFew(lines []string) string {
	const most = 20
	if len(lines) > most {
		lines = append(lines[:most:most], fmt.Sprintf("and %d more", len(lines)-most))
	}
	return strings.Join(lines, "\n")
}
