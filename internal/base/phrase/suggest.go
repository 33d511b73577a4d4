package phrase

import (
	"fmt"
	"strings"
)

const mostListed = 12

// Suggest returns what to do about a word that is not among the known ones.
func Suggest(word string, known []string) string {
	best, bestDistance := "", len(word)/3+2
	for _, candidate := range known {
		if d := distance(strings.ToLower(word), strings.ToLower(candidate)); d < bestDistance && d < len(candidate) {
			best, bestDistance = candidate, d
		}
	}
	switch {
	case best != "":
		return fmt.Sprintf("did you mean %q?", best)
	case len(known) == 0:
		return "there are none"
	case len(known) > mostListed:
		return fmt.Sprintf("use one of %s, ...", strings.Join(known[:mostListed], ", "))
	}
	return "use one of " + strings.Join(known, ", ")
}

// distance counts the insertions, deletions and substitutions from a to b.
func distance(a, b string) int {
	if len(a) > 4*len(b)+8 { // hopeless, and possibly huge
		return len(a)
	}
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
